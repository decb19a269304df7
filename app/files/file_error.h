#pragma once

#include <QString>

#include <stdexcept>

namespace stablab {

/// Input that cannot be read or output that cannot be written, in words for the user.
class FileError : public std::runtime_error {
public:
    explicit FileError(const QString& cause) : std::runtime_error(cause.toStdString()) {}
    /// Lines count from 1.
    FileError(qsizetype line, const QString& cause) : FileError("line " + QString::number(line) + ": " + cause) {}

    QString message() const { return QString::fromUtf8(what()); }
};

inline constexpr qsizetype maxFileBytes = qsizetype{64} * 1024 * 1024;
inline constexpr int maxNesting = 64;

inline constexpr const char* tooManyShapes = "more than the limit of 250,000 shapes";
inline constexpr const char* tooManyLines = "more than the limit of 250,000 lines";
inline constexpr const char* tooManyBytes = "larger than the limit of 64 MB";
inline constexpr const char* tooDeep = "nested deeper than the limit of 64 levels";

} // namespace stablab
