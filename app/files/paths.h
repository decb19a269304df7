#pragma once

#include <QStringList>

namespace stablab {

// On Linux a file's name is any bytes, and Qt loses those that are not UTF-8, as from a zip file made on Windows. Here
// each such byte stays in the path, as a lone surrogate.

QString pathFromBytes(const QByteArray& bytes);
QByteArray bytesOfPath(const QString& path);
/// As valid text, with such bytes read as Latin-1.
QString readablePath(QString path);

bool isFolder(const QString& path);
/// The ordinary files in a folder, at any depth and in order, but for hidden ones. Throws FileError.
QStringList filesBelow(const QString& folder);
bool isSameFile(const QString& one, const QString& another);

} // namespace stablab
