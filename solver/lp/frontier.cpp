#include "solver/lp/frontier.h"

#include "solver/lp/model.h"

#include <algorithm>

namespace stablab {
namespace {

/// Marks the lines that an LP on `shapes` needs. All lines between two consecutive span ends stab the same shapes, so
/// the cheapest of them is enough. In a continuous instance only the maximal cliques need a line, and those occur where
/// the start of a span is followed by the end of a span.
PerLine<char> distinctLines(const Incidence& incidence, Axis axis, const std::vector<ShapeId>& shapes) {
    enum End : char { Opens = 1, Closes = 2 };
    const PerLine<double>& weights = incidence.weights[axis];
    PerLine<char> ends(weights.size() + 1);
    for (const ShapeId shape : shapes)
        if (const LineRange span = incidence.spans[shape][axis]; !span.empty()) {
            ends[span.first] |= Opens;
            ends[span.stop] |= Closes;
        }
    PerLine<char> kept(weights.size());
    LineId from;
    LineId cheapest;
    for (const LineId line : weights.ids()) {
        cheapest = weights[line] < weights[cheapest] ? line : cheapest;
        if (ends[line + 1] == 0)
            continue;
        if (!incidence.continuous)
            kept[cheapest] = 1;
        else if ((ends[from] & Opens) != 0 && (ends[line + 1] & Closes) != 0)
            kept[LineId((from.index + line.index) / 2)] = 1;
        from = cheapest = line + 1;
    }
    return kept;
}

} // namespace

bool fewShapesBind(const Incidence& incidence) {
    // If the average shape is stabbed by more lines than this, most shapes contain a shorter shape whose constraint
    // implies theirs.
    constexpr std::int64_t longSpans = 24;
    return incidence.kind != Kind::UnitSquares && FullModel::sizeOf(incidence) > longSpans * incidence.spans.count();
}

std::vector<ShapeId> lackingShapes(const Incidence& incidence, const PerShape<double>& cover,
                                   const PerShape<char>& known, double enough, int density) {
    struct Lacking {
        float cover;
        int length;
        ShapeId shape;
        auto operator<=>(const Lacking&) const = default;
    };
    std::vector<Lacking> lacking;
    double totalLength = 0;
    for (const ShapeId shape : cover.ids())
        if (cover[shape] < enough && known[shape] == 0 && incidence.stabbable(shape)) {
            lacking.push_back({static_cast<float>(cover[shape]),
                               incidence.spans[shape].x.size() + incidence.spans[shape].y.size(), shape});
            totalLength += lacking.back().length;
        }
    std::sort(lacking.begin(), lacking.end());

    // A shape is taken if the middle of its longer span falls in a bucket that is still free.
    const double perLine = density * static_cast<double>(lacking.size()) / std::max(totalLength, 1.0);
    const double bucketsPerLine = std::min(perLine, 1.0);
    PerAxis<std::vector<int>> taken;
    for (const Axis axis : axes)
        taken[axis].resize(incidence.weights[axis].size() + 1);
    std::vector<ShapeId> chosen;
    for (const Lacking& next : lacking) {
        const Spans& spans = incidence.spans[next.shape];
        const Axis axis = spans.y.size() > spans.x.size() ? Axis::Y : Axis::X;
        int& count =
            taken[axis]
                 [static_cast<std::size_t>(bucketsPerLine * (spans[axis].first.index + spans[axis].stop.index) / 2)];
        if (count < perLine) {
            ++count;
            chosen.push_back(next.shape);
        }
    }
    return chosen;
}

Subproblem::Subproblem(const Incidence& whole, std::vector<ShapeId> shapes, const Guess& start)
    : whole_(whole), shapes_(std::move(shapes)) {
    part_.spans.resize(shapes_.size());
    for (const Axis axis : axes) {
        const PerLine<char> distinct = distinctLines(whole, axis, shapes_);
        PerLine<LineId> place;
        place.reserve(distinct.size() + 1);
        for (const LineId line : distinct.ids()) {
            place.emplace_back(lines_[axis].size());
            if (distinct[line] != 0 || start.values[axis][line] > 0) {
                lines_[axis].push_back(line);
                part_.weights[axis].push_back(whole.weights[axis][line]);
            }
        }
        place.emplace_back(lines_[axis].size());
        for (const ShapeId shape : part_.spans.ids()) {
            const LineRange span = whole.spans[shapes_[shape.index]][axis];
            part_.spans[shape][axis] = {place[span.first], place[span.stop]};
        }
    }
}

Guess Subproblem::restricted(const Guess& guess) const {
    Guess part;
    for (const Axis axis : axes)
        for (const LineId line : lines_[axis])
            part.values[axis].push_back(guess.values[axis][line]);
    for (const ShapeId shape : shapes_)
        part.prices.push_back(guess.prices[shape]);
    return part;
}

Guess Subproblem::extended(const Guess& guess) const {
    Guess whole(whole_);
    for (const Axis axis : axes)
        for (const LineId line : guess.values[axis].ids())
            whole.values[axis][lines_[axis][line.index]] = guess.values[axis][line];
    for (const ShapeId shape : guess.prices.ids())
        whole.prices[shapes_[shape.index]] = guess.prices[shape];
    return whole;
}

} // namespace stablab
