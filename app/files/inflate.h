#pragma once

#include <QString>

namespace stablab {

/// Decompresses a zlib stream. Unlike qUncompress, it stops at the file size limit. Throws FileError, whose message
/// calls the data `what`.
QByteArray inflated(QByteArray packed, const QString& what);

} // namespace stablab
