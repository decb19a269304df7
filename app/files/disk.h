#pragma once

#include <QByteArray>
#include <QString>

#include <functional>

namespace stablab {

/// Returns the path as it should appear in messages.
QString displayName(const QString& path);

/// Reads a whole file, or standard input for "-". Throws FileError, naming the path, on failure or above the size
/// limit.
QByteArray readBytes(const QString& path);

/// A callback that receives a file's content in consecutive chunks.
using ByteSink = std::function<void(const QByteArray&)>;

/// Replaces the file in one step, or throws FileError and leaves the old one as it was.
void writeAtomically(const QString& path, const std::function<void(const ByteSink&)>& write);
void writeAtomically(const QString& path, const QByteArray& bytes);
/// Makes later calls of `writeAtomically` on this thread fail as soon as `cancelled` returns true.
void abandonWritesWhen(std::function<bool()> cancelled);

} // namespace stablab
