#pragma once

#include <QStringList>

namespace stablab {

// On Linux a file name can be any bytes, and Qt loses those that are not UTF-8, as in a zip file made on Windows. These
// functions preserve each such byte in the QString as a lone surrogate.

QString pathFromBytes(const QByteArray& bytes);
QByteArray bytesOfPath(const QString& path);
/// Returns the path as valid Unicode, with the preserved bytes read as Latin-1.
QString readablePath(QString path);

bool isFolder(const QString& path);
/// Lists the regular files in a folder recursively, sorted and without hidden files. Throws FileError.
QStringList filesBelow(const QString& folder);
bool isSameFile(const QString& one, const QString& another);

} // namespace stablab
