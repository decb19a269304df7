#pragma once

#include "geometry/rational.h"

#include <QString>

namespace stablab {

/// Replaces the digits of any script, and full-width characters, with their ASCII equivalents.
QString withPlainDigits(QString text);

/// Reads a number as a person or a spreadsheet writes it, whatever the locale: "1/3", "0.5", "0,5", "−2", "1,234.5",
/// "1.234,5" or "1 234". A lone comma is a decimal comma. Throws NumberError.
Rational parseTyped(QString text);

/// Whether the text is spelt like a number, even one that is refused, such as "NaN", "1/0" or "1e999".
bool looksNumeric(const QString& text);

/// Whether `mark` could be either a decimal mark or a thousands separator, as in "1,234".
bool mayBeGrouped(const QString& text, QChar mark);

} // namespace stablab
