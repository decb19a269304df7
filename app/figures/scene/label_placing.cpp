#include "app/figures/scene/label_placing.h"

#include "app/figures/scene/typeset.h"

namespace stablab {

bool curveCrosses(const Scene& scene, const QRectF& rect) {
    const auto crosses = [&](const QLineF& piece) {
        const auto meets = [&](const QLineF& diagonal) {
            return piece.intersects(diagonal) == QLineF::BoundedIntersection;
        };
        return rect.contains(piece.p1()) || meets({rect.topLeft(), rect.bottomRight()}) ||
               meets({rect.topRight(), rect.bottomLeft()});
    };
    for (const SceneItem& item : scene.items)
        if (const auto* curve = std::get_if<Polyline>(&item); curve != nullptr && !curve->fill.isValid())
            for (qsizetype i = 1; i < curve->points.size(); ++i)
                if (crosses({curve->points[i - 1], curve->points[i]}))
                    return true;
    return false;
}

void addLabelNear(Scene& scene, QPointF point, Text label, const QRectF& bounds) {
    const double unit = label.style.size / 2;
    const double width = textRect(label).width();
    std::vector<QPointF> offsets;
    for (int across = -24; across <= 24; ++across)
        for (int up = -8; up <= 8; ++up)
            offsets.emplace_back(unit * across, -unit * up);
    const QPointF preferred(label.style.align == Align::Left ? unit : 0, -2 * unit);
    std::ranges::stable_sort(offsets, {}, [&](QPointF offset) {
        // A label that ends at the point is as near as one that starts there.
        const double along = std::min(std::abs(offset.x() - preferred.x()), std::abs(offset.x() + width) + unit);
        return along + 1.5 * std::abs(offset.y() - preferred.y());
    });
    for (const QPointF offset : offsets) {
        label.anchor = point + offset;
        const QRectF room = grownBy(textRect(label), 2);
        const auto overlaps = [&](const SceneItem& item) {
            const auto* text = std::get_if<Text>(&item);
            const auto* stroke = std::get_if<Stroke>(&item);
            return (text != nullptr && textRect(*text).intersects(room)) ||
                   (stroke != nullptr && stroke->pen.dash == Dash::Dashed &&
                    grownBy({stroke->line.p1(), stroke->line.p2()}, 0.5).intersects(room));
        };
        if (bounds.contains(room) && !curveCrosses(scene, room) && std::ranges::none_of(scene.items, overlaps))
            return scene.text(label.anchor, label.text, label.style);
    }
}

} // namespace stablab
