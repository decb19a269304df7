#include "app/figures/drawing/shape_mark.h"

#include <span>

namespace stablab {

namespace {

/// More shapes than this count as piled, whether or not they overlap.
constexpr std::size_t mostCompared = 100;

template <class Draw>
void addPart(Scene& scene, std::string_view name, const ShapeMark& mark, const Draw& draw) {
    mark.id ? scene.keyed({name, mark.id->index}, draw) : draw();
}

Pen outlinePen(const ShapeMark& mark, const Theme& theme) {
    const double width = mark.radius < (mark.isCapsule() ? 4 : 5.5)          ? 1
                         : mark.look == ShapeLook::Open && !mark.isCapsule() ? 2
                         : mark.look == ShapeLook::Stabbed                   ? 1.4
                                                                             : 1.5;
    return {lookColor(mark.look, theme), theme.px(theme.backRow ? 1.3 * width : width)};
}

void addBoxFill(Scene& scene, const ShapeMark& mark, double opacity, const Theme& theme) {
    const QRectF& rect = mark.rect;
    const PerAxis<bool> in = mark.inGroup;
    addPart(scene, "fill", mark, [&] {
        if (!in.x || !in.y)
            return scene.box(rect, faded(in.x   ? theme.tint.x
                                         : in.y ? theme.tint.y
                                                : theme.body,
                                         mark.look == ShapeLook::Stabbed ? opacity / 2 : opacity));
        scene.polyline({rect.bottomLeft(), rect.topLeft(), rect.topRight()}, {}, faded(theme.tint.x, opacity));
        scene.polyline({rect.bottomLeft(), rect.bottomRight(), rect.topRight()}, {}, faded(theme.tint.y, opacity));
    });
}

/// The fills go under all outlines, so that no box hides another.
void addLayerOfBoxes(Scene& scene, std::span<const ShapeMark* const> boxes, double opacity, const Theme& theme) {
    for (const ShapeMark* mark : boxes)
        addBoxFill(scene, *mark, opacity, theme);
    // On screen a sharp box has an outline of whole pixels. A rounded one is smoothed, as a capsule is.
    for (const ShapeMark* mark : boxes)
        addPart(scene, "shape", *mark, [&] {
            scene.box(mark->rect, {}, outlinePen(*mark, theme), theme.handles && mark->radius >= 4 ? theme.px(1) : 0);
        });
}

void addCapsule(Scene& scene, const ShapeMark& mark, const Theme& theme) {
    const bool open = mark.look == ShapeLook::Open;
    const PerAxis<QColor>& colors = open ? theme.hue : theme.tint;
    const QColor fill = mark.inGroup.x ? colors.x : mark.inGroup.y ? colors.y : open ? theme.ink : theme.body;
    const QRectF outline = mark.outline(theme);
    // A solid capsule is outlined in the background colour, which separates it from a capsule that it touches.
    Pen pen = open && !mark.isFine() ? Pen{theme.paper, theme.px(1.5)} : outlinePen(mark, theme);
    if (mark.isFine() && mark.look == ShapeLook::Settled) // So many outlines in ink would outweigh the lines.
        pen.color = theme.softInk;
    const double rounding = std::min(outline.width(), outline.height()) / 2;
    addPart(scene, "shape", mark, [&] { scene.box(outline, fill, pen, rounding); });
}

void addSigns(Scene& scene, const ShapeMark& mark, const Theme& theme) {
    const QPointF centre = mark.rect.center();
    if (mark.look == ShapeLook::Missed) {
        const double unit = theme.px(mark.radius / 6.5);
        scene.cross(centre, 10 * unit, {theme.paper, 7 * unit});
        scene.cross(centre, 9 * unit, {theme.alarm, 3.5 * unit});
    }
    // A short stroke shows the direction of the line that the shape needs, so that colour is not the only cue.
    for (const Axis axis : axes)
        if (mark.look == ShapeLook::Open && mark.inGroup[axis] && mark.radius >= 4) {
            const double room = mark.isCapsule() ? 1e9 : 0.3 * std::min(mark.rect.width(), mark.rect.height());
            const QPointF arm = orientedPoint(axis, 0, std::min(theme.px(12), room));
            addPart(scene, axis == Axis::X ? "upright stub" : "level stub", mark, [&] {
                scene.line(centre - arm, centre + arm, {theme.hue[axis], theme.px(3)});
            });
        }
}

} // namespace

QColor lookColor(ShapeLook look, const Theme& theme) {
    return look == ShapeLook::Missed ? theme.alarm : look == ShapeLook::Stabbed ? theme.edge : theme.ink;
}

QRectF ShapeMark::outline(const Theme& theme) const {
    if (!isCapsule())
        return rect;
    const double half = theme.px(radius);
    const double before = std::min(half, overhang[0]);
    const double after = std::min(half, overhang[1]);
    return rect.width() > 0    ? rect.adjusted(-before, -half, after, half)
           : rect.height() > 0 ? rect.adjusted(-half, -before, half, after)
                               : grownBy(rect, half);
}

Box denseBox(const ShapeMark& mark, const Theme& theme) {
    const PerAxis<bool> in = mark.inGroup;
    const QColor hue = in.x && in.y ? theme.selection : in.x ? theme.hue.x : in.y ? theme.hue.y : theme.softInk;
    const QColor tint = in.x && in.y ? mixed(theme.paper, hue, theme.paper.lightness() < 128 ? 0.4 : 0.24)
                        : in.x       ? theme.tint.x
                        : in.y       ? theme.tint.y
                                     : theme.body;
    const bool stabbed = mark.look == ShapeLook::Stabbed;
    const QColor settled = mixed(theme.edge, hue, 0.3); // Outlines in the hue of the lines would hide the lines.
    const QColor edge = mark.look == ShapeLook::Settled ? settled : lookColor(mark.look, theme);
    const double side = std::min(mark.rect.width(), mark.rect.height());
    return {mark.rect, faded(mixed(theme.paper, tint, stabbed ? 0.35 : 0.8), 0.85),
            Pen{edge, theme.px(theme.backRow ? 1.3 : 1)}, std::min(theme.px(3), side / 10)};
}

bool arePiled(const std::vector<QRectF>& shapes) {
    constexpr std::size_t mostUntangled = 16;
    constexpr std::size_t mostTraceable = 24;
    if (shapes.size() <= mostTraceable || shapes.size() > mostCompared)
        return shapes.size() > mostCompared;
    std::size_t overlaps = 0;
    for (std::size_t i = 0; i < shapes.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            overlaps += shapes[i].intersects(shapes[j]) ? 1 : 0;
    return overlaps > mostUntangled;
}

void addShapeMarks(Scene& scene, const std::vector<ShapeMark>& marks, const Theme& theme) {
    std::vector<const ShapeMark*> boxes;
    std::vector<const ShapeMark*> capsules;
    std::vector<QRectF> rects;
    for (const ShapeMark& mark : marks) {
        (mark.isCapsule() ? capsules : boxes).push_back(&mark);
        rects.push_back(mark.rect);
    }
    // Open shapes lie on top. Among the others the largest go first, and sizes that differ by rounding are equal.
    const auto layerOf = [](const ShapeMark* mark) {
        return std::tuple(mark->look != ShapeLook::Stabbed, -std::round(mark->rect.width() * mark->rect.height() / 16),
                          std::round(mark->rect.height() / 4) > std::round(mark->rect.width() / 4) + 1);
    };
    // Boxes in both groups come last in their layer, so that a pile does not cut their halves to slivers.
    std::ranges::stable_sort(boxes, std::less(), [&](const ShapeMark* mark) {
        return std::pair(layerOf(mark), mark->inGroup.x && mark->inGroup.y);
    });
    const bool piled = arePiled(rects);
    for (auto first = boxes.begin(); first != boxes.end();) {
        const auto end =
            piled ? first + 1 : std::ranges::upper_bound(first, boxes.end(), layerOf(*first), std::less(), layerOf);
        if (marks.size() > mostCompared)
            addPart(scene, "shape", **first, [&] { scene.items.emplace_back(denseBox(**first, theme)); });
        else
            addLayerOfBoxes(scene, {first, end}, piled ? 0.88 : 0.8, theme);
        first = end;
    }
    // The longest go first, so that none hides a shorter one. Of two equally long ones, the level one does.
    std::ranges::stable_sort(capsules, std::greater(), [](const ShapeMark* mark) {
        return std::round(mark->rect.width() + mark->rect.height() + (mark->rect.width() > 0 ? 2 : 0));
    });
    for (const ShapeMark* mark : capsules)
        addCapsule(scene, *mark, theme);
    for (const ShapeMark& mark : marks)
        addSigns(scene, mark, theme);
}

void addRing(Scene& scene, const ShapeMark& mark, const Theme& theme) {
    const QRectF ring = grownBy(mark.outline(theme), theme.px(5));
    scene.box(ring, {}, {theme.ink, theme.px(2)},
              mark.isCapsule() ? std::min(ring.width(), ring.height()) / 2 : theme.px(5));
}

void addStabDot(Scene& scene, QPointF at, const QColor& hue, double radius, const Theme& theme) {
    scene.disc(at, theme.px(radius), hue, {theme.paper, theme.px(1.5)});
}

} // namespace stablab
