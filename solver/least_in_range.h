#pragma once

#include "geometry/ids.h"

#include <algorithm>
#include <limits>

namespace stablab {

/// Finds the least key in a range of lines in O(log m).
class LeastInRange {
public:
    explicit LeastInRange(const PerLine<double>& keys) : size_(keys.count()), tree_(2 * keys.size()) {
        for (const LineId line : keys.ids())
            tree_[size_ + line.index] = {keys[line], line};
        for (int node = size_ - 1; node > 0; --node)
            tree_[node] = std::min(tree_[2 * node], tree_[2 * node + 1]);
    }

    /// The key is infinite if the range is empty.
    std::pair<double, LineId> least(LineRange range) const {
        std::pair<double, LineId> best{std::numeric_limits<double>::infinity(), range.first};
        for (int low = range.first.index + size_, high = range.stop.index + size_; low < high; low /= 2, high /= 2) {
            if (low % 2 == 1)
                best = std::min(best, tree_[low++]);
            if (high % 2 == 1)
                best = std::min(best, tree_[--high]);
        }
        return best;
    }

private:
    int size_;
    std::vector<std::pair<double, LineId>> tree_;
};

} // namespace stablab
