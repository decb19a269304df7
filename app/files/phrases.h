#pragma once

#include "solver/rounding/solved_lp.h"

#include <QStringList>

// Numbers and small phrases for people to read. None of it depends on the locale.
//
// A message is written as a whole sentence, with %1, %2 for its numbers and names, so that it can be translated. Where
// it varies, each variant is a whole sentence too.

namespace stablab {

/// Returns `one` if the count is 1, and otherwise `many`, with the count in place of %n.
QString byCount(qsizetype count, const char* one, const char* many);
/// Returns `vertical` for axis X, whose lines are the vertical ones, and `horizontal` for axis Y.
QString byAxis(Axis axis, const char* vertical, const char* horizontal);

/// With at most `places` decimals, no trailing 0 and never an exponent.
QString plainNumber(double number, int places = 2);
/// Whether a printed number is an approximation, an upper bound or a lower bound. This decides the rounding direction.
enum class Claim { About, AtMost, AtLeast };
/// As `plainNumber`, but very large and very small numbers get an exponent, so that they are neither endless nor 0. An
/// upper bound is rounded up and a lower bound down, unless only the noise of floating point is cut off.
QString decimal(double number, int places = 3, Claim claim = Claim::About);
/// "19/12" for a number within rounding noise of a short fraction, otherwise a decimal.
QString guessedFraction(double number, int places, Claim claim = Claim::About);

// Each kind of quantity has one formatting function, so that it prints the same wherever it is shown.

/// Formats the cost of a set of lines. The text is exact unless the weights have many digits.
QString costText(double cost);
/// A bound on a cost: "8.04", "123.5" or "0.807".
QString boundText(double bound, Claim claim);
/// Formats the ratio of a cost to the LP value on one drawing: "7/6" or "1.026".
QString ratioText(double ratio);
/// A bound on that ratio over many drawings: "1.9348".
QString ratioBoundText(double bound, Claim claim);

/// Parses a decimal or a fraction that these functions printed.
double printedValue(const QString& text);
/// Returns "= 0.5" if `printed` equals the number, and otherwise text such as "≈ 0.333".
QString equalTo(double number, const QString& printed);
/// "0.5" or "about 0.333".
QString hedged(double number, const QString& printed);
/// Returns `total`, prefixed with "≈ " if the printed terms do not add up to it.
QString totalOf(const QStringList& terms, const QString& total);

/// With every digit that is needed to read the same double back.
QString shortest(double number);
QString exactly(const Rational& number);
/// "3/8", or "3" for an integer.
QString fractionText(const Rational& number);
/// Formats a threshold as a short decimal ("0.50"), a short fraction ("3/7"), or else a rounded decimal ("0.429").
QString thresholdText(double tau);
/// "τx = 0.50" or "τx ≈ 0.429".
QString thresholdEquation(Axis axis, double tau);
/// "τx" or "τy". A Scene sets the letter as a subscript.
QString tauName(Axis axis);

/// "12,345".
QString grouped(qint64 number);
/// "1 line", "2 lines": a quantity to stand in a label or in place of a %1.
QString counted(qsizetype count, const QString& singular, const QString& plural = {});
/// Whether some line has a weight other than 1, so that a cost is not a number of lines.
bool isWeighted(const Incidence& incidence);
/// "6 lines", or in a weighted drawing "Cost 7.5".
QString linesText(const Incidence& incidence, double cost);
/// "16 segments".
QString countedShapes(const Incidence& incidence);
/// "16 segments, any line".
QString describe(const Incidence& incidence);
/// "No solution: no given line stabs 2 shapes.", or nothing if every shape can be stabbed.
QString noSolutionNote(const Incidence& incidence);
/// "x3" or "y1", and "r7": the names of a line's variable and of a shape's constraint, also in an exported LP.
QString variableName(LineRef line);
QString rowName(ShapeId shape);
/// "x = 3".
QString lineName(Axis axis, const Rational& at);
QString nameOf(const Method& method);

/// Formats the numbers of one LP solution: as fractions where those are proven and short, otherwise as decimals.
class LpWords {
public:
    explicit LpWords(const LpSolution& lp)
        : exact_(lp.exact), optimal_(lp.optimal), dearer_(lp.dearer), total_(lp.value()), lowerBound_(lp.lowerBound),
          exactLowerBound_(lp.exactLowerBound) {}

    /// A line's value, or a sum of such values.
    QString value(double number) const { return words(number, exact_ ? exact_->valueDenominator : 0); }
    /// Formats the value of a dual variable, or a sum of such values.
    QString price(double number) const { return words(number, exact_ ? exact_->priceDenominator : 0); }
    /// Formats the objective value as a short fraction if possible. A decimal is rounded down if the solution is
    /// optimal, since it is then a lower bound on the integer optimum, and otherwise up.
    QString total() const;
    /// The symbol for the objective value: "LP", or "W" if pins have raised it above the LP optimum.
    QString symbol() const { return dearer_ ? "W" : "LP"; }
    /// Formats the dual objective value, which equals the LP value unless the solver stopped early.
    QString lowerBound() const;
    /// "= 39/8 = 4.875", "= 67/17 ≈ 3.941", "= 3" or "≈ 3.94".
    QString equalToTotal() const;

private:
    static QString words(double number, std::int64_t denominator);

    std::optional<ExactLp> exact_;
    bool optimal_;
    bool dearer_;
    double total_;
    double lowerBound_;
    std::optional<Rational> exactLowerBound_;
};

} // namespace stablab
