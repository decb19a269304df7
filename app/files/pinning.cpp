#include "app/files/pinning.h"

#include "app/files/phrases.h"

#include <set>

namespace stablab {

namespace {

/// The shapes that an edit kept, each with its index before and after. An edit changes shapes in place, appends some,
/// or removes some.
std::vector<std::pair<ShapeId, ShapeId>> keptShapes(const Drawing& before, const Drawing& after) {
    std::vector<std::pair<ShapeId, ShapeId>> kept;
    const bool removes = after.shapes.size() < before.shapes.size();
    for (const ShapeId old : before.shapes.ids())
        if (const ShapeId next(kept.size());
            next.index < after.shapes.count() && (!removes || before.shapes[old] == after.shapes[next]))
            kept.emplace_back(old, next);
    return kept;
}

/// Returns the nearest candidate line that stabs exactly the same kept shapes as `old` did, if there is one.
std::optional<LineRef> successorOf(LineRef old, const Incidence& before, const Incidence& after,
                                   const std::vector<std::pair<ShapeId, ShapeId>>& kept) {
    PerShape<int> score(after.spans.size());
    int wanted = 0;
    for (const auto& [was, is] : kept) {
        score[is] = before.stabs(old, was) ? 1 : -1;
        wanted += score[is] > 0 ? 1 : 0;
    }
    const PerLine<int> sums = sumsOverLines(after, old.axis, score);
    const auto distanceOf = [&](LineId line) {
        return std::abs(after.lines[old.axis][line].at.toDouble() - before.lines[old.axis][old.id].at.toDouble());
    };
    std::optional<LineRef> nearest;
    for (const LineId line : sums.ids())
        if (wanted > 0 && sums[line] == wanted && (!nearest || distanceOf(line) < distanceOf(nearest->id)))
            nearest = {old.axis, line};
    return nearest;
}

} // namespace

Pins pinsOf(const Drawing& drawing, const Incidence& incidence) {
    Pins pins;
    for (const DrawnPin& pin : drawing.info.pins.list)
        if (const std::optional<LineRef> line = lineAt(incidence, pin.axis, pin.at))
            pins.push_back({*line, pin.value});
    return pins;
}

QString faultOfPins(const Drawing& drawing) {
    if (drawing.info.pins.list.empty())
        return {};
    const Incidence incidence = buildIncidence(drawing.instance());
    std::set<LineRef> seen;
    PerAxis<int> index{0, 0};
    for (const DrawnPin& pin : drawing.info.pins.list) {
        const QString name = QString("pins.%1[%2]: the pin at %3")
                                 .arg(directionName(pin.axis))
                                 .arg(index[pin.axis]++)
                                 .arg(lineName(pin.axis, pin.at));
        const std::optional<LineRef> line = lineAt(incidence, pin.axis, pin.at);
        if (!line)
            return name + (drawing.info.discrete ? " is on no given line" : " is on no candidate line");
        if (pin.value < 0 || pin.value > 1)
            return name + QString(" has the value %1, which is not from 0 to 1").arg(exactly(pin.value));
        if (!seen.insert(*line).second)
            return name + " is the second on that line";
    }
    if (const std::optional<ShapeId> shape = starvedShape(incidence, pinsOf(drawing, incidence)))
        return QString("shapes[%1]: the pins leave shape %2 with less than 1").arg(shape->index).arg(shape->index + 1);
    return {};
}

Drawing withPin(Drawing drawing, Axis axis, const Rational& at, const std::optional<Rational>& value) {
    std::vector<DrawnPin>& list = drawing.info.pins.list;
    const auto old = std::ranges::find_if(list, [&](const DrawnPin& pin) { return pin.axis == axis && pin.at == at; });
    if (old != list.end() && value)
        old->value = *value;
    else if (old != list.end())
        list.erase(old);
    else if (value)
        list.push_back({axis, at, *value});
    std::ranges::stable_sort(list, {}, &DrawnPin::axis); // This is the order in which a file lists pins.
    return drawing;
}

int carryPins(const Drawing& before, Drawing& after) {
    std::vector<DrawnPin>& list = after.info.pins.list;
    const bool sameGeometry = sameProblem(before, after);
    if (!sameGeometry || !list.empty())
        after.info.pins = {list, after.info.pins.unknown};
    if (list.empty() || sameGeometry)
        return 0;
    const std::size_t count = list.size();
    const Incidence incidence = buildIncidence(after.instance());
    // An edit that transforms the whole drawing has already moved the pins, and a pin on a given line stays on it.
    const bool byShapes = list == before.info.pins.list && !after.info.discrete;
    const Incidence old = byShapes ? buildIncidence(before.instance()) : Incidence();
    const std::vector<std::pair<ShapeId, ShapeId>> kept = keptShapes(before, after);
    std::set<LineRef> seen;
    for (DrawnPin pin : std::exchange(list, {})) {
        std::optional<LineRef> line = lineAt(byShapes ? old : incidence, pin.axis, pin.at);
        if (line && byShapes)
            line = successorOf(*line, old, incidence, kept);
        if (line && seen.insert(*line).second) {
            pin.at = incidence.lines[line->axis][line->id].at;
            list.push_back(pin);
        }
    }
    while (const std::optional<ShapeId> shape = starvedShape(incidence, pinsOf(after, incidence)))
        std::erase_if(list, [&](const DrawnPin& pin) { return after.shapes[*shape].box[pin.axis].contains(pin.at); });
    std::ranges::stable_sort(list, {}, &DrawnPin::axis);
    return static_cast<int>(count - list.size());
}

SolvedLp solveDrawing(const Drawing& drawing, SolutionKind kind, const Stop& stop) {
    const SolvedLp plain = solveInstance(drawing.instance(), {.stop = stop});
    return withSolution(plain, {kind, stop.due() ? Pins() : pinsOf(drawing, plain.incidence())}, stop);
}

} // namespace stablab
