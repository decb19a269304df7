#include "solver/rounding/prune.h"

#include "solver/least_in_range.h"

#include <algorithm>
#include <set>

namespace stablab {

// Each shape is checked only once, when the last of its lines is visited. All its other lines have been decided by
// then, so the shape needs that last line exactly if none of the others was kept.
std::vector<LineRef> superfluousLines(const Incidence& incidence, const LineSet& lines) {
    std::vector<LineRef> order;
    for (const Axis axis : axes)
        for (const LineId line : lines[axis])
            order.push_back({axis, line});
    std::stable_sort(order.begin(), order.end(), [&](LineRef a, LineRef b) {
        return incidence.weights[a.axis][a.id] > incidence.weights[b.axis][b.id];
    });

    PerAxis<PerLine<double>> earliness{PerLine<double>(incidence.lines.x.size()),
                                       PerLine<double>(incidence.lines.y.size())};
    for (std::size_t turn = 0; turn < order.size(); ++turn)
        earliness[order[turn].axis][order[turn].id] = -1 - static_cast<double>(turn);
    const PerAxis<LeastInRange> latest{LeastInRange(earliness.x), LeastInRange(earliness.y)};
    std::vector<std::vector<ShapeId>> watchers(order.size());
    for (const ShapeId shape : incidence.spans.ids()) {
        const double key =
            std::min(latest.x.least(incidence.spans[shape].x).first, latest.y.least(incidence.spans[shape].y).first);
        if (key < 0)
            watchers[static_cast<std::size_t>(-1 - key)].push_back(shape);
    }

    PerAxis<std::set<LineId>> kept;
    const auto keptStabs = [&](ShapeId shape, Axis axis) {
        const auto next = kept[axis].lower_bound(incidence.spans[shape][axis].first);
        return next != kept[axis].end() && *next < incidence.spans[shape][axis].stop;
    };
    std::vector<LineRef> dropped;
    for (std::size_t turn = 0; turn < order.size(); ++turn) {
        if (std::all_of(watchers[turn].begin(), watchers[turn].end(),
                        [&](ShapeId shape) { return keptStabs(shape, Axis::X) || keptStabs(shape, Axis::Y); }))
            dropped.push_back(order[turn]);
        else
            kept[order[turn].axis].insert(order[turn].id);
    }
    return dropped;
}

} // namespace stablab
