#include "app/model/editing/edits.h"

#include "geometry/affine.h"
#include "geometry/incidence.h"

#include <set>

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

/// Moves the student's lines and the pins that lie on selected lines, or all of them if the whole drawing moves.
void carryAlong(Drawing& drawing, const Selection& selection, const AffineMap& map) {
    if (drawing.info.attempt.size() == 0 && drawing.info.pins.list.empty())
        return;
    std::set<std::pair<Axis, Rational>> moving;
    for (const ListedId id : selection.lines)
        moving.emplace(drawing.lines[id].axis, drawing.lines[id].at);
    const bool everything =
        !drawing.info.discrete && drawing.shapes.size() > 1 && selection.shapes.size() == drawing.shapes.size();
    const bool whole = !drawing.info.discrete && selection.shapes.size() == drawing.shapes.size();
    for (DrawnPin& pin : drawing.info.pins.list)
        if (whole || moving.contains({pin.axis, pin.at}))
            std::tie(pin.axis, pin.at) = map(pin.axis, pin.at);
    const LinePositions before = std::exchange(drawing.info.attempt.lines, {});
    for (const Axis axis : axes)
        for (const Rational& at : before[axis]) {
            const auto [newAxis, newAt] =
                everything || moving.contains({axis, at}) ? map(axis, at) : std::pair(axis, at);
            drawing.info.attempt.lines[newAxis].push_back(newAt);
        }
}

Drawing mapped(Drawing drawing, const Selection& selection, const AffineMap& map) {
    carryAlong(drawing, selection, map);
    for (const ShapeId shape : selection.shapes)
        drawing.shapes[shape].box = map(drawing.shapes[shape].box);
    for (const ListedId id : selection.lines)
        std::tie(drawing.lines[id].axis, drawing.lines[id].at) = map(drawing.lines[id].axis, drawing.lines[id].at);
    return drawing;
}

} // namespace

Edit moved(Drawing drawing, const Selection& selection, const PerAxis<Rational>& offset) {
    return {mapped(std::move(drawing), selection, AffineMap::translation(offset)), selection};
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
    const AffineMap mirror = AffineMap::mirror(axis, extentOf(drawing, target, axis));
    return {mapped(std::move(drawing), target, mirror), selection};
}

Edit transposed(Drawing drawing, const Selection& selection) {
    const Selection target = selectionOrAll(drawing, selection);
    const Point corner{extentOf(drawing, selection, Axis::X).low, extentOf(drawing, selection, Axis::Y).low};
    return {mapped(std::move(drawing), target, AffineMap::transposition(corner)), selection};
}

Edit changedInto(const Drawing& drawing, const PerShape<Shape>& boxes) {
    Edit edit{drawing.withShapes(boxes)};
    for (const ShapeId id : boxes.ids())
        if (id.index >= drawing.shapes.count() || boxes[id] != drawing.shapes[id].box)
            edit.selection.shapes.push_back(id);
    const auto mark = [](QString& words, const QString& opening, const QString& closing) {
        if (!words.isEmpty() && !words.startsWith(opening))
            words = opening + words + closing;
    };
    mark(edit.drawing.info.title, "Changed from “", "”");
    mark(edit.drawing.info.notes, "These notes describe the drawing before it was changed.\n", {});
    return edit;
}

Drawing withOwnLineToggled(Drawing drawing, Axis axis, const Rational& at) {
    std::vector<Rational>& lines = drawing.info.attempt.lines[axis];
    if (std::erase(lines, at) == 0)
        lines.push_back(at);
    return drawing;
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
