#include "app/files/phrases.h"

#include "geometry/number_text.h"

#include <QLocale>

#include <cmath>
#include <numeric>

namespace stablab {

QString byCount(qsizetype count, const char* one, const char* many) {
    return QString(count == 1 ? one : many).replace("%n", grouped(count));
}

QString byAxis(Axis axis, const char* vertical, const char* horizontal) {
    return axis == Axis::X ? vertical : horizontal;
}

QString plainNumber(double number, int places) {
    QString text = QString::number(number, 'f', places);
    while (text.contains('.') && (text.endsWith('0') || text.endsWith('.')))
        text.chop(1);
    return text == "-0" ? "0" : text;
}

namespace {

bool sameButForNoise(double a, double b) {
    return std::abs(a - b) <= std::min(1e-9 * std::abs(b), 1e-7) + 1e-13 * std::max(1.0, std::abs(b));
}

} // namespace

QString decimal(double number, int places, Claim claim) {
    const double size = std::abs(number);
    const bool exponent = size >= 1e12 || (size > 1e-13 && size < std::pow(10.0, -places));
    const int digits = size > 1 ? 6 : 2;
    const double unit = std::pow(10.0, exponent ? std::floor(std::log10(size)) + 1 - digits : -places);
    if (claim != Claim::About && !sameButForNoise(std::round(number / unit) * unit, number))
        number = (claim == Claim::AtMost ? std::ceil(number / unit) : std::floor(number / unit)) * unit;
    return exponent ? QString::number(number, 'g', digits) : plainNumber(number, places);
}

QString guessedFraction(double number, int places, Claim claim) {
    constexpr int longest = 60;
    for (int denominator = 1; denominator <= longest; ++denominator)
        if (const double numerator = std::round(number * denominator);
            std::abs(number * denominator - numerator) < 1e-9)
            return plainNumber(numerator) + (denominator == 1 ? QString() : '/' + QString::number(denominator));
    return decimal(number, places, claim);
}

QString costText(double cost) {
    const QString text = decimal(cost, 6);
    return sameButForNoise(printedValue(text), cost) ? text : guessedFraction(cost, 6);
}

QString boundText(double bound, Claim claim) {
    if (const QString text = costText(bound);
        text.size() <= 5 && !text.contains('/') && sameButForNoise(printedValue(text), bound))
        return text;
    const double size = std::abs(bound);
    const int places = size >= 1000               ? 0
                       : size >= 100              ? 1
                       : size >= 1 || size < 1e-7 ? 2
                                                  : 2 - static_cast<int>(std::floor(std::log10(size)));
    return decimal(bound, places, claim);
}

QString ratioText(double ratio) {
    return guessedFraction(ratio, 3);
}

QString ratioBoundText(double bound, Claim claim) {
    return decimal(bound, 4, claim);
}

double printedValue(const QString& text) {
    const QStringList parts = QString(text).replace(u'−', '-').split('/');
    return parts.front().toDouble() / parts.value(1, "1").toDouble();
}

QString equalTo(double number, const QString& printed) {
    return (sameButForNoise(printedValue(printed), number) ? QStringLiteral("= ") : QStringLiteral("≈ ")) + printed;
}

QString hedged(double number, const QString& printed) {
    return sameButForNoise(printedValue(printed), number) ? printed : "about " + printed;
}

QString totalOf(const QStringList& terms, const QString& total) {
    double sum = 0;
    for (const QString& term : terms)
        sum += printedValue(term);
    return sameButForNoise(sum, printedValue(total)) ? total : QStringLiteral("≈ ") + total;
}

QString shortest(double number) {
    const bool whole = number == std::floor(number) && std::abs(number) < 1e15;
    return QString::number(number + 0.0, whole ? 'f' : 'g', QLocale::FloatingPointShortest);
}

QString fractionText(const Rational& number) {
    return QString::fromStdString(number.toFraction());
}

QString exactly(const Rational& number) {
    return QString::fromStdString(exactText(number));
}

QString thresholdText(double tau) {
    QString text = QString::number(tau, 'f', 9);
    while (text.size() > 4 && text.endsWith('0'))
        text.chop(1);
    // Bounds divide by τ and by 1 − τ, so both keep three digits.
    const double nearest = std::max(1e-7, std::min(tau, std::abs(1 - tau)));
    return text.size() > 7 ? guessedFraction(tau, 2 - static_cast<int>(std::floor(std::log10(nearest)))) : text;
}

QString thresholdEquation(Axis axis, double tau) {
    return tauName(axis) + ' ' + equalTo(tau, thresholdText(tau));
}

QString tauName(Axis axis) {
    return QStringLiteral("τ") + axisName(axis);
}

QString grouped(qint64 number) {
    return QLocale(QLocale::English).toString(number);
}

QString counted(qsizetype count, const QString& singular, const QString& plural) {
    const QString noun = count == 1 ? singular : plural.isEmpty() ? singular + 's' : plural;
    return grouped(count) + ' ' + noun;
}

bool isWeighted(const Incidence& incidence) {
    return std::ranges::any_of(axes, [&](Axis axis) {
        return std::ranges::any_of(incidence.weights[axis], [](double weight) { return weight != 1; });
    });
}

QString linesText(const Incidence& incidence, double cost) {
    return isWeighted(incidence) ? "Cost " + costText(cost) : counted(std::llround(cost), "line");
}

QString countedShapes(const Incidence& incidence) {
    const int count = incidence.spans.count();
    switch (incidence.kind) {
    case Kind::HorizontalSegments: return counted(count, count == 0 ? "shape" : "horizontal segment");
    case Kind::VerticalSegments: return counted(count, "vertical segment");
    case Kind::Segments: return counted(count, "segment");
    case Kind::UnitSquares: return counted(count, "unit square");
    case Kind::Rectangles: break;
    }
    return incidence.unequalSquares ? QString("%1 squares of different sizes").arg(grouped(count))
                                    : counted(count, "mixed shape");
}

QString describe(const Incidence& incidence) {
    if (incidence.continuous)
        return QString("%1, any line").arg(countedShapes(incidence));
    return QString("%1, %2").arg(countedShapes(incidence),
                                 counted(incidence.lines.x.count() + incidence.lines.y.count(), "given line"));
}

QString noSolutionNote(const Incidence& incidence) {
    if (incidence.unstabbable.empty())
        return {};
    return QString("No solution: no given line stabs %1.").arg(counted(std::ssize(incidence.unstabbable), "shape"));
}

QString variableName(LineRef line) {
    return axisName(line.axis) + QString::number(line.id.index + 1);
}

QString rowName(ShapeId shape) {
    return 'r' + QString::number(shape.index + 1);
}

QString lineName(Axis axis, const Rational& at) {
    const QString text = exactly(at);
    return axisName(axis) +
           (text.size() <= 10 ? " = " + text : QStringLiteral(" ≈ ") + QString::number(at.toDouble(), 'g', 7));
}

QString nameOf(const Method& method) {
    return QString::fromUtf8(method.name().data(), static_cast<qsizetype>(method.name().size()));
}

QString LpWords::words(double number, std::int64_t denominator) {
    constexpr std::int64_t longest = 99;
    if (denominator > 0) {
        const std::int64_t numerator = std::llround(number * static_cast<double>(denominator));
        const std::int64_t common = std::gcd(numerator, denominator);
        if (common == denominator)
            return QString::number(numerator / common);
        if (denominator / common <= longest)
            return QString::number(numerator / common) + '/' + QString::number(denominator / common);
    }
    return decimal(number);
}

QString LpWords::total() const {
    const QString fraction = exact_ ? fractionText(exact_->value) : QString();
    if (exact_ && fraction.size() <= 7)
        return fraction;
    return boundText(exact_ ? exact_->value.toDouble() : total_, optimal_ ? Claim::AtLeast : Claim::AtMost);
}

QString LpWords::lowerBound() const {
    if (optimal_)
        return total();
    const QString fraction = exactLowerBound_ ? fractionText(*exactLowerBound_) : QString();
    return exactLowerBound_ && fraction.size() <= 7 ? fraction : boundText(lowerBound_, Claim::AtLeast);
}

QString LpWords::equalToTotal() const {
    if (!total().contains('/'))
        return equalTo(total_, total());
    return "= " + total() + ' ' + equalTo(printedValue(total()), decimal(printedValue(total())));
}

} // namespace stablab
