#pragma once

#include <compare>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>

namespace stablab {

/// An exact, immutable rational number. It wraps CGAL's number in a handle that is cheap to copy and keeps CGAL's
/// headers out of this one. Threads may share a Rational. Comparisons use a cached double, and fall back on exact
/// arithmetic only when the doubles are equal.
class Rational {
public:
    /// Defined in geometry/kernel.h.
    struct Exact;

    Rational() = default;
    Rational(int integer) : Rational(integer, 1) {}
    /// The denominator must not be 0.
    Rational(std::int64_t numerator, std::int64_t denominator);
    explicit Rational(Exact value);
    /// Use `nearest` to say how a double is to be rounded.
    Rational(double) = delete;

    /// The integer that `digits` spells in base 10, times 10^exponent.
    static Rational fromDigits(const std::string& digits, int exponent);
    /// The multiple of `step` nearest to the finite `value`. The step must be positive.
    static Rational nearest(double value, const Rational& step);

    /// Within one unit in the last place, and monotone: a ≤ b implies a.toDouble() ≤ b.toDouble().
    double toDouble() const { return approximation_; }
    bool isInteger() const;
    /// The bits of the numerator or of the denominator, whichever has more.
    std::size_t bits() const;
    /// "3/8", or "3" for an integer.
    std::string toFraction() const;

    /// The value ±digits × 10^exponent, where `digits` has no needless 0 at either end.
    struct Decimal {
        bool negative = false;
        std::string digits;
        int exponent = 0;
    };
    /// Returns nothing if the decimal expansion does not terminate.
    std::optional<Decimal> toDecimal() const;

    Exact exact() const;

    Rational operator-() const;
    friend Rational operator+(const Rational& a, const Rational& b);
    friend Rational operator-(const Rational& a, const Rational& b);
    friend Rational operator*(const Rational& a, const Rational& b);
    /// The divisor must not be 0.
    friend Rational operator/(const Rational& a, const Rational& b);

    friend std::strong_ordering operator<=>(const Rational& a, const Rational& b) {
        if (a.approximation_ != b.approximation_)
            return a.approximation_ < b.approximation_ ? std::strong_ordering::less : std::strong_ordering::greater;
        return a.exact_ == b.exact_ ? std::strong_ordering::equal : compareDigits(a, b);
    }
    friend bool operator==(const Rational& a, const Rational& b) { return std::is_eq(a <=> b); }

private:
    static std::strong_ordering compareDigits(const Rational& a, const Rational& b);

    double approximation_ = 0;
    /// Null for an integer of at most 53 bits, which `approximation_` holds exactly. In most drawings this saves four
    /// allocations per coordinate.
    std::shared_ptr<const Exact> exact_;
};

} // namespace stablab
