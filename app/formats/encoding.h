#pragma once

#include <QByteArray>

namespace stablab {

/// Turns UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252, into UTF-8 with "\n" line
/// ends. Throws FileError for binary data.
QByteArray toUtf8Text(const QByteArray& bytes);

} // namespace stablab
