#pragma once

#include "solver/control.h"
#include "solver/theory/families.h"

#include <array>
#include <functional>

namespace stablab {

inline constexpr int mostWorstLevels = 10;

struct WorstFamily {
    IntervalFamily family;
    /// What it is worth. No family of as many levels is worth more.
    Rational gamma;
    std::int64_t nodes = 0;

    /// Whether `family` is one, and is worth `gamma`.
    bool isAttained() const;
};

/// Why no family in one leaf of the search is worth more than a bound. The columns, all in [0, 1], are each interval's
/// two ends, level by level, and then each level's least length, whose sum is the worth.
struct LeafProof {
    /// The column `more` is at least the sum of the others.
    struct Row {
        int more;
        int less;
        int alsoLess = -1;
        bool operator==(const Row&) const = default;
    };
    /// The root of the search, with no weights yet.
    static LeafProof ofEveryFamily(int levels);
    /// The first interval has both its ends before those of the second.
    static std::array<Row, 2> inOrder(int first, int second);

    int levels = 0;
    /// Those of every family, and then two for each branch on the way to the leaf.
    std::vector<Row> rows;
    /// The dual solution: one for each row, over `scale`.
    std::vector<std::int64_t> weights;
    std::int64_t scale = 1;

    bool proves(const Rational& bound) const;
};

/// By branch and bound over the order of the intervals, with each leaf's bound checked exactly. A level more takes
/// about thirty times as long. `progress` gets a rough share from 0 to 1. Nothing if stopped. Throws SolverError.
std::optional<WorstFamily> worstFamily(int levels, const Stop& stop = {},
                                       const std::function<void(double)>& progress = {},
                                       const std::function<void(const LeafProof&)>& onLeaf = {});

} // namespace stablab
