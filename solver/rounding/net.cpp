#include "solver/rounding/net.h"

#include <algorithm>
#include <deque>
#include <functional>

namespace stablab {
namespace {

/// Among the shapes whose span ends at a given line, the shape whose span starts latest. Any line that stabs this shape
/// also stabs the others.
struct Demand {
    int first = -1; ///< Its first line, or −1 if no shape ends here.
    ShapeId shape;
};

/// Goes along the axis, and when a shape is about to end unstabbed takes the last allowed line before its end.
template <class Allowed>
Net greedyNet(const PerLine<Demand>& demands, const PerLine<double>& weights, Allowed allowed) {
    Net net;
    int taken = -1;
    LineId latest;
    for (const LineId line : demands.ids()) {
        if (allowed(line))
            latest = line;
        if (demands[line].first > taken) {
            taken = latest.index;
            net.steps.push_back({latest, demands[line].shape});
            net.cost += weights[latest];
        }
    }
    return net;
}

/// The dynamic programme for unequal weights. The cost of line j is the least weight of a set of lines that has j as
/// its last line and stabs every shape that ends before j. The best predecessor of j is a sliding-window minimum, which
/// a monotone deque maintains.
PerLine<char> cheapestLines(const PerLine<Demand>& demands, const PerLine<double>& weights) {
    struct Option {
        int line;
        double cost;
    };
    std::deque<Option> window{{-1, 0}};
    PerLine<int> before(demands.size());
    for (const LineId line : demands.ids()) {
        before[line] = window.front().line;
        const double cost = window.front().cost + weights[line];
        while (!window.empty() && window.back().cost > cost)
            window.pop_back();
        window.push_back({line.index, cost});
        while (window.front().line < demands[line].first)
            window.pop_front();
    }
    PerLine<char> chosen(demands.size());
    for (int line = window.front().line; line >= 0; line = before[LineId(line)])
        chosen[LineId(line)] = 1;
    return chosen;
}

} // namespace

bool hasEqualWeights(const Incidence& incidence, Axis axis) {
    const PerLine<double>& weights = incidence.weights[axis];
    return incidence.continuous ||
           std::adjacent_find(weights.begin(), weights.end(), std::not_equal_to()) == weights.end();
}

Net cheapestNet(const Incidence& incidence, Axis axis, const std::vector<ShapeId>& shapes) {
    const PerLine<double>& weights = incidence.weights[axis];
    PerLine<Demand> demands(weights.size());
    for (const ShapeId shape : shapes) {
        const LineRange span = incidence.spans[shape][axis];
        if (!span.empty() && span.first.index > demands[span.stop - 1].first)
            demands[span.stop - 1] = {span.first.index, shape};
    }
    if (hasEqualWeights(incidence, axis))
        return greedyNet(demands, weights, [](LineId) { return true; });
    // A greedy pass restricted to the optimal lines finds, for each line, the shape that makes it necessary.
    const PerLine<char> chosen = cheapestLines(demands, weights);
    return greedyNet(demands, weights, [&](LineId line) { return chosen[line] != 0; });
}

} // namespace stablab
