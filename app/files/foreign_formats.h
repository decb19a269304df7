#pragma once

#include <QByteArray>

// Formats that people keep shapes in, and that StabLab does not read. Both functions throw a FileError that names the
// format and says what to do instead, or else do nothing.

namespace stablab {

/// By how the bytes begin, before or after they are decoded.
void refuseForeignStart(const QByteArray& bytes);
/// By what the text holds anywhere. A table may quote such things in a column, so this is for one that was not read.
void refuseForeignContent(const QByteArray& text);

} // namespace stablab
