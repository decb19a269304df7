#pragma once

#include <QByteArray>
#include <QString>

#include <functional>

namespace stablab {

/// What messages call a path.
QString displayName(const QString& path);

/// "-" is standard input. Stops at the size limit. Throws FileError, naming the path.
QByteArray readBytes(const QString& path);

/// Takes the next bytes of a file.
using ByteSink = std::function<void(const QByteArray&)>;

/// Replaces the file in one step, or throws FileError and leaves the old one as it was.
void writeAtomically(const QString& path, const std::function<void(const ByteSink&)>& write);
void writeAtomically(const QString& path, const QByteArray& bytes);
/// From now on, a write on this thread fails as soon as `cancelled` says so.
void abandonWritesWhen(std::function<bool()> cancelled);

} // namespace stablab
