#pragma once

#include "solver/exact/optimum.h"

#include <QByteArray>

// What an OptimumProcess and its child say to each other.

namespace stablab {

struct OptimumRequest {
    /// Only its weights and spans are set.
    Incidence incidence;
    Optimum start;
};

/// Begins with the size of the rest, as a qint64.
QByteArray requestOf(const Incidence& incidence, const Optimum& start);
/// Takes that rest.
std::optional<OptimumRequest> parseRequest(const QByteArray& bytes);

QByteArray reportOf(const Optimum& optimum);
/// Nothing for a line that is not a report.
std::optional<Optimum> parseReport(const QByteArray& line, const Incidence& incidence);

} // namespace stablab
