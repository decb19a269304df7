#include "app/figures/drawing/layers.h"

#include <algorithm>

namespace stablab {
namespace {

/// An area that a number should not cover, and the penalty for each square pixel covered.
struct Obstacle {
    QRectF rect;
    double harm;
};

/// Returns candidate offsets from the shape's centre, best first: on the shape, beside it, and past its ends. A segment
/// has no candidates on it, since a number would seem to cut it in two.
std::vector<QPointF> placesAround(const QRectF& shape, QSizeF badge, double gap) {
    const bool level = shape.width() >= shape.height();
    const QPointF right((shape.width() + badge.width()) / 2 + gap, 0);
    const QPointF up(0, -(shape.height() + badge.height()) / 2 - gap);
    const QPointF along = level ? QPointF(shape.width(), 0) : QPointF(0, shape.height());
    const QPointF beside = level ? up : right;
    const QPointF beyond = level ? right : up;
    if (shape.width() == 0 || shape.height() == 0)
        return {
            beside, -beside, beside + 0.3 * along, beside - 0.3 * along, 0.3 * along - beside, -0.3 * along - beside,
            beyond, -beyond};
    return {{}, 0.12 * along, -0.12 * along, 0.25 * along, -0.25 * along, beside, -beside, beyond, -beyond};
}

double areaOf(const QRectF& rect) {
    return rect.width() * rect.height();
}

} // namespace

void addShapeNumbers(const PictureContext& context) {
    const Theme& theme = context.theme;
    std::vector<PlacedShape> shapes = shapesInView(context);
    // A long shape has more places for its number, so it chooses last.
    std::ranges::stable_sort(shapes, {},
                             [](const PlacedShape& shape) { return shape.rect.width() + shape.rect.height(); });

    constexpr std::size_t mostArranged = 300;
    const bool arranged = shapes.size() <= mostArranged;
    std::vector<Obstacle> obstacles;
    for (const auto& [id, rect] : shapes)
        if (arranged && areaOf(rect) == 0) // Keep numbers off a segment's endpoints.
            for (const QPointF end : {rect.topLeft(), rect.bottomRight()})
                obstacles.push_back({grownBy({end, end}, theme.px(4)), 30});
    for (const auto& [id, rect] : shapes) {
        Text label{{}, QString::number(id.index + 1), theme.text(14, Align::Centre, true)};
        const QRectF badge = badgeRect(label);
        const auto harmAt = [&, own = rect](QPointF offset) {
            const QRectF place = badge.translated(own.center() + offset);
            double harm = offset.manhattanLength() + areaOf(place) - areaOf(place & context.layout.frame);
            for (const Obstacle& obstacle : obstacles)
                harm += obstacle.harm * areaOf(place & obstacle.rect);
            for (const PlacedShape& other : shapes) // A number on another shape would seem to belong to that shape.
                if (other.rect != own && !other.rect.contains(own.center()))
                    harm += areaOf(place & grownBy(other.rect, theme.px(2)));
            return harm;
        };
        label.anchor = rect.center();
        if (arranged) {
            label.anchor +=
                std::ranges::min(placesAround(rect, badge.size(), theme.px(areaOf(rect) == 0 ? 7 : 4)), {}, harmAt);
            obstacles.push_back({badgeRect(label), 4});
        }
        context.scene.badge(label, theme.paper);
    }
}

} // namespace stablab
