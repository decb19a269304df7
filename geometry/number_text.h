#pragma once

#include "geometry/rational.h"

#include <stdexcept>
#include <string>
#include <string_view>

namespace stablab {

inline constexpr int maxDigits = 40;
inline constexpr int maxExponent = 100;

/// Says which text is not an acceptable number, and why.
struct NumberError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// Reads "-12", "0.25", "1e-3" or "1/3" exactly, whatever the locale. Blanks around it are ignored.
/// Each side of a fraction may have `maxDigits` digits. Throws NumberError.
Rational parseRational(std::string_view text);

/// Writes a value without loss: as a decimal if the expansion ends within `maxDigits` significant digits, and otherwise
/// as a fraction.
std::string exactText(const Rational& value);

/// Whether `parseRational` accepts `exactText(value)`. Arithmetic can lead outside the limits.
bool withinNumberLimits(const Rational& value);

} // namespace stablab
