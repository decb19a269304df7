#include "solver/rounding/cost_map.h"

#include "solver/rounding/draws.h"
#include "solver/rounding/rounding.h"

#include <algorithm>
#include <cmath>

namespace stablab {

double effortOfMap(const Method& method, const Relaxation& relaxation) {
    double effort = relaxation.incidence.spans.count() + 20;
    for (const Axis axis : axes)
        effort *= cellsOf(method, relaxation, axis).count();
    return effort;
}

CostMap mapCosts(const Method& method, const Relaxation& relaxation, const Stop& stop) {
    const Freedom freedom = method.freedom(relaxation.incidence.kind);
    const int allowance = std::clamp(3'000'000 / (relaxation.incidence.spans.count() + 1), 100, 2304);
    const int longest = std::min(allowance, 200);
    const bool plane = uses(freedom, Axis::X) && uses(freedom, Axis::Y);
    CostMap map;
    const auto thinned = [&](const Cells& cells, int most) {
        map.sampled = map.sampled || cells.count() > most;
        return cells.coarsened(most);
    };
    for (const Axis axis : axes)
        map.cells[axis] =
            thinned(cellsOf(method, relaxation, axis), plane ? static_cast<int>(std::sqrt(allowance)) : longest);
    for (int y = 0; y < map.cells.y.count(); ++y)
        for (int x = 0; x < map.cells.x.count() && !stop.due(); ++x) {
            const Rounding rounding = roundWith(method, relaxation, {map.cells.x.inside(x), map.cells.y.inside(y)});
            map.entries.push_back({rounding.cost, !rounding.missed.empty()});
        }
    if (freedom == Freedom::Complementary) {
        map.linkedCells = thinned(linkedCellsOf(method, relaxation, Axis::X), longest);
        for (int cell = 0; cell < map.linkedCells.count() && !stop.due(); ++cell)
            map.linkedCosts.push_back(
                costAt(method, relaxation, linkedThresholds(method, Axis::X, map.linkedCells.inside(cell))));
    }
    map.mean = costDistribution(method, relaxation, outcomeDistribution(method, relaxation), stop).expectation();
    return map;
}

} // namespace stablab
