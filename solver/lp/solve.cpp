#include "solver/lp/solve.h"

#include "solver/least_in_range.h"
#include "solver/lp/approach.h"
#include "solver/lp/model.h"
#include "solver/lp/repair.h"
#include "solver/lp/working_set.h"

#include <algorithm>

namespace stablab {
namespace {

/// The same LP with its weights scaled to about 1, since the solvers' tolerances are absolute. If the weights span too
/// wide a range for that, the smallest are kept well above the tolerances and the largest exceed 1.
struct Rescaled {
    explicit Rescaled(const Incidence& original)
        : incidence{.kind = original.kind,
                    .continuous = original.continuous,
                    .weights = original.weights,
                    .spans = original.spans} {
        if (original.continuous)
            return;
        const PerAxis<LeastInRange> weights{LeastInRange(original.weights.x), LeastInRange(original.weights.y)};
        // Take the weight of each shape's cheapest line. The maximum of these weights is a lower bound on the LP value,
        // and their sum is an upper bound.
        double dearest = 0;
        double total = 0;
        for (const ShapeId shape : original.spans.ids())
            if (const Spans& spans = original.spans[shape]; original.stabbable(shape)) {
                const double cheapest = std::min(weights.x.least(spans.x).first, weights.y.least(spans.y).first);
                dearest = std::max(dearest, cheapest);
                total += cheapest;
            }
        constexpr double leastVisible = 1e-6;
        unit = dearest > 0 ? dearest : 1;
        for (const Axis axis : axes)
            for (const double weight : original.weights[axis])
                if (weight > 0)
                    unit = std::min(unit, weight / leastVisible);
        for (const Axis axis : axes)
            for (double& weight : incidence.weights[axis])
                // A line that weighs more than `total` is never used, so its weight can be capped.
                weight = weight > 0 && dearest == 0 ? 1 : std::min(weight / unit, 2 * total / unit + 1);
    }

    Guess restored(Guess guess) const {
        for (double& price : guess.prices)
            price *= unit;
        return guess;
    }

    Incidence incidence;
    double unit = 1;
};

Guess solveWhole(const Incidence& incidence, const Stop& stop) {
    Guess guess(incidence);
    const FullModel model(incidence);
    if (model.shapeOfRow.empty()) // Clp can crash on a model with no rows.
        return guess;
    Simplex simplex(stop);
    simplex.addColumns(model.columns);
    simplex.addRows(model.rows);
    simplex.solveDual();
    for (const Axis axis : axes)
        std::copy_n(simplex.values().begin() + model.firstColumn[axis], guess.values[axis].size(),
                    guess.values[axis].begin());
    for (std::size_t row = 0; row < model.shapeOfRow.size(); ++row)
        guess.prices[model.shapeOfRow[row]] = simplex.duals()[row];
    return guess;
}

/// Solves a large LP. The first-order method gives improving bounds, and then a warm start from which Clp finishes.
class LargeSolve {
public:
    LargeSolve(const Incidence& incidence, const LpOptions& options, std::function<void(const Guess&)> report)
        : incidence_(incidence), options_(options), report_(std::move(report)), repair_(incidence), best_(incidence) {}

    Guess run() {
        Approach approach(incidence_);
        std::int64_t binding = 0;
        do {
            approach.advance(options_.stop);
            offer(approach.guess());
            if (enough())
                return best_;
            binding = std::count_if(approach.guess().prices.begin(), approach.guess().prices.end(),
                                    [](double price) { return price > 0; });
        } while (!readyForClp(static_cast<double>(binding), approach.iterations()));

        WorkingSet clp(incidence_, options_.stop);
        if (!clp.seed(approach.guess()))
            return best_;
        while (clp.improve()) {
            if (options_.gap > 0)
                offer(clp.guess());
            if (enough())
                return best_;
        }
        return options_.stop.due() ? best_ : clp.guess();
    }

private:
    bool within(double gap) const { return upper_ <= (1 + gap) * lower_; }
    bool enough() const { return options_.stop.due() || (options_.gap > 0 && within(options_.gap)); }

    /// Clp's running time grows much faster with the size of the basis than the cost of a first-order iteration does.
    /// The larger the basis, the smaller the duality gap must therefore be before Clp takes over.
    bool readyForClp(double binding, int iterations) const {
        // Clp takes over at a gap of 1% for a basis of 250 shapes, and at 0.1% for 800.
        constexpr double gapTimesBasisSquared = 600;
        constexpr double widestGap = 1e-2;
        constexpr double narrowestGap = 2e-5; // Single precision gets no closer.
        // After this many iterations Clp takes over, even if the gap is still too wide.
        const double patience = std::min(2000 + 40 * binding, 1e5);
        return within(std::clamp(gapTimesBasisSquared / (binding * binding + 1), narrowestGap, widestGap)) ||
               iterations > patience;
    }

    /// Repairs a guess, and keeps the best primal solution and the best dual solution independently of each other.
    void offer(Guess guess) {
        if (const double upper = repair_.raiseValues(guess.values); upper < upper_) {
            upper_ = upper;
            best_.values = std::move(guess.values);
        }
        if (const double lower = repair_.lowerPrices(guess.prices); lower > lower_) {
            lower_ = lower;
            best_.prices = std::move(guess.prices);
        }
        // Reports are throttled, so that a quick solve sends none and a slow solve spends little time on them.
        if (options_.onProgress && nextReport_.due() && upper_ - lower_ < 0.6 * reportedGap_ && !enough()) {
            report_(best_);
            reportedGap_ = upper_ - lower_;
            nextReport_ = Stop().after(0.7);
        }
    }

    const Incidence& incidence_;
    const LpOptions& options_;
    std::function<void(const Guess&)> report_;
    Repair repair_;
    Guess best_;
    double upper_ = unbounded;
    double lower_ = 0;
    Stop nextReport_ = Stop().after(0.12);
    double reportedGap_ = unbounded;
};

} // namespace

LpSolution solveLp(const Incidence& incidence, const LpOptions& options) {
    const Rescaled problem(incidence);
    const auto certified = [&](Guess guess) { return certify(incidence, problem.restored(std::move(guess))); };
    // Up to this size Clp alone is quicker than setting up anything else.
    constexpr std::size_t mostShapesWhole = 250;
    constexpr std::int64_t mostEntriesWhole = 50'000;
    const bool small = incidence.spans.size() - incidence.unstabbable.size() <= mostShapesWhole &&
                       FullModel::sizeOf(incidence) <= mostEntriesWhole;
    if (small)
        return certified(solveWhole(problem.incidence, options.stop));
    return certified(LargeSolve(problem.incidence, options, [&](const Guess& guess) {
                         options.onProgress(certified(guess));
                     }).run());
}

} // namespace stablab
