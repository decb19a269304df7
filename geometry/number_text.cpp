#include "geometry/number_text.h"

#include <algorithm>
#include <cstdlib>

namespace stablab {
namespace {

std::string_view withoutBlanks(std::string_view text) {
    const std::size_t first = text.find_first_not_of(" \t");
    return first == std::string_view::npos ? "" : text.substr(first, text.find_last_not_of(" \t") - first + 1);
}

[[noreturn]] void refuseNumber(std::string_view text, const std::string& cause) {
    constexpr std::size_t shown = 24;
    std::size_t length = std::min(text.size(), shown);
    while (length > 0 && length < text.size() && (static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80U)
        --length; // Do not cut a UTF-8 sequence in two.
    std::string quote(text.substr(0, length));
    std::replace_if(
        quote.begin(), quote.end(), [](unsigned char c) { return c < ' '; }, ' ');
    throw NumberError('"' + quote + (length < text.size() ? "…\" " : "\" ") + cause);
}

bool takeOneOf(std::string_view& rest, std::string_view characters) {
    const bool found = !rest.empty() && characters.find(rest.front()) != std::string_view::npos;
    rest.remove_prefix(found ? 1 : 0);
    return found;
}

bool takeMinus(std::string_view& rest) {
    return !takeOneOf(rest, "+") && takeOneOf(rest, "-");
}

std::string_view takeDigits(std::string_view& rest) {
    std::size_t length = 0;
    while (length < rest.size() && rest[length] >= '0' && rest[length] <= '9')
        ++length;
    const std::string_view digits = rest.substr(0, length);
    rest.remove_prefix(length);
    return digits;
}

std::string_view withoutLeadingZeros(std::string_view digits) {
    return digits.substr(std::min(digits.find_first_not_of('0'), digits.size()));
}

Rational parseDecimal(std::string_view rest, std::string_view whole) {
    const bool negative = takeMinus(rest);
    const std::string_view before = takeDigits(rest);
    const std::string_view after = takeOneOf(rest, ".") ? takeDigits(rest) : "";
    bool negativeExponent = false;
    std::string_view exponentDigits = "0";
    if (takeOneOf(rest, "eE")) {
        negativeExponent = takeMinus(rest);
        exponentDigits = takeDigits(rest);
    }
    if ((before.empty() && after.empty()) || exponentDigits.empty() || !rest.empty())
        refuseNumber(whole, "is not a finite number");
    if (withoutLeadingZeros(before).size() + after.size() > maxDigits)
        refuseNumber(whole, "has more than the limit of " + std::to_string(maxDigits) + " digits");
    int exponent = 0;
    for (const char digit : exponentDigits) {
        exponent = exponent * 10 + (digit - '0');
        if (exponent > maxExponent)
            refuseNumber(whole, "has an exponent beyond the limit of ±" + std::to_string(maxExponent));
    }
    std::string digits = negative ? "-0" : "0";
    digits.append(withoutLeadingZeros(before)).append(after);
    return Rational::fromDigits(digits, (negativeExponent ? -exponent : exponent) - static_cast<int>(after.size()));
}

/// digits × 10^exponent, written out.
std::string positional(const std::string& digits, int exponent) {
    if (exponent >= 0)
        return digits + std::string(exponent, '0');
    const int before = static_cast<int>(digits.size()) + exponent;
    return before > 0 ? digits.substr(0, before) + '.' + digits.substr(before)
                      : "0." + std::string(-before, '0') + digits;
}

std::string decimalText(const Rational::Decimal& decimal) {
    constexpr int longestRunOfZeros = 15;
    const int length = static_cast<int>(decimal.digits.size());
    const int zeros = std::max({decimal.exponent, -decimal.exponent - length, 0});
    const std::string sign = decimal.negative ? "-" : "";
    if (zeros == 0 || (zeros <= longestRunOfZeros && length + zeros <= maxDigits))
        return sign + positional(decimal.digits, decimal.exponent);
    const int exponent = std::clamp(decimal.exponent + length - 1, -maxExponent, maxExponent);
    return sign + positional(decimal.digits, decimal.exponent - exponent) + 'e' + std::to_string(exponent);
}

} // namespace

Rational parseRational(std::string_view text) {
    text = withoutBlanks(text);
    if (text.empty())
        throw NumberError("a number is missing");
    const std::size_t slash = text.find('/');
    if (slash == std::string_view::npos)
        return parseDecimal(text, text);
    const Rational numerator = parseDecimal(withoutBlanks(text.substr(0, slash)), text);
    const Rational denominator = parseDecimal(withoutBlanks(text.substr(slash + 1)), text);
    if (denominator == Rational())
        refuseNumber(text, "divides by zero");
    Rational value = numerator / denominator;
    if (!withinNumberLimits(value))
        refuseNumber(text, "needs more than the limit of " + std::to_string(maxDigits) + " digits");
    return value;
}

std::string exactText(const Rational& value) {
    const std::optional<Rational::Decimal> decimal = value.toDecimal();
    if (decimal && decimal->digits.size() <= maxDigits)
        return decimalText(*decimal);
    return value.toFraction();
}

bool withinNumberLimits(const Rational& value) {
    // A number with so few bits is within the digit limit even as a fraction.
    if (value.bits() <= 3 * std::size_t{maxDigits})
        return true;
    const std::string text = exactText(value);
    const std::string_view view = text;
    const std::size_t slash = view.find('/');
    try {
        parseDecimal(view.substr(0, slash), view);
        if (slash != std::string_view::npos)
            parseDecimal(view.substr(slash + 1), view);
        return true;
    } catch (const NumberError&) {
        return false;
    }
}

} // namespace stablab
