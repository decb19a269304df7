#include "app/files/ipe/ipe_geometry.h"

#include "app/files/phrases.h"
#include "geometry/number_text.h"

#include <QUrl>

#include <cmath>
#include <numbers>

namespace stablab {
namespace {

std::vector<Rational> ipeNumbers(QStringView text, std::size_t count, const char* refusal) {
    const QStringList words = text.toString().simplified().split(' ');
    if (static_cast<std::size_t>(words.size()) != count)
        throw NumberError(refusal);
    std::vector<Rational> numbers;
    for (const QString& word : words)
        numbers.push_back(parseRational(word.toStdString()));
    return numbers;
}

AffineMap mapOf(const std::vector<Rational>& n) {
    return AffineMap({n[0], n[1], n[2], n[3], n[4], n[5]});
}

Rational finely(double number) {
    return Rational::nearest(number, {1, 1'000'000'000});
}

/// How far Ipe may move a number in saving it: it keeps six digits, but at least two decimals.
double savingError(const Rational& number) {
    return std::min(0.006, 6e-6 * std::abs(number.toDouble())) + 1e-8;
}

/// Gives `side` exactly that length, if it is within Ipe's rounding error of it. The more precise end stays fixed.
std::optional<Interval> withLength(const Interval& side, const Rational& length) {
    if (std::abs((side.length() - length).toDouble()) > savingError(side.low) + savingError(side.high))
        return std::nullopt;
    return savingError(side.low) <= savingError(side.high) ? Interval{side.low, side.low + length}
                                                           : Interval{side.high - length, side.high};
}

Outline ellipse(const AffineMap& fromUnitCircle) {
    constexpr int count = 48;
    Outline corners;
    for (int i = 0; i < count; ++i) {
        const double angle = 2 * std::numbers::pi * i / count;
        corners.push_back(fromUnitCircle(Point{finely(std::cos(angle)), finely(std::sin(angle))}));
    }
    return corners;
}

} // namespace

AffineMap ipeMatrix(QStringView text) {
    return text.isEmpty() ? AffineMap() : mapOf(ipeNumbers(text, 6, "a matrix needs 6 numbers"));
}

Point ipePosition(QStringView text) {
    const std::vector<Rational> at = ipeNumbers(text.isEmpty() ? u"0 0" : text, 2, "a position needs 2 numbers");
    return {at[0], at[1]};
}

AffineMap withoutResidue(const AffineMap& matrix) {
    constexpr double residue = 5e-6;
    const AffineMap::Entries before = matrix.entries();
    AffineMap::Entries n = before;
    for (int i = 0; i < 4; ++i) {
        const double size = std::abs(before[i].toDouble());
        if (size < residue * std::abs(before[i ^ 1].toDouble())) // Entry i ^ 1 is in the same column.
            n[i] = 0;
        else if (std::abs(size - 1) < residue)
            n[i] = before[i] < 0 ? -1 : 1;
    }
    for (const int i : {4, 5})
        if (std::abs(n[i].toDouble()) < 1e-8)
            n[i] = 0;
    return n == before ? matrix : AffineMap(n);
}

AffineMap obeyedPart(const AffineMap& matrix, QStringView transformations) {
    if (transformations != u"translations" && transformations != u"rigid")
        return matrix;
    const AffineMap::Entries n = matrix.entries();
    const double angle = transformations == u"rigid" ? std::atan2(n[1].toDouble(), n[0].toDouble()) : 0;
    const Rational cosine = finely(std::cos(angle));
    const Rational sine = finely(std::sin(angle));
    return AffineMap({cosine, sine, -sine, cosine, n[4], n[5]});
}

std::vector<IpeSubpath> ipeSubpaths(const QString& data) {
    std::vector<IpeSubpath> subpaths;
    std::vector<Rational> operands;
    bool open = false;
    const QString simplified = data.simplified();
    for (const QStringView word : QStringView(simplified).split(' ', Qt::SkipEmptyParts)) {
        if (word.size() > 1 || (!word.front().isLetter() && word.front() != '*')) {
            operands.push_back(parseRational(word.toString().toStdString()));
            continue;
        }
        const bool whole = word == u"e" || word == u"u";
        if (word == u"h" && !open)
            continue;
        if (word == u"m" || whole || !open)
            subpaths.emplace_back();
        IpeSubpath& path = subpaths.back();
        if (word == u"m" || word == u"l") {
            if (operands.size() != 2)
                throw NumberError("a path's point needs 2 numbers");
            path.corners.push_back({operands[0], operands[1]});
        } else if (word == u"e" && operands.size() == 6) {
            path = {IpeSubpath::Form::Ellipse, ellipse(mapOf(operands))};
        } else if (word != u"h") {
            path.form = IpeSubpath::Form::Curve;
        }
        path.closed = whole || word == u"h";
        open = !path.closed;
        operands.clear();
    }
    // Moving the pen draws nothing.
    std::erase_if(subpaths, [](const IpeSubpath& path) {
        return path.form == IpeSubpath().form && !path.closed && path.corners.size() == 1;
    });
    return subpaths;
}

Outline transformed(Outline corners, const AffineMap& matrix) {
    for (Point& corner : corners)
        corner = matrix(corner);
    if (matrix.keepsAxes())
        return corners;
    const Rational unseen(1, 100);
    for (std::size_t i = 0; i < corners.size(); ++i)
        for (const Axis axis : axes) {
            Rational& at = corners[i][axis];
            const auto level = [&](std::size_t other) {
                return other < i && std::abs((corners[other][axis] - at).toDouble()) < unseen.toDouble();
            };
            at = level(i - 1) ? corners[i - 1][axis]
                 : level(0)   ? corners[0][axis]
                              : Rational::nearest(at.toDouble(), unseen);
        }
    return corners;
}

QString ipeAnnotation(const DrawnShape& shape) {
    const Shape& box = shape.box;
    const QStringList parts{"stablab",           exactly(box.x.low),
                            exactly(box.y.low),  exactly(box.x.high),
                            exactly(box.y.high), QString::fromLatin1(QUrl::toPercentEncoding(shape.label))};
    return parts.join(' ').trimmed();
}

std::optional<DrawnShape> readIpeAnnotation(const QString& custom) {
    const QStringList parts = custom.split(' ');
    if (parts.size() < 5 || parts[0] != "stablab")
        return std::nullopt;
    try {
        const std::vector<Rational> n = ipeNumbers(parts.mid(1, 4).join(' '), 4, "");
        const Shape box{Interval::between(n[0], n[2]), Interval::between(n[1], n[3])};
        return DrawnShape{AffineMap::scaling(ipePointsPerUnit)(box),
                          QUrl::fromPercentEncoding(parts.value(5).toLatin1())};
    } catch (const NumberError&) {
        return std::nullopt;
    }
}

Shape restoredTo(const Shape& drawn, const Shape& meant) {
    const auto restored = [](const Rational& at, const Rational& exact) {
        return std::abs((at - exact).toDouble()) <= savingError(exact) ? exact : at;
    };
    Shape box;
    for (const Axis axis : axes) {
        const Interval side =
            Interval::between(restored(drawn[axis].low, meant[axis].low), restored(drawn[axis].high, meant[axis].high));
        box[axis] = withLength(side, meant[axis].length()).value_or(side);
    }
    return box;
}

Shape withUnitSides(const Shape& drawn) {
    const std::optional<Interval> x = withLength(drawn.x, ipePointsPerUnit);
    const std::optional<Interval> y = withLength(drawn.y, ipePointsPerUnit);
    return x && y ? Shape{*x, *y} : drawn;
}

} // namespace stablab
