#include "app/model/editing/arranging.h"

namespace stablab {
namespace {

Rational placeOf(const Interval& side, Anchor anchor) {
    return anchor == Anchor::Low ? side.low : anchor == Anchor::High ? side.high : (side.low + side.high) / 2;
}

void moveAnchorTo(Interval& side, Anchor anchor, const Rational& place) {
    const Rational by = place - placeOf(side, anchor);
    side = {side.low + by, side.high + by};
}

/// The gaps are narrow, so that copies of a segment that are split into 2, 3, 4 or more parts overlap each other as
/// they would with exact cuts.
Interval partOf(const Interval& whole, int index, int parts) {
    const Rational gap = whole.length() / std::max(50, 2 * parts * parts);
    const Rational pitch = (whole.length() + gap) / parts;
    return {whole.low + pitch * index, whole.low + pitch * (index + 1) - gap};
}

} // namespace

Shape boundsOf(const Drawing& drawing, const Selection& selection) {
    Shape bounds = drawing.shapes[selection.shapes.front()].box;
    for (const ShapeId shape : selection.shapes)
        for (const Axis axis : axes)
            bounds[axis] = {std::min(bounds[axis].low, drawing.shapes[shape].box[axis].low),
                            std::max(bounds[axis].high, drawing.shapes[shape].box[axis].high)};
    return bounds;
}

Edit resized(Drawing drawing, const Selection& selection, Axis axis, const Rational& length) {
    const Interval bounds = boundsOf(drawing, selection)[axis];
    const auto scaled = [&](const Rational& at) { return bounds.low + (at - bounds.low) * length / bounds.length(); };
    for (const ShapeId shape : selection.shapes) {
        Interval& side = drawing.shapes[shape].box[axis];
        side = bounds.isPoint() ? Interval{side.low, side.low + length} : Interval{scaled(side.low), scaled(side.high)};
    }
    return {std::move(drawing), selection};
}

bool isSegment(const Shape& shape) {
    return shape.x.isPoint() != shape.y.isPoint();
}

Edit splitUp(const Drawing& drawing, const Selection& selection, int parts) {
    Edit edit{drawing, selection};
    for (const ShapeId id : selection.shapes) {
        const Shape& whole = drawing.shapes[id].box;
        if (!isSegment(whole))
            continue;
        const Axis axis = whole.y.isPoint() ? Axis::X : Axis::Y;
        edit.drawing.shapes[id].box[axis] = partOf(whole[axis], 0, parts);
        // Beyond the limit the edit will be refused anyway.
        for (int index = 1; index < parts && edit.drawing.shapes.count() <= maxShapes; ++index) {
            edit.selection.shapes.emplace_back(edit.drawing.shapes.size());
            edit.drawing.shapes.push_back(
                {Shape::oriented(axis, partOf(whole[axis], index, parts), whole[other(axis)])});
        }
    }
    return edit;
}

Edit aligned(Drawing drawing, const Selection& selection, Axis axis, Anchor anchor) {
    const Rational place = placeOf(boundsOf(drawing, selection)[axis], anchor);
    for (const ShapeId shape : selection.shapes)
        moveAnchorTo(drawing.shapes[shape].box[axis], anchor, place);
    return {std::move(drawing), selection};
}

Edit distributed(Drawing drawing, const Selection& selection, Axis axis) {
    const auto middleOf = [&](ShapeId shape) { return placeOf(drawing.shapes[shape].box[axis], Anchor::Middle); };
    std::vector<ShapeId> order = selection.shapes;
    std::ranges::stable_sort(order, {}, middleOf);
    const Rational first = middleOf(order.front());
    const Rational span = middleOf(order.back()) - first;
    const std::int64_t last = std::ssize(order) - 1;
    for (std::int64_t index = 1; index < last; ++index)
        moveAnchorTo(drawing.shapes[order[index]].box[axis], Anchor::Middle, first + span * Rational(index, last));
    return {std::move(drawing), selection};
}

std::optional<PerAxis<Rational>> moveBetween(const Drawing& from, const Drawing& to) {
    if (from.shapes.size() != to.shapes.size() || from.lines.size() != to.lines.size())
        return std::nullopt;
    PerAxis<Rational> offset;
    for (const ListedId line : from.lines.ids())
        offset[from.lines[line].axis] = to.lines[line].at - from.lines[line].at;
    if (!from.shapes.empty())
        for (const Axis axis : axes)
            offset[axis] = to.shapes.front().box[axis].low - from.shapes.front().box[axis].low;
    return sameProblem(moved(from, Selection::all(from), offset).drawing, to) ? std::optional(offset) : std::nullopt;
}

} // namespace stablab
