#include "solver/bounds/known.h"

#include "solver/bounds/counting.h"
#include "solver/rounding/solved_lp.h"
#include "solver/theory/thresholds.h"

#include <string_view>

namespace stablab {
namespace {

KnownBounds::Witness witnessFor(Kind kind) {
    const MassDesign design = hardestDesign(kind);
    const SolvedLp solved = solveInstance(design.instance());
    const Rational lp(design.total(), design.whole);
    if (solved.lp.value() > lp.toDouble() + 1e-7)
        throw SolverError("a witness's LP is above its masses");
    return {design, solved.incidence().spans.count(), countingBound(solved.incidence()), lp};
}

} // namespace

MassDesign hardestDesign(Kind kind) {
    MassDesign design{kind, 40, kind == Kind::UnitSquares ? 12 : 14};
    if (kind == Kind::UnitSquares) {
        design.masses.x = {{0, 2},   {39, 3},  {74, 4},  {79, 1},  {114, 5}, {152, 3}, {192, 3},
                           {230, 4}, {231, 2}, {270, 5}, {307, 1}, {310, 3}, {343, 3}, {376, 1}};
    } else {
        for (const char digit : std::string_view("6123244232167557622211244123226"))
            design.masses.x.push_back({design.side * static_cast<int>(design.masses.x.size()), digit - '0'});
    }
    design.masses.y = design.masses.x;
    return design;
}

IntervalFamily counterexampleFamily() {
    const std::vector<std::vector<int>> eighths{{31},
                                                {23, 38},
                                                {16, 30, 39},
                                                {15, 24, 36, 46},
                                                {8, 18, 27, 36, 46},
                                                {8, 18, 27, 36, 45, 54},
                                                {0, 9, 18, 27, 36, 45, 54}};
    IntervalFamily family;
    for (const std::vector<int>& level : eighths) {
        family.emplace_back();
        for (const int left : level)
            family.back().emplace_back(left, 8);
    }
    return family;
}

UpperBounds findUpperBounds(int levels, const std::function<void(double)>& progress) {
    constexpr int grid = 300;
    return {*worstFamily(levels, {}, progress), *bestDistribution(grid)};
}

KnownBounds boundsWith(const UpperBounds& upper) {
    constexpr int paperLevels = 5;
    return KnownBounds{.squaresWitness = witnessFor(Kind::UnitSquares),
                       .segmentsWitness = witnessFor(Kind::Segments),
                       .family = upper.family,
                       .distribution = upper.distribution,
                       .paperSquaresUpper = blockRatio(paperLevels),
                       .paperSegmentsLower = balancedRho().value,
                       .paperSegmentsUpper = worstLineValue({}).value};
}

} // namespace stablab
