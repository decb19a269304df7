#pragma once

#include <QByteArray>

// Formats that people keep shapes in, and that StabLab does not read. Both functions throw a FileError that names the
// format and says what to do instead, or else do nothing.

namespace stablab {

/// Recognises a format by how the file begins. It works on both raw and decoded bytes.
void refuseForeignStart(const QByteArray& bytes);
/// Recognises a format by markers within the text. A table may quote such markers in a column, so call this only after
/// reading the text as a table has failed.
void refuseForeignContent(const QByteArray& text);

} // namespace stablab
