#include "app/figures/scene/spreading.h"

#include <algorithm>
#include <numeric>

namespace stablab {

std::vector<double> spreadApart(const std::vector<Range>& intervals, Range bounds) {
    std::vector<std::size_t> order(intervals.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t i) { return intervals[i].low + intervals[i].high; });

    // Intervals that touch are merged into a run. Each member implies a start for the run, which is placed at their
    // mean. `wishes` is the sum of those starts.
    struct Run {
        double wishes;
        double length;
        int count;
    };
    const auto startOf = [&](const Run& run) {
        return std::max(bounds.low, std::min(run.wishes / run.count, bounds.high - run.length));
    };
    std::vector<Run> runs;
    for (const std::size_t i : order) {
        Run run{intervals[i].low, intervals[i].size(), 1};
        for (; !runs.empty() && startOf(runs.back()) + runs.back().length > startOf(run); runs.pop_back())
            run = {runs.back().wishes + run.wishes - run.count * runs.back().length, runs.back().length + run.length,
                   runs.back().count + run.count};
        runs.push_back(run);
    }
    std::vector<double> shifts(intervals.size());
    auto next = order.begin();
    for (const Run& run : runs) {
        double start = startOf(run);
        for (int i = 0; i < run.count; ++i, ++next) {
            shifts[*next] = start - intervals[*next].low;
            start += intervals[*next].size();
        }
    }
    return shifts;
}

} // namespace stablab
