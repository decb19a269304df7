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

QString decimal(double number, int places) {
    const double size = std::abs(number);
    if (size >= 1e12 || (size > 1e-13 && size < std::pow(10.0, -places)))
        return QString::number(number, 'g', size > 1 ? 6 : 2);
    return plainNumber(number, places);
}

QString guessedFraction(double number, int places) {
    constexpr int longest = 60;
    for (int denominator = 1; denominator <= longest; ++denominator)
        if (const double numerator = std::round(number * denominator);
            std::abs(number * denominator - numerator) < 1e-9)
            return plainNumber(numerator) + (denominator == 1 ? QString() : '/' + QString::number(denominator));
    return plainNumber(number, places);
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
    return text.size() > 7 ? decimal(tau, tau > 0.999 ? 9 : 3) : text;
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

QString countedShapes(const Incidence& incidence) {
    const int count = incidence.spans.count();
    switch (incidence.kind) {
    case Kind::HorizontalSegments: return counted(count, count == 0 ? "shape" : "horizontal segment");
    case Kind::VerticalSegments: return counted(count, "vertical segment");
    case Kind::Segments: return counted(count, "segment");
    case Kind::UnitSquares: return counted(count, "unit square");
    case Kind::Rectangles: break;
    }
    return counted(count, "mixed shape");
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
    return exact_ && fraction.size() <= 7 ? fraction : decimal(total_);
}

QString LpWords::totalInFull() const {
    if (!total().contains('/'))
        return total();
    const bool ends = exactly(exact_->value) == decimal(total_);
    return total() + (ends ? QStringLiteral(" = ") : QStringLiteral(" ≈ ")) + decimal(total_);
}

} // namespace stablab
