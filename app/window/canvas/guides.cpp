#include "app/window/canvas/guides.h"

#include "app/figures/scene/typeset.h"
#include "app/files/phrases.h"

namespace stablab {
namespace {

/// Names the lower left corner, and the size of anything but a unit square.
QString sizeText(const Shape& shape) {
    const QString width = exactly(shape.x.length());
    const QString height = exactly(shape.y.length());
    const QString corner = QString("(%1, %2)").arg(exactly(shape.x.low), exactly(shape.y.low));
    if (isUnitSquare(shape) || (shape.x.isPoint() && shape.y.isPoint()))
        return corner;
    if (shape.x.isPoint() || shape.y.isPoint())
        return QString("%1, length %2").arg(corner, shape.x.isPoint() ? height : width);
    return QString("%1, %2 × %3").arg(corner, width, height);
}

} // namespace

void addGapMap(Scene& scene, const GapMap& map, const Viewport& viewport, const Theme& theme) {
    const Rational half(1, 2);
    for (const GapMap::Place& place : map.places) {
        QRectF rect = viewport.toPixels(translated(place.corners, {half, half}));
        if (!viewport.shows(rect))
            continue;
        // Some places are only a line or a point, where the new square just touches two others.
        const QSizeF lack = (QSizeF(3, 3) - rect.size()).expandedTo({0, 0}) / 2;
        rect.adjust(-lack.width(), -lack.height(), lack.width(), lack.height());
        rect = QRectF(rect.topLeft().toPoint(), QPointF(rect.bottomRight().toPoint())); // Neighbours leave no seam.
        const double share = ((place.gap - map.gap) / (map.places.back().gap - map.gap)).toDouble();
        scene.box(rect, faded(theme.optimum, share == 1 ? 0.55 : 0.08 + 0.2 * share));
    }
}

void addGhostLabel(Scene& scene, const Shape& ghost, const std::optional<Foresight::Change>& change, bool weighted,
                   const Viewport& viewport, const Theme& theme) {
    const QRectF& plot = viewport.pixels();
    const QRectF shape = viewport.toPixels(ghost);
    std::vector<std::pair<QString, QColor>> rows{{sizeText(ghost), theme.softInk}};
    if (change)
        rows.emplace_back(QString(weighted ? "LP %1 → %2, cheapest %3 → %4" : "LP %1 → %2, fewest %3 → %4")
                              .arg(change->before.lp, change->after.lp, change->before.optimum, change->after.optimum),
                          change->widensGap ? theme.optimum : theme.ink);
    const double size = theme.labelSize();
    const double pitch = 1.45 * size;
    QRectF plate(0, 0, 0, pitch * static_cast<double>(rows.size()) + 0.5 * size);
    for (const auto& [text, color] : rows)
        plate.setWidth(std::max(plate.width(), textWidth(text, {.size = size, .bold = true}) + size));
    const double gap = theme.px(14);
    const bool fitsAbove = shape.top() - gap - plate.height() >= plot.top();
    plate.moveTopLeft({std::max(plot.left(), std::min(shape.left(), plot.right() - plate.width())),
                       fitsAbove ? shape.top() - gap - plate.height()
                                 : std::min(shape.bottom() + gap, plot.bottom() - plate.height())});
    scene.box(plate, theme.raised, {theme.grid}, theme.px(5));
    for (double y = plate.top() + 0.25 * size + pitch / 2; const auto& [text, color] : rows) {
        scene.text({plate.left() + size / 2, y}, text, {size, color, Align::Left, color != theme.softInk});
        y += pitch;
    }
}

} // namespace stablab
