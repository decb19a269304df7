#include "app/figures/scene/mixing.h"

#include <cmath>

namespace stablab {
namespace {

/// The parts of an item that can change smoothly.
struct Mixable {
    explicit Mixable(SceneItem& item) {
        const auto outline = [this](Pen& pen) {
            colors.push_back(&pen.color);
            widths.push_back(&pen.width);
        };
        std::visit(Overloaded{
                       [&](Stroke& s) { outline(s.pen); },
                       [&](Box& b) {
                           outline(b.pen);
                           colors.push_back(&b.fill);
                           widths.push_back(&b.radius);
                       },
                       [&](Disc& d) {
                           outline(d.pen);
                           colors.push_back(&d.fill);
                           widths.push_back(&d.radius);
                       },
                       [&](Polyline& p) {
                           outline(p.pen);
                           colors.push_back(&p.fill);
                       },
                       [&](Crowd& crowd) { colors.push_back(&crowd.color); },
                       [&](Text& t) { colors.push_back(&t.style.color); },
                       [](Bitmap&) {},
                   },
                   item);
    }

    std::vector<QColor*> colors;
    std::vector<double*> widths;
};

QPolygonF pointsOf(const SceneItem& item) {
    return std::visit(Overloaded{
                          [](const Stroke& s) {
                              return QPolygonF{s.line.p1(), s.line.p2()};
                          },
                          [](const Box& b) {
                              return QPolygonF{b.rect.topLeft(), b.rect.bottomRight()};
                          },
                          [](const Disc& d) { return QPolygonF{d.centre}; },
                          [](const Polyline& p) { return p.points; },
                          [](const Text& t) { return QPolygonF{t.anchor}; },
                          [](const auto&) { return QPolygonF(); },
                      },
                      item);
}

void setPoints(SceneItem& item, const QPolygonF& points) {
    std::visit(Overloaded{
                   [&](Stroke& s) {
                       s.line = {points[0], points[1]};
                   },
                   [&](Box& b) {
                       b.rect = {points[0], points[1]};
                   },
                   [&](Disc& d) { d.centre = points[0]; },
                   [&](Polyline& p) { p.points = points; },
                   [&](Text& t) { t.anchor = points[0]; },
                   [](auto&) {},
               },
               item);
}

/// Whether the two items agree in every property that cannot be interpolated.
bool areOfOneSort(const SceneItem& a, const SceneItem& b) {
    const auto labelOf = [](const Text& t) { return std::tie(t.text, t.style.size, t.style.bold, t.style.align); };
    return std::visit(Overloaded{
                          [](const Stroke& s, const Stroke& t) { return s.pen.dash == t.pen.dash; },
                          [](const Box&, const Box&) { return true; },
                          [](const Disc&, const Disc&) { return true; },
                          [](const Polyline& p, const Polyline& q) {
                              return p.points.size() == q.points.size() && p.fill.isValid() == q.fill.isValid();
                          },
                          [&](const Text& s, const Text& t) { return labelOf(s) == labelOf(t); },
                          [](const auto&, const auto&) { return false; },
                      },
                      a, b);
}

} // namespace

std::optional<std::pair<SceneItem, SceneItem>> madeAlike(SceneItem a, SceneItem b) {
    for (const auto& [one, another] : {std::pair(&a, &b), {&b, &a}})
        if (const auto* box = std::get_if<Box>(one); box != nullptr && std::holds_alternative<Polyline>(*another)) {
            const QRectF& r = box->rect;
            *one = Polyline{{r.bottomLeft(), r.topLeft(), r.topRight(), r.bottomRight()}, box->pen, box->fill};
        }
    if (!areOfOneSort(a, b))
        return std::nullopt;
    const Mixable first(a);
    const Mixable second(b);
    for (std::size_t i = 0; i < first.colors.size(); ++i)
        for (const auto& [one, another] :
             {std::pair(first.colors[i], second.colors[i]), {second.colors[i], first.colors[i]}})
            if (!one->isValid() && another->isValid())
                *one = faded(*another, 0);
    return std::pair(std::move(a), std::move(b));
}

SceneItem mixed(SceneItem a, const SceneItem& b, double share) {
    SceneItem goal = b;
    const Mixable from(a);
    const Mixable to(goal);
    for (std::size_t i = 0; i < from.colors.size(); ++i)
        if (QColor& color = *from.colors[i]; color.isValid())
            color = faded(mixed(color, *to.colors[i], share), std::lerp(color.alphaF(), to.colors[i]->alphaF(), share));
    for (std::size_t i = 0; i < from.widths.size(); ++i)
        *from.widths[i] = std::lerp(*from.widths[i], *to.widths[i], share);
    QPolygonF points = pointsOf(a);
    const QPolygonF ends = pointsOf(b);
    for (qsizetype i = 0; i < points.size(); ++i)
        points[i] += share * (ends[i] - points[i]);
    setPoints(a, points);
    return a;
}

SceneItem faded(SceneItem item, double opacity) {
    const Mixable parts(item);
    for (QColor* color : parts.colors)
        if (color->isValid())
            *color = faded(*color, opacity);
    return item;
}

std::optional<SceneItem> shrunkTo(SceneItem item, QPointF root) {
    QPolygonF points = pointsOf(item);
    if (points.size() < 2)
        return std::nullopt;
    points.fill(root);
    setPoints(item, points);
    return faded(std::move(item), 0);
}

} // namespace stablab
