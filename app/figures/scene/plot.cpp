#include "app/figures/scene/plot.h"

#include "app/figures/scene/label_placing.h"

#include <algorithm>
#include <cmath>

namespace stablab {

Range Range::padded(double share) const {
    const double pad = size() > 1e-9 * std::abs(high) ? share * size() : std::max(1.0, std::abs(high)) / 2;
    return {low - pad, high + pad};
}

std::vector<double> ticksOf(Range range, double wanted) {
    const double rough = range.size() / std::max(wanted, 1.0);
    if (!(rough > 0) || !std::isfinite(rough))
        return {};
    const double power = std::pow(10.0, std::floor(std::log10(rough)));
    const double step = power * (rough <= 1.001 * power   ? 1
                                 : rough <= 2.001 * power ? 2
                                 : rough <= 5.001 * power ? 5
                                                          : 10);
    const double first = std::ceil(range.low / step - 1e-9);
    std::vector<double> ticks;
    for (int i = 0; i <= wanted + 1 && (first + i) * step <= range.high + 1e-9 * step; ++i)
        ticks.push_back((first + i) * step + 0.0);
    return ticks;
}

QString tickText(double tick) {
    // A tick is a short multiple of the spacing. Far from the origin it needs all its digits to differ from the next.
    const QString text = QString::number(tick, 'g', 15);
    const QString brief = QString::number(tick, 'g', 5);
    return QString(text.size() > 9 && brief.toDouble() == text.toDouble() ? brief : text).replace('-', u'−');
}

Plot::Plot(Scene& scene, const Theme& theme, const QRectF& area, Range x, Range y)
    : scene_(scene), theme_(theme), area_(area), inner_(innerOf(area, theme)), range_{x, y}, labels_(inner_) {}

QRectF Plot::innerOf(const QRectF& area, const Theme& theme) {
    return area.adjusted(theme.px(44), theme.px(26), -theme.px(12), -theme.px(38));
}

QPointF Plot::at(double x, double y) const {
    const auto share = [](double value, Range range) {
        return range.size() > 0 ? std::clamp((value - range.low) / range.size(), 0.0, 1.0) : 0.5;
    };
    return {inner_.left() + share(x, range_.x) * inner_.width(),
            inner_.bottom() - share(y, range_.y) * inner_.height()};
}

void Plot::axis(Axis which, const QString& title, bool whole) {
    const Pen pen{theme_.softInk, theme_.px(1)};
    const bool level = which == Axis::X;
    const double room = level ? inner_.width() / theme_.px(48) : inner_.height() / theme_.px(26);
    scene_.line(inner_.bottomLeft(), level ? inner_.bottomRight() : inner_.topLeft(), pen);
    for (const double tick : ticksOf(range_[which], std::min({room, 12.0, whole ? range_[which].size() : room}))) {
        const QPointF foot = level ? at(tick, range_.y.low) : at(range_.x.low, tick);
        const QString text = tickText(tick);
        scene_.line(foot, foot + theme_.scale * (level ? QPointF(0, 4) : QPointF(-4, 0)), pen);
        scene_.text(foot + theme_.scale * (level ? QPointF(0, 13) : QPointF(-6, 0)), text,
                    theme_.softText(text.size() > 5 ? 9 : 12, level ? Align::Centre : Align::Right));
    }
    if (level)
        scene_.text({inner_.center().x(), area_.bottom() - theme_.px(9)}, title, theme_.text(14, Align::Centre));
    else
        scene_.text({area_.left() + theme_.px(4), area_.top() + theme_.px(9)}, title, theme_.text(14));
}

void Plot::curve(const QPolygonF& points, const Pen& pen) {
    QPolygonF mapped;
    for (const QPointF point : points)
        mapped << at(point.x(), point.y());
    if (mapped.size() > 1)
        scene_.polyline(mapped, pen);
}

void Plot::function(const std::function<double(double)>& f, Range over, const Pen& pen) {
    constexpr int samples = 240;
    QPolygonF points;
    for (int i = 0; i <= samples; ++i) {
        const double x = over.low + over.size() * i / samples;
        if (const double y = f(x); y >= range_.y.low && y <= range_.y.high) {
            points << QPointF(x, y);
        } else {
            curve(points, pen);
            points.clear();
        }
    }
    curve(points, pen);
}

void Plot::cell(Range x, Range y, const QColor& fill, const Pen& pen) {
    scene_.box({at(x.low, y.high), at(x.high, y.low)}, fill, pen);
}

void Plot::level(Axis axis, double value, const QString& label, const QColor& color) {
    const bool upright = axis == Axis::X;
    const QPointF from = upright ? at(value, range_.y.high) : at(range_.x.high, value);
    const QPointF to = upright ? at(value, range_.y.low) : at(range_.x.low, value);
    scene_.line(from, to, {color, theme_.px(1.5), Dash::Dashed});
    if (upright) // Keep later labels off the line.
        labels_.claim(QRectF(from, to).adjusted(-0.5, 0, 0.5, 0));
    if (label.isEmpty())
        return;
    constexpr int tries = 12;
    for (int i = 0; i < tries; ++i)
        for (const double side : {1, -1}) {
            const QPointF point = from + (to - from) * i / tries;
            const QPointF offset = upright ? QPointF(7 * side, 12) : QPointF(-6, -13 * side);
            if (place({point + theme_.scale * offset,
                       label,
                       {theme_.px(14), color, upright && side > 0 ? Align::Left : Align::Right, true}}))
                return;
        }
}

void Plot::marker(double x, double y, const QColor& color, const QString& text) {
    scene_.disc(at(x, y), theme_.px(5.5), color, {theme_.paper, theme_.px(1.5)});
    labels_.claim({at(x, y) - theme_.scale * QPointF(5, 5), theme_.scale * QSizeF(10, 10)});
    label(at(x, y), text, color);
}

void Plot::label(QPointF point, const QString& text, const QColor& color) {
    if (text.isEmpty())
        return;
    for (const QPointF offset :
         {QPointF(11, -15), QPointF(-11, -15), QPointF(11, 15), QPointF(-11, 15), QPointF(11, 34), QPointF(-11, -34)})
        if (place({point + theme_.scale * offset,
                   text,
                   {theme_.px(14), color, offset.x() > 0 ? Align::Left : Align::Right, true}}))
            return;
}

void Plot::heatKey(const QString& low, const QString& high) {
    constexpr int swatches = 8;
    const double y = area_.top() + theme_.px(9);
    const TextStyle style = theme_.softText(12, Align::Right);
    scene_.text({inner_.right(), y}, high, style);
    double x = inner_.right() - textWidth(high, style) - theme_.px(4);
    for (int i = swatches - 1; i >= 0; --i) {
        x -= theme_.px(8);
        scene_.box({x, y - theme_.px(5), theme_.px(8), theme_.px(10)}, theme_.heat(i / (swatches - 1.0)));
    }
    scene_.text({x - theme_.px(4), y}, low, style);
}

bool Plot::place(const Text& label) {
    const bool fits = !curveCrosses(scene_, textRect(label)) && labels_.claim(badgeRect(label));
    if (fits)
        scene_.badge(label, faded(theme_.paper, 0.85));
    return fits;
}

} // namespace stablab
