#include "geometry/rational.h"

#include "geometry/kernel.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <limits>

namespace stablab {
namespace {

constexpr int doubleBits = std::numeric_limits<double>::digits;

CGAL::Gmpz powerOfTen(unsigned long exponent) {
    CGAL::Gmpz power;
    mpz_ui_pow_ui(power.mpz(), 10, exponent);
    return power;
}

/// GMP takes `long`, which has only 32 bits on Windows.
void assignInteger(mpz_ptr target, std::int64_t value) {
    if (value >= std::numeric_limits<long>::min() && value <= std::numeric_limits<long>::max())
        mpz_set_si(target, static_cast<long>(value));
    else
        mpz_set_str(target, std::to_string(value).c_str(), 10);
}

std::string integerText(mpz_srcptr integer) {
    std::string text(mpz_sizeinbase(integer, 10) + 2, '\0');
    mpz_get_str(text.data(), 10, integer);
    text.resize(std::strlen(text.c_str()));
    return text;
}

Rational::Exact quotient(std::int64_t numerator, std::int64_t denominator) {
    Rational::Exact result;
    assignInteger(mpq_numref(result.value.mpq()), numerator);
    if (denominator != 1) {
        assignInteger(mpq_denref(result.value.mpq()), denominator);
        mpq_canonicalize(result.value.mpq());
    }
    return result;
}

/// GMP's conversion truncates, which would turn 1/10 into 0.09999999999999999. If the numerator and the denominator are
/// both exact as doubles, dividing them rounds to nearest. Otherwise MPFR rounds to nearest, so the conversion is
/// monotone over all numbers.
double nearestDouble(mpq_srcptr value) {
    if (mpz_sizeinbase(mpq_numref(value), 2) <= doubleBits && mpz_sizeinbase(mpq_denref(value), 2) <= doubleBits)
        return mpz_get_d(mpq_numref(value)) / mpz_get_d(mpq_denref(value));
    mpfr_t rounded;
    mpfr_init2(rounded, doubleBits);
    mpfr_set_q(rounded, value, MPFR_RNDN);
    const double result = mpfr_get_d(rounded, MPFR_RNDN);
    mpfr_clear(rounded);
    return result;
}

} // namespace

Rational::Rational(std::int64_t numerator, std::int64_t denominator) {
    constexpr std::int64_t largest = std::int64_t{1} << doubleBits;
    if (-largest < numerator && numerator < largest && numerator % denominator == 0) {
        const std::int64_t whole = numerator / denominator;
        approximation_ = static_cast<double>(whole);
    } else {
        *this = Rational(quotient(numerator, denominator));
    }
}

Rational::Rational(Exact value) : approximation_(nearestDouble(value.value.mpq())) {
    const mpq_srcptr number = value.value.mpq();
    if (mpz_cmp_ui(mpq_denref(number), 1) != 0 || mpz_sizeinbase(mpq_numref(number), 2) > doubleBits)
        exact_ = std::make_shared<const Exact>(std::move(value));
}

Rational Rational::fromDigits(const std::string& digits, int exponent) {
    constexpr int machineDigits = 18;
    if (static_cast<int>(digits.size()) + std::abs(exponent) <= machineDigits) {
        std::int64_t scale = 1;
        for (int i = std::abs(exponent); i > 0; --i)
            scale *= 10;
        const std::int64_t integer = std::stoll(digits);
        return exponent < 0 ? Rational(integer, scale) : Rational(integer * scale, 1);
    }
    const CGAL::Gmpz integer(digits, 10);
    const CGAL::Gmpz scale = powerOfTen(std::abs(exponent));
    return Rational(Exact{exponent < 0 ? CGAL::Gmpq(integer, scale) : CGAL::Gmpq(integer * scale)});
}

Rational Rational::nearest(double value, const Rational& step) {
    const CGAL::Gmpq steps = CGAL::Gmpq(value) / step.exact().value + CGAL::Gmpq(1, 2);
    CGAL::Gmpz whole;
    mpz_fdiv_q(whole.mpz(), mpq_numref(steps.mpq()), mpq_denref(steps.mpq()));
    return Rational(Exact{CGAL::Gmpq(whole) * step.exact().value});
}

bool Rational::isInteger() const {
    return !exact_ || mpz_cmp_ui(mpq_denref(exact_->value.mpq()), 1) == 0;
}

std::size_t Rational::bits() const {
    const Exact held = exact();
    const mpq_srcptr value = held.value.mpq();
    return std::max(mpz_sizeinbase(mpq_numref(value), 2), mpz_sizeinbase(mpq_denref(value), 2));
}

std::string Rational::toFraction() const {
    const Exact held = exact();
    const mpq_srcptr value = held.value.mpq();
    const std::string numerator = integerText(mpq_numref(value));
    return isInteger() ? numerator : numerator + '/' + integerText(mpq_denref(value));
}

std::optional<Rational::Decimal> Rational::toDecimal() const {
    const Exact held = exact();
    const mpq_srcptr value = held.value.mpq();
    if (mpq_sgn(value) == 0)
        return Decimal{false, "0", 0};
    // A denominator 2^a 5^b divides 10^k as soon as k reaches its number of bits.
    const auto places = static_cast<unsigned long>(mpz_sizeinbase(mpq_denref(value), 2));
    CGAL::Gmpz scaled = powerOfTen(places);
    if (mpz_divisible_p(scaled.mpz(), mpq_denref(value)) == 0)
        return std::nullopt;
    mpz_divexact(scaled.mpz(), scaled.mpz(), mpq_denref(value));
    mpz_mul(scaled.mpz(), scaled.mpz(), mpq_numref(value));
    mpz_abs(scaled.mpz(), scaled.mpz());
    const std::string digits = integerText(scaled.mpz());
    const std::size_t length = digits.find_last_not_of('0') + 1;
    return Decimal{mpq_sgn(value) < 0, digits.substr(0, length),
                   static_cast<int>(digits.size() - length) - static_cast<int>(places)};
}

Rational::Exact Rational::exact() const {
    return exact_ ? *exact_ : quotient(static_cast<std::int64_t>(approximation_), 1);
}

std::strong_ordering Rational::compareDigits(const Rational& a, const Rational& b) {
    const CGAL::Gmpq left = a.exact().value;
    const CGAL::Gmpq right = b.exact().value;
    if (left == right)
        return std::strong_ordering::equal;
    return left < right ? std::strong_ordering::less : std::strong_ordering::greater;
}

Rational Rational::operator-() const {
    return Rational(Exact{-exact().value});
}

Rational operator+(const Rational& a, const Rational& b) {
    if (!a.exact_ && !b.exact_)
        return {static_cast<std::int64_t>(a.approximation_) + static_cast<std::int64_t>(b.approximation_), 1};
    return Rational(Rational::Exact{a.exact().value + b.exact().value});
}

Rational operator-(const Rational& a, const Rational& b) {
    if (!a.exact_ && !b.exact_)
        return {static_cast<std::int64_t>(a.approximation_) - static_cast<std::int64_t>(b.approximation_), 1};
    return Rational(Rational::Exact{a.exact().value - b.exact().value});
}

Rational operator*(const Rational& a, const Rational& b) {
    return Rational(Rational::Exact{a.exact().value * b.exact().value});
}

Rational operator/(const Rational& a, const Rational& b) {
    return Rational(Rational::Exact{a.exact().value / b.exact().value});
}

} // namespace stablab
