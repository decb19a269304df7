#include "solver/rounding/best.h"

#include "solver/rounding/outcomes.h"
#include "solver/rounding/rounding.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <queue>

namespace stablab {
namespace {

using CellPair = PerAxis<int>;

/// A cost split into a part that can only fall and a part that can only rise as either cell index grows.
struct SplitCost {
    double falling = 0;
    double rising = 0;
};

/// A rectangle of cell pairs from `low` to `high` inclusive, with a lower bound `floor` on their costs.
struct CellBox {
    CellPair low;
    CellPair high;
    double floor = 0;
    bool operator<(const CellBox& than) const { return floor > than.floor; }
};

class ThresholdSearch {
public:
    ThresholdSearch(const Method& method, const Relaxation& relaxation, const PerAxis<std::optional<double>>& fixed)
        : method_(method), relaxation_(relaxation), fixed_(fixed),
          linked_(method.freedom(relaxation.incidence.kind) == Freedom::Complementary) {
        for (const Axis axis : axes)
            if (!fixed[axis] && !linked_)
                cells_[axis] = cellsOf(method, relaxation, axis);
        if (linked_)
            cells_.x = linkedCellsOf(method, relaxation, Axis::X);
    }

    BestThresholds run(const Stop& stop) {
        // An evaluation costs O(n + m). A budget of evaluations, unlike a time limit, gives the same result on every
        // machine.
        const Incidence& incidence = relaxation_.incidence;
        const std::size_t size = incidence.spans.size() + incidence.lines.x.size() + incidence.lines.y.size();
        const std::size_t allowance = 24 + (size > 1000 ? 300'000 : 8'000'000) / (size + 1);
        const double promised = fixed_.x || fixed_.y ? std::numeric_limits<double>::max()
                                                     : method_.guarantee(incidence) * relaxation_.lp.value();
        evaluate(leastBoundPair());
        offer({{0, 0}, {cells_.x.count() - 1, cells_.y.count() - 1}});
        while (!open_.empty() && promising(open_.top().floor)) {
            if (stop.requested() || (evaluated_.size() >= allowance && bestCost_ <= promised))
                return {best_, false};
            const CellBox box = open_.top();
            open_.pop();
            const Axis axis = box.high.y - box.low.y > box.high.x - box.low.x ? Axis::Y : Axis::X;
            CellBox lower = box;
            CellBox upper = box;
            lower.high[axis] = (box.low[axis] + box.high[axis]) / 2;
            upper.low[axis] = lower.high[axis] + 1;
            offer(lower);
            offer(upper);
        }
        return {best_, true};
    }

private:
    Thresholds thresholdsOf(CellPair pair) const {
        if (linked_)
            return linkedThresholds(method_, Axis::X, cells_.x.inside(pair.x));
        return {fixed_.x.value_or(cells_.x.inside(pair.x)), fixed_.y.value_or(cells_.y.inside(pair.y))};
    }

    double slack() const { return 1e-14 * relaxation_.lp.value(); }

    /// Whether a box with this lower bound is worth searching. On small instances, boxes that can at best tie with the
    /// best cost are searched too, so that the tie goes to the thresholds with the least `boundOf`.
    bool promising(double floor) const {
        constexpr std::int64_t few = 400;
        return std::int64_t{cells_.x.count()} * cells_.y.count() <= few && relaxation_.incidence.spans.size() <= 100
                   ? floor <= bestCost_ + slack()
                   : floor < bestCost_ - slack();
    }

    void offer(CellBox box) {
        box.floor = evaluate(box.high).falling;
        box.floor += evaluate(box.low).rising;
        if (box.low != box.high)
            open_.push(box);
    }

    SplitCost evaluate(CellPair pair) {
        const auto [entry, isNew] = evaluated_.try_emplace({pair.x, pair.y});
        SplitCost& split = entry->second;
        if (!isNew)
            return split;
        const Incidence& incidence = relaxation_.incidence;
        const Thresholds tau = thresholdsOf(pair);
        const Plan plan = method_.plan(relaxation_, tau);
        for (const Axis axis : axes) {
            split.falling += incidence.weightOf(axis, plan[axis].taken);
            (linked_ && axis == Axis::X ? split.falling : split.rising) +=
                cheapestNet(incidence, axis, plan[axis].netShapes).cost;
        }
        const double cost = split.falling + split.rising;
        const double bound = boundOf(incidence, plan);
        if (cost < bestCost_ - slack() || (cost <= bestCost_ + slack() && bound < bestBound_ - slack())) {
            best_ = tau;
            bestCost_ = cost;
            bestBound_ = bound;
        }
        return split;
    }

    /// The search's starting point: the cell pair with the least proven bound, among an evenly spaced sample if there
    /// are many cells.
    CellPair leastBoundPair() const {
        const PerAxis<double>& weight = relaxation_.lp.weight;
        if (linked_) { // w(x)/τ + w(y)/(1 − τ) is least where τ : 1 − τ = √w(x) : √w(y).
            const double roots = std::sqrt(weight.x) + std::sqrt(weight.y);
            return {cells_.x.cellOf(roots > 0 ? std::sqrt(weight.x) / roots : 0.5), 0};
        }
        struct Sample {
            int cell;
            double tau;
            double taken;
            double rest;
        };
        PerAxis<std::vector<Sample>> samples;
        for (const Axis axis : axes) {
            const Cells coarse = cells_[axis].coarsened(32);
            for (int i = 0; i < coarse.count(); ++i) {
                const int cell = cells_[axis].cellOf(coarse.inside(i));
                const double tau = thresholdsOf(CellPair::oriented(axis, cell, 0))[axis];
                const AxisPlan plan = takeByThreshold(relaxation_, axis, tau);
                samples[axis].push_back({cell, tau, relaxation_.incidence.weightOf(axis, plan.taken), plan.netWeight});
            }
        }
        CellPair best;
        double least = std::numeric_limits<double>::infinity();
        for (const Sample& x : samples.x)
            for (const Sample& y : samples.y)
                if (const double bound = x.taken + y.taken + x.rest / (1 - y.tau) + y.rest / (1 - x.tau);
                    bound < least) {
                    least = bound;
                    best = {x.cell, y.cell};
                }
        return best;
    }

    const Method& method_;
    const Relaxation& relaxation_;
    PerAxis<std::optional<double>> fixed_;
    bool linked_;
    PerAxis<Cells> cells_;
    std::map<std::pair<int, int>, SplitCost> evaluated_;
    std::priority_queue<CellBox> open_;
    Thresholds best_;
    double bestCost_ = std::numeric_limits<double>::infinity();
    double bestBound_ = std::numeric_limits<double>::infinity();
};

} // namespace

BestThresholds bestThresholds(const Method& method, const Relaxation& relaxation,
                              const PerAxis<std::optional<double>>& fixed, const Stop& stop) {
    return ThresholdSearch(method, relaxation, fixed).run(stop);
}

} // namespace stablab
