#pragma once

#include <QString>

namespace stablab {

/// Unpacks a zlib stream, up to the size limit of a file, which Qt's own qUncompress does not have. Throws FileError,
/// which calls it `what`.
QByteArray inflated(QByteArray packed, const QString& what);

} // namespace stablab
