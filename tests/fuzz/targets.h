#pragma once

#include <QByteArray>

namespace stablab {

/// Gives any bytes to the reader "number", "table", "ipe", "stab" or "lecture". A reader may refuse them, in words.
/// What it accepts must survive being saved and opened again, or this aborts. Returns whether it accepted them.
bool fuzzReader(const QByteArray& reader, const QByteArray& bytes);

} // namespace stablab
