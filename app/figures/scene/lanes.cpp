#include "app/figures/scene/lanes.h"

#include <algorithm>
#include <numeric>

namespace stablab {

Lanes assignLanes(const std::vector<Range>& intervals, double gap) {
    std::vector<std::size_t> order(intervals.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](std::size_t a, std::size_t b) { return intervals[a].low < intervals[b].low; });
    Lanes lanes{std::vector<int>(intervals.size())};
    std::vector<double> ends;
    for (const std::size_t i : order) {
        auto lane = std::find_if(ends.begin(), ends.end(), [&](double end) { return end + gap < intervals[i].low; });
        lane = lane == ends.end() ? ends.insert(lane, 0) : lane;
        *lane = intervals[i].high;
        lanes.of[i] = static_cast<int>(lane - ends.begin());
    }
    lanes.count = static_cast<int>(ends.size());
    return lanes;
}

} // namespace stablab
