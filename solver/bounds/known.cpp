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
    MassDesign design{kind, 40, kind == Kind::UnitSquares ? 8 : 12};
    if (kind == Kind::UnitSquares) {
        design.masses.x = {{0, 2},   {35, 1},  {37, 1},  {75, 3},  {113, 1}, {115, 2}, {153, 2},
                           {193, 1}, {233, 1}, {273, 2}, {311, 2}, {313, 1}, {351, 3}, {389, 2},
                           {391, 2}, {429, 2}, {431, 1}, {463, 1}, {469, 4}};
    } else {
        for (const char digit : std::string_view("55556666666652223313115522233131155222331311552223"
                                                 "313115513351433145122231215612324423216612324423216"))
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

std::optional<KnownBounds> computeBounds(int levels, const Stop& stop, const std::function<void(double)>& progress) {
    constexpr int grid = 300;
    constexpr int paperLevels = 5;
    const std::optional<WorstFamily> family = worstFamily(levels, stop, progress);
    const std::optional<GridDistribution> distribution = family ? bestDistribution(grid, stop) : std::nullopt;
    if (!family || !distribution)
        return std::nullopt;
    return KnownBounds{.squaresWitness = witnessFor(Kind::UnitSquares),
                       .segmentsWitness = witnessFor(Kind::Segments),
                       .family = *family,
                       .distribution = *distribution,
                       .paperSquaresUpper = blockRatio(paperLevels),
                       .paperSegmentsLower = balancedRho().value,
                       .paperSegmentsUpper = worstLineValue({}).value};
}

} // namespace stablab
