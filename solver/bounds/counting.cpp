#include "solver/bounds/counting.h"

#include <algorithm>
#include <bitset>
#include <map>
#include <set>
#include <unordered_set>

namespace stablab {
namespace {

/// A range of lines as the pair (last, first), so that sorting gives the order that greedy interval stabbing needs.
using Reach = std::pair<int, int>;

Reach reachOf(LineRange range) {
    return {range.stop.index - 1, range.first.index};
}

/// The fewest lines needed to stab those of `ranges` that no line of `taken` stabs. The ranges must be sorted.
int linesToMeet(const std::vector<Reach>& ranges, const std::set<int>& taken = {}) {
    int count = 0;
    int latest = -1;
    for (const auto& [last, first] : ranges)
        if (const auto near = taken.lower_bound(first); first > latest && (near == taken.end() || *near > last)) {
            ++count;
            latest = last;
        }
    return count;
}

/// Suppose that the shapes include all combinations of p + 1 disjoint x-ranges with q + 1 disjoint y-ranges. Then any p
/// vertical and q horizontal lines miss a shape. The partners of a range are the ranges on the other axis with which it
/// forms a shape. Such grids are sought among the partners of each range, and the common partners of each two ranges.
int boundByGrids(const Incidence& incidence) {
    constexpr std::size_t mostRanges = 256;
    using Set = std::bitset<mostRanges>;
    PerAxis<std::map<Reach, Set>> partners;
    for (const Spans& spans : incidence.spans)
        for (const Axis axis : axes)
            if (partners[axis].try_emplace(reachOf(spans[axis])).second && partners[axis].size() > mostRanges)
                return 0;
    PerAxis<std::vector<Reach>> ranges;
    for (const Axis axis : axes)
        for (const auto& [range, set] : partners[axis])
            ranges[axis].push_back(range);
    for (const Spans& spans : incidence.spans)
        for (const Axis axis : axes) {
            const std::vector<Reach>& across = ranges[other(axis)];
            partners[axis][reachOf(spans[axis])].set(std::ranges::lower_bound(across, reachOf(spans[other(axis)])) -
                                                     across.begin());
        }

    std::vector<int> horizontalNeeded(mostRanges + 1); // Indexed by the number of vertical lines.
    for (const Axis axis : axes) {
        const std::vector<std::pair<Reach, Set>> listed(partners[axis].begin(), partners[axis].end());
        std::unordered_set<Set> sides;
        for (auto one = listed.begin(); one != listed.end(); ++one)
            for (auto two = one; two != listed.end(); ++two)
                if (const Set common = one->second & two->second; common.any())
                    sides.insert(common);
        for (const Set& side : sides) {
            PerAxis<std::vector<Reach>> grid;
            for (const auto& [range, set] : listed)
                if ((side & ~set).none())
                    grid[axis].push_back(range);
            for (std::size_t i = 0; i < ranges[other(axis)].size(); ++i)
                if (side[i])
                    grid[other(axis)].push_back(ranges[other(axis)][i]);
            const int rows = linesToMeet(grid.y);
            for (int vertical = linesToMeet(grid.x) - 1; vertical >= 0; --vertical)
                horizontalNeeded[vertical] = std::max(horizontalNeeded[vertical], rows);
        }
    }
    int least = horizontalNeeded[0];
    for (int vertical = 1; vertical < std::ssize(horizontalNeeded); ++vertical)
        least = std::min(least, vertical + horizontalNeeded[vertical]);
    return least;
}

/// Lines form a class if the segments that lie on them have the same extents. Fix any order of each axis's classes, and
/// consider the first class from which a solution omits a line. The solution contains every line of the earlier
/// classes, and must stab the segments on the omitted line with perpendicular lines.
int boundByClasses(const Incidence& incidence) {
    constexpr std::size_t mostClasses = 40;
    using Class = std::pair<std::vector<Reach>, std::vector<int>>;
    PerAxis<std::vector<Class>> classes;
    for (const Axis axis : axes) {
        std::map<int, std::set<Reach>> carried;
        for (const ShapeId shape : incidence.spans.ids())
            if (const Spans& spans = incidence.spans[shape];
                incidence.crossing[shape] != axis && spans[axis].size() == 1)
                carried[spans[axis].first.index].insert(reachOf(spans[other(axis)]));
        std::map<std::vector<Reach>, std::vector<int>> alike;
        for (const auto& [line, ranges] : carried)
            alike[{ranges.begin(), ranges.end()}].push_back(line);
        if (alike.size() > mostClasses)
            return 0;
        classes[axis].assign(alike.begin(), alike.end());
        // The classes that cost most to omit come first.
        std::ranges::stable_sort(classes[axis], {}, [](const Class& each) {
            double length = 0;
            for (const auto& [last, first] : each.first)
                length += last - first;
            return std::pair(-linesToMeet(each.first), length / static_cast<double>(each.first.size()));
        });
        classes[axis].emplace_back(); // The empty class stands for a solution that omits no line.
    }
    int least = incidence.spans.count();
    std::set<int> vertical;
    for (const Class& x : classes.x) {
        std::set<int> horizontal;
        for (const Class& y : classes.y) {
            least = std::min(least, static_cast<int>(vertical.size() + horizontal.size()) +
                                        linesToMeet(y.first, vertical) + linesToMeet(x.first, horizontal));
            horizontal.insert(y.second.begin(), y.second.end());
        }
        vertical.insert(x.second.begin(), x.second.end());
    }
    return least;
}

} // namespace

int countingBound(const Incidence& incidence) {
    if (!incidence.continuous)
        return 0;
    return incidence.kind == Kind::UnitSquares || incidence.kind == Kind::Rectangles ? boundByGrids(incidence)
                                                                                     : boundByClasses(incidence);
}

} // namespace stablab
