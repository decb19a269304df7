#include "solver/exact/enumeration.h"

#include <algorithm>
#include <limits>

namespace stablab {
namespace {

/// Branches on the unstabbed shape with the fewest allowed lines. Once the branch for a line has been searched, that
/// line is barred from the sibling branches.
class Enumeration {
public:
    Enumeration(const Relaxation& relaxation, std::int64_t nodeLimit, double enough, const Stop& stop)
        : incidence_(relaxation.incidence), lp_(relaxation.lp), nodesLeft_(nodeLimit), enough_(enough), stop_(stop),
          best_(optimumFromRounding(relaxation, roundWith(halfMethod(), relaxation, {}))) {
        for (const Axis axis : axes) {
            barred_[axis].resize(incidence_.lines[axis].size());
            for (const double weight : incidence_.weights[axis])
                cheapest_ = std::min(cheapest_, weight);
        }
    }

    Optimum run() {
        std::vector<ShapeId> open;
        for (const ShapeId shape : incidence_.spans.ids())
            if (incidence_.stabbable(shape))
                open.push_back(shape);
        descend(open, 0);
        if (!givenUp())
            raiseLowerBound(best_, incidence_, best_.cost);
        return best_;
    }

private:
    bool givenUp() const { return nodesLeft_ < 0 || best_.cost < enough_; }

    void descend(const std::vector<ShapeId>& open, double cost) {
        if (open.empty()) {
            if (cost < best_.cost)
                record(cost);
            return;
        }
        double prices = 0;
        for (const ShapeId shape : open)
            prices += lp_.prices[shape];
        // In a continuous instance every cost is an integer, so a better solution must save at least one whole line.
        const double saving = incidence_.continuous ? 1 - 1e-6 : 1e-12 * best_.cost;
        if (best_.proven || cost + std::max(prices, cheapest_) > best_.cost - saving)
            return;
        if (--nodesLeft_ % 4096 == 0 && stop_.due())
            nodesLeft_ = -1;
        const std::vector<LineRef> choices = fewestChoices(open);
        std::vector<ShapeId> rest;
        for (const LineRef line : choices) {
            if (givenUp())
                break;
            rest.clear();
            std::copy_if(open.begin(), open.end(), std::back_inserter(rest),
                         [&](ShapeId shape) { return !incidence_.stabs(line, shape); });
            chosen_.push_back(line);
            descend(rest, cost + incidence_.weights[line.axis][line.id]);
            chosen_.pop_back();
            barred_[line.axis][line.id] = 1;
        }
        for (const LineRef line : choices)
            barred_[line.axis][line.id] = 0;
    }

    std::vector<LineRef> fewestChoices(const std::vector<ShapeId>& open) const {
        ShapeId tightest;
        int fewest = std::numeric_limits<int>::max();
        for (const ShapeId shape : open) {
            int count = 0;
            for (const Axis axis : axes)
                for (const LineId line : incidence_.spans[shape][axis])
                    count += 1 - barred_[axis][line];
            if (count < fewest) {
                fewest = count;
                tightest = shape;
            }
        }
        std::vector<LineRef> choices;
        for (const Axis axis : axes)
            for (const LineId line : incidence_.spans[tightest][axis])
                if (barred_[axis][line] == 0)
                    choices.push_back({axis, line});
        return choices;
    }

    void record(double cost) {
        best_ = {{}, cost, best_.lowerBound};
        for (const LineRef line : chosen_)
            best_.lines[line.axis].push_back(line.id);
        for (const Axis axis : axes)
            std::sort(best_.lines[axis].begin(), best_.lines[axis].end());
        raiseLowerBound(best_, incidence_, 0);
    }

    const Incidence& incidence_;
    const LpSolution& lp_;
    std::int64_t nodesLeft_;
    double enough_;
    const Stop& stop_;
    Optimum best_;
    double cheapest_ = std::numeric_limits<double>::max();
    PerAxis<PerLine<int>> barred_;
    std::vector<LineRef> chosen_;
};

} // namespace

Optimum enumerateOptimum(const Relaxation& relaxation, std::int64_t nodeLimit, double enough, const Stop& stop) {
    return Enumeration(relaxation, nodeLimit, enough, stop).run();
}

} // namespace stablab
