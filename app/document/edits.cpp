#include "app/document/edits.h"

#include "geometry/incidence.h"

namespace stablab {
namespace {

/// The least interval that holds the selection on one axis.
Interval extentOf(const Drawing& drawing, const Selection& selection, Axis axis) {
    std::optional<Interval> extent;
    const auto include = [&](const Interval& part) {
        extent = extent ? Interval{std::min(extent->low, part.low), std::max(extent->high, part.high)} : part;
    };
    for (const ShapeId shape : selection.shapes)
        include(drawing.shapes[shape].box[axis]);
    for (const ListedId id : selection.lines)
        if (const DrawnLine& line = drawing.lines[id]; line.axis == axis)
            include({line.at, line.at});
    return extent.value_or(Interval{});
}

Selection selectionOrAll(const Drawing& drawing, const Selection& selection) {
    return selection.empty() ? Selection::all(drawing) : selection;
}

} // namespace

Edit moved(Drawing drawing, const Selection& selection, const PerAxis<Rational>& offset) {
    for (const ShapeId shape : selection.shapes)
        drawing.shapes[shape].box = translated(drawing.shapes[shape].box, offset);
    for (const ListedId line : selection.lines)
        drawing.lines[line].at = drawing.lines[line].at + offset[drawing.lines[line].axis];
    return {std::move(drawing), selection};
}

Edit removed(const Drawing& drawing, const Selection& selection) {
    Drawing rest = extracted(drawing, Selection::all(drawing).toggled(selection));
    rest.info = drawing.info;
    return {std::move(rest), {}};
}

Drawing extracted(const Drawing& drawing, const Selection& selection) {
    Drawing part{.info = {.discrete = !selection.lines.empty()}};
    for (const ShapeId shape : selection.shapes)
        part.shapes.push_back(drawing.shapes[shape]);
    for (const ListedId line : selection.lines)
        part.lines.push_back(drawing.lines[line]);
    return part;
}

Edit appended(Drawing drawing, const Drawing& part) {
    Edit edit{part.lines.empty() ? std::move(drawing) : withListedLines(std::move(drawing))};
    for (const DrawnShape& shape : part.shapes) {
        edit.selection.shapes.emplace_back(edit.drawing.shapes.size());
        edit.drawing.shapes.push_back(shape);
    }
    for (const DrawnLine& line : part.lines) {
        edit.selection.lines.emplace_back(edit.drawing.lines.size());
        edit.drawing.lines.push_back(line);
    }
    return edit;
}

Edit flipped(Drawing drawing, const Selection& selection, Axis axis) {
    const Selection target = selectionOrAll(drawing, selection);
    const Interval extent = extentOf(drawing, target, axis);
    const Rational mirror = extent.low + extent.high;
    for (const ShapeId shape : target.shapes) {
        Interval& side = drawing.shapes[shape].box[axis];
        side = {mirror - side.high, mirror - side.low};
    }
    for (const ListedId id : target.lines)
        if (DrawnLine& line = drawing.lines[id]; line.axis == axis)
            line.at = mirror - line.at;
    return {std::move(drawing), selection};
}

Edit transposed(Drawing drawing, const Selection& selection) {
    const Selection target = selectionOrAll(drawing, selection);
    const Rational shift = extentOf(drawing, selection, Axis::X).low - extentOf(drawing, selection, Axis::Y).low;
    for (const ShapeId shape : target.shapes) {
        Shape& box = drawing.shapes[shape].box;
        box = {box.y, box.x};
    }
    for (const ListedId line : target.lines)
        drawing.lines[line].axis = other(drawing.lines[line].axis);
    return {moved(std::move(drawing), target, {shift, -shift}).drawing, selection};
}

Drawing withListedLines(Drawing drawing) {
    if (drawing.info.discrete)
        return drawing;
    const Incidence incidence = buildIncidence(drawing.instance());
    for (const Axis axis : axes)
        for (const Line& line : incidence.lines[axis])
            drawing.lines.push_back({axis, line.at, line.weight});
    drawing.info.discrete = true;
    return drawing;
}

Drawing withAnyLine(Drawing drawing) {
    drawing.lines.clear();
    drawing.info.discrete = false;
    drawing.info.unknownInLines.clear();
    return drawing;
}

bool isUnitSquare(const Shape& shape) {
    return shape.x.length() == 1 && shape.y.length() == 1;
}

} // namespace stablab
