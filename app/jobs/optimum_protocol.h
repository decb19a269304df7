#pragma once

#include "solver/exact/optimum.h"

#include <QByteArray>

// The messages between an OptimumProcess and its child process.

namespace stablab {

struct OptimumRequest {
    /// Only its weights and spans are set.
    Incidence incidence;
    Optimum start;
};

/// Serializes a request, prefixed with its length as a qint64.
QByteArray requestOf(const Incidence& incidence, const Optimum& start);
/// Parses a request without its length prefix.
std::optional<OptimumRequest> parseRequest(const QByteArray& bytes);

QByteArray reportOf(const Optimum& optimum);
/// Returns nullopt if `line` is not a valid report.
std::optional<Optimum> parseReport(const QByteArray& line, const Incidence& incidence);

} // namespace stablab
