#pragma once

#include "solver/rounding/solved_lp.h"

#include <QString>

// Numbers and small phrases for people to read. None of it depends on the locale.
//
// A message is written as a whole sentence, with %1, %2 for its numbers and names, so that it can be translated. Where
// it varies, each variant is a whole sentence too.

namespace stablab {

/// The sentence for a count of 1 or that for any other, with the count in place of %n.
QString byCount(qsizetype count, const char* one, const char* many);
/// The sentence about the vertical lines, which are those of axis X, or that about the horizontal ones.
QString byAxis(Axis axis, const char* vertical, const char* horizontal);

/// With at most `places` decimals, no trailing 0 and never an exponent.
QString plainNumber(double number, int places = 2);
/// The same, but very large and very small numbers get an exponent, so that they are neither endless nor 0.
QString decimal(double number, int places = 3);
/// "19/12" for a number within rounding noise of a short fraction, otherwise a decimal.
QString guessedFraction(double number, int places);
/// With every digit that is needed to read the same double back.
QString shortest(double number);
QString exactly(const Rational& number);
/// "3/8", or "3" for an integer.
QString fractionText(const Rational& number);
/// "0.50": at least two decimals, and up to nine.
QString thresholdText(double tau);
/// "τx" or "τy". A Scene sets the letter as a subscript.
QString tauName(Axis axis);

/// "12,345".
QString grouped(qint64 number);
/// "1 line", "2 lines": a quantity to stand in a label or in place of a %1.
QString counted(qsizetype count, const QString& singular, const QString& plural = {});
/// "16 segments".
QString countedShapes(const Incidence& incidence);
/// "16 segments, any line".
QString describe(const Incidence& incidence);
/// "No solution: no given line stabs 2 shapes.", or nothing if every shape can be stabbed.
QString noSolutionNote(const Incidence& incidence);
/// "x = 3".
QString lineName(Axis axis, const Rational& at);
QString nameOf(const Method& method);

/// Words the numbers of one LP solution: as fractions where those are proven and short, otherwise as decimals.
class LpWords {
public:
    explicit LpWords(const LpSolution& lp) : exact_(lp.exact), total_(lp.value()) {}

    /// A line's value, or a sum of such values.
    QString value(double number) const { return words(number, exact_ ? exact_->valueDenominator : 0); }
    /// A dual price, or a sum of prices.
    QString price(double number) const { return words(number, exact_ ? exact_->priceDenominator : 0); }
    QString total() const;
    /// "39/8 = 4.875", "67/17 ≈ 3.941" or "3".
    QString totalInFull() const;

private:
    static QString words(double number, std::int64_t denominator);

    std::optional<ExactLp> exact_;
    double total_;
};

} // namespace stablab
