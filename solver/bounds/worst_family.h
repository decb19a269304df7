#pragma once

#include "solver/control.h"
#include "solver/theory/families.h"

#include <array>
#include <functional>

namespace stablab {

inline constexpr int mostWorstLevels = 10;

struct WorstFamily {
    IntervalFamily family;
    /// The family's value γ, as in `solveFamily`. No family with the same number of levels has a larger value.
    Rational gamma;
    std::int64_t nodes = 0;

    /// Whether `family` is a valid family and its LP has the value `gamma`.
    bool isAttained() const;
};

/// A dual certificate that no family in one leaf of the search has γ above a given bound. The LP's columns all lie in
/// [0, 1]. They are the two ends of each interval, level by level, followed by the least interval length of each level.
/// Lengths are measured in mass, and the objective γ is the sum of those least lengths.
struct LeafProof {
    /// The constraint that column `more` is at least column `less`, plus column `alsoLess` unless that index is −1.
    struct Row {
        int more;
        int less;
        int alsoLess = -1;
        bool operator==(const Row&) const = default;
    };
    /// The rows that every family satisfies, which form the root of the search. The weights are left empty.
    static LeafProof ofEveryFamily(int levels);
    /// The two rows which require that interval `first` starts and ends no later than interval `second`.
    static std::array<Row, 2> inOrder(int first, int second);

    int levels = 0;
    /// The rows of `ofEveryFamily`, followed by two rows for each branch on the path to the leaf.
    std::vector<Row> rows;
    /// The dual variable of each row, as a numerator over `scale`.
    std::vector<std::int64_t> weights;
    std::int64_t scale = 1;

    bool proves(const Rational& bound) const;
};

/// Finds the family with the largest γ by branch and bound over the order of the intervals, and checks each leaf's
/// bound exactly. Each additional level multiplies the time by about thirty. `progress` receives a rough completed
/// fraction from 0 to 1. Returns nothing if stopped. Throws SolverError.
std::optional<WorstFamily> worstFamily(int levels, const Stop& stop = {},
                                       const std::function<void(double)>& progress = {},
                                       const std::function<void(const LeafProof&)>& onLeaf = {});

} // namespace stablab
