#include "geometry/incidence.h"

#include <algorithm>

namespace stablab {
namespace {

/// The order of events at the same coordinate: shapes open, then a line passes, then shapes close. A line that only
/// touches a shape therefore stabs it.
enum class Passing { Opens, Line, Closes };

struct SweepEvent {
    double rough; ///< `at` as a double, cached so that sorting rarely has to follow the pointer.
    const Rational* at;
    Passing passing;
    int index;

    bool operator<(const SweepEvent& later) const {
        if (rough != later.rough)
            return rough < later.rough;
        const std::strong_ordering order = *at <=> *later.at;
        return std::is_eq(order) ? passing < later.passing : std::is_lt(order);
    }
};

std::vector<SweepEvent> sortedEvents(const Instance& instance, Axis axis) {
    std::vector<SweepEvent> events;
    events.reserve(2 * instance.shapes.size());
    const auto add = [&](const Rational& at, Passing passing, int index) {
        events.push_back({at.toDouble(), &at, passing, index});
    };
    for (const ShapeId shape : instance.shapes.ids()) {
        add(instance.shapes[shape][axis].low, Passing::Opens, shape.index);
        add(instance.shapes[shape][axis].high, Passing::Closes, shape.index);
    }
    if (instance.lines) {
        int index = 0;
        for (const Line& line : (*instance.lines)[axis])
            add(line.at, Passing::Line, index++);
    }
    std::sort(events.begin(), events.end());
    return events;
}

void sweepAxis(const Instance& instance, Axis axis, Incidence& incidence) {
    const Rational one = 1;
    const Rational half(1, 2);
    PerLine<Line>& lines = incidence.lines[axis];
    const SweepEvent* previous = nullptr;
    const std::vector<SweepEvent> events = sortedEvents(instance, axis);
    for (const SweepEvent& event : events) {
        if (event.passing == Passing::Opens) {
            incidence.spans[ShapeId(event.index)][axis].first = LineId(lines.size());
        } else if (event.passing == Passing::Closes) {
            if (incidence.continuous && previous->passing == Passing::Opens)
                lines.push_back({*previous->at == *event.at ? *event.at : (*previous->at + *event.at) * half, one});
            incidence.spans[ShapeId(event.index)][axis].stop = LineId(lines.size());
        } else if (const Line& listed = (*instance.lines)[axis][event.index];
                   lines.empty() || lines.back().at != listed.at) {
            lines.push_back(listed);
        } else {
            lines.back().weight = std::min(lines.back().weight, listed.weight);
        }
        previous = &event;
    }
    for (const Line& line : lines)
        incidence.weights[axis].push_back(line.weight.toDouble());
}

} // namespace

double Incidence::weightOf(Axis axis, const std::vector<LineId>& some) const {
    double total = 0;
    for (const LineId line : some)
        total += weights[axis][line];
    return total;
}

PerShape<int> Incidence::stabCounts(Axis axis, const std::vector<LineId>& some) const {
    PerLine<int> chosen(weights[axis].size());
    for (const LineId line : some)
        chosen[line] = 1;
    return sumsOverShapes(spans, axis, chosen);
}

Incidence buildIncidence(const Instance& instance) {
    Incidence incidence;
    incidence.kind = classify(instance.shapes);
    incidence.unequalSquares =
        incidence.kind == Kind::Rectangles &&
        std::ranges::all_of(instance.shapes, [](const Shape& shape) { return shape.x.length() == shape.y.length(); });
    incidence.continuous = !instance.lines;
    incidence.spans.resize(instance.shapes.size());
    for (const Axis axis : axes)
        sweepAxis(instance, axis, incidence);
    for (const ShapeId id : instance.shapes.ids()) {
        const Shape& shape = instance.shapes[id];
        incidence.crossing.push_back(shape.x.isPoint() && !shape.y.isPoint() ? Axis::Y : Axis::X);
        if (!incidence.stabbable(id))
            incidence.unstabbable.push_back(id);
    }
    return incidence;
}

} // namespace stablab
