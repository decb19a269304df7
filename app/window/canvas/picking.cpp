#include "app/window/canvas/picking.h"

#include "app/model/editing/edits.h"

#include <cmath>

namespace stablab {
namespace {

constexpr double pickReach = 7;

} // namespace

std::vector<ShapeId> shapesAt(const Drawing& drawing, const Viewport& viewport, QPointF pixel) {
    std::vector<std::pair<double, ShapeId>> hits;
    for (const ShapeId id : drawing.shapes.ids()) {
        const QRectF rect = viewport.toPixels(drawing.shapes[id].box);
        if (!meet(patchOf(rect), Patch::around(spotOf(pixel), pickReach)))
            continue;
        const double distance = distanceTo(patchOf(rect), spotOf(pixel));
        // A segment near the pixel beats a box around it, which beats a box merely near it.
        const bool thin = rect.width() == 0 || rect.height() == 0;
        hits.emplace_back(thin            ? distance
                          : distance <= 2 ? 2 * pickReach + rect.width() + rect.height()
                                          : 1e6 + distance,
                          id);
    }
    std::sort(hits.begin(), hits.end(), [](const auto& a, const auto& b) {
        return a.first != b.first ? a.first < b.first : a.second > b.second;
    });
    std::vector<ShapeId> shapes;
    shapes.reserve(hits.size());
    for (const auto& hit : hits)
        shapes.push_back(hit.second);
    return shapes;
}

std::optional<ListedId> listedLineAt(const Drawing& drawing, const Viewport& viewport, QPointF pixel, double reach) {
    std::optional<ListedId> nearest;
    for (const ListedId id : drawing.lines.ids()) {
        const DrawnLine& line = drawing.lines[id];
        if (const double distance =
                distanceTo(line.axis, viewport.toPixel(line.axis, line.at.toDouble()), spotOf(pixel));
            distance <= reach) {
            reach = distance;
            nearest = id;
        }
    }
    return nearest;
}

std::vector<Selection> objectsAt(const Drawing& drawing, const Viewport& viewport, QPointF pixel) {
    std::vector<Selection> objects;
    for (const ShapeId shape : shapesAt(drawing, viewport, pixel))
        objects.push_back({{shape}, {}});
    if (const std::optional<ListedId> line = listedLineAt(drawing, viewport, pixel))
        objects.push_back({{}, {*line}});
    return objects;
}

Selection objectsIn(const Drawing& drawing, const Viewport& viewport, const QRectF& band) {
    Selection selection;
    for (const ShapeId id : drawing.shapes.ids())
        if (meet(patchOf(viewport.toPixels(drawing.shapes[id].box)), patchOf(band.adjusted(-1, -1, 1, 1))))
            selection.shapes.push_back(id);
    return selection;
}

std::vector<Handle> handlesOf(const Drawing& drawing, const Selection& selection, const Viewport& viewport) {
    if (selection.shapes.size() != 1 || !selection.lines.empty() ||
        isUnitSquare(drawing.shapes[selection.shapes.front()].box))
        return {};
    const Shape& box = drawing.shapes[selection.shapes.front()].box;
    const QRectF rect = viewport.toPixels(box);
    const double outside = std::max(rect.width(), rect.height()) < 30 ? 16 : 10;
    std::vector<Handle> handles;
    for (const int x : {-1, 0, 1})
        for (const int y : {-1, 0, 1})
            if ((x != 0 || y != 0) && (x == 0 || !box.x.isPoint()) && (y == 0 || !box.y.isPoint()))
                handles.push_back(
                    {rect.center() + QPointF(x * (rect.width() / 2 + outside), -y * (rect.height() / 2 + outside)),
                     {x, y}});
    return handles;
}

} // namespace stablab
