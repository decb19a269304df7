#include "solver/exact/core.h"
#include "solver/exact/local_search.h"
#include "solver/exact/optimum.h"
#include "solver/lp/model.h"

#include <CbcEventHandler.hpp>
#include <CbcModel.hpp>
#include <OsiClpSolverInterface.hpp>

#include <algorithm>
#include <cmath>

namespace stablab {
namespace {

/// Keeps the best solution that Cbc has shown. Each is checked against the incidence before it counts.
struct CbcProgress {
    const Incidence& incidence;
    const FullModel& model;
    double costScale;
    Optimum best;
    const std::function<void(const Optimum&)>& report;

    bool takeSolution(const double* values) {
        Plan plan;
        for (const Axis axis : axes)
            for (const LineId line : incidence.weights[axis].ids())
                if (values[model.firstColumn[axis] + line.index] > 0.5)
                    plan[axis].taken.push_back(line);
        const LineSet lines{plan.x.taken, plan.y.taken};
        if (!shapesLeft(incidence, plan).empty())
            return false;
        if (incidence.weightOf(lines) < best.cost)
            best = {lines, incidence.weightOf(lines), best.lowerBound};
        return true;
    }

    void observe(const CbcModel& cbc, bool boundIsValid) {
        const Optimum before{{}, best.cost, best.lowerBound};
        if (cbc.bestSolution() != nullptr && cbc.getObjValue() / costScale < best.cost * (1 - 1e-13))
            takeSolution(cbc.bestSolution());
        raiseLowerBound(best, incidence, boundIsValid ? cbc.getBestPossibleObjValue() / costScale * (1 - 1e-7) : 0);
        if (report && (best.cost < before.cost || best.lowerBound > before.lowerBound * 1.001))
            report(best);
    }
};

class CbcWatcher : public CbcEventHandler {
public:
    CbcWatcher(CbcProgress& progress, Stop limit) : progress_(&progress), limit_(std::move(limit)) {}
    CbcEventHandler* clone() const override { return new CbcWatcher(*this); }

    using CbcEventHandler::event;
    CbcAction event(CbcEvent which) override {
        if (model_->parentModel() == nullptr) // Cbc's heuristics solve submodels whose columns differ from ours.
            progress_->observe(*model_, which == treeStatus);
        return limit_.due() || progress_->best.proven ? stop : noAction;
    }

private:
    CbcProgress* progress_;
    Stop limit_;
};

Optimum branchAndBound(const Incidence& incidence, Optimum start, const Stop& stop,
                       const std::function<void(const Optimum&)>& onProgress) {
    FullModel model(incidence);
    // Cbc's tolerances are absolute, so fractional costs are scaled up as far as Cbc can handle. A line that costs more
    // than the starting solution is never used, so its cost can be capped.
    const bool whole = std::all_of(model.columns.cost.begin(), model.columns.cost.end(),
                                   [](double cost) { return cost == std::floor(cost); });
    const double costScale = whole ? 1 : 1e8 / start.cost; // Cbc exploits integer costs, so those stay unscaled.
    for (double& cost : model.columns.cost)
        cost = std::min(cost, 2 * start.cost) * costScale;
    std::fill(model.columns.upper.begin(), model.columns.upper.end(), 1);

    Simplex simplex;
    simplex.addColumns(model.columns);
    simplex.addRows(model.rows);
    simplex.solveDual();
    simplex.clp().setPrimalTolerance(1e-7);
    simplex.clp().setDualTolerance(1e-7);
    OsiClpSolverInterface solver(&simplex.clp());
    solver.messageHandler()->setLogLevel(0);
    for (int column = 0; column < model.columns.count(); ++column)
        solver.setInteger(column);

    // With a good incumbent, reduced-cost fixing does most of the work. Cutting planes and extensive strong branching
    // cost more time than they save.
    constexpr int branchesTried = 2;
    constexpr int pivotsPerTry = 20;
    solver.setIntParam(OsiMaxNumIterationHotStart, pivotsPerTry);
    CbcModel cbc(solver);
    cbc.setLogLevel(0);
    cbc.setNumberStrong(branchesTried);
    cbc.setNumberBeforeTrust(1);
    std::vector<double> known(model.columns.count());
    for (const Axis axis : axes)
        for (const LineId line : start.lines[axis])
            known[model.firstColumn[axis] + line.index] = 1;
    cbc.setBestSolution(known.data(), model.columns.count(), start.cost * costScale);

    CbcProgress progress{incidence, model, costScale, std::move(start), onProgress};
    const CbcWatcher watcher(progress, stop);
    cbc.passInEventHandler(&watcher);
    cbc.initialSolve();
    cbc.branchAndBound();
    const bool sound = cbc.bestSolution() != nullptr && progress.takeSolution(cbc.bestSolution());
    raiseLowerBound(progress.best, incidence, sound && cbc.isProvenOptimal() ? progress.best.cost : 0);
    return progress.best;
}

} // namespace

Optimum solveWithCbc(const Incidence& incidence, Optimum start, const Stop& stop,
                     const std::function<void(const Optimum&)>& onProgress) {
    if (start.proven || !fitsCbc(incidence))
        return start;
    const Core core(incidence);
    const Incidence& part = core.incidence();
    const auto extended = [&](Optimum optimum) {
        optimum.lines = core.extended(optimum.lines);
        return optimum;
    };
    const auto report = [&](const Optimum& optimum) {
        if (onProgress)
            onProgress(extended(optimum));
    };
    Optimum best;
    const auto adopt = [&](const LineSet& lines) {
        best = {lines, part.weightOf(lines)};
        raiseLowerBound(best, part, start.lowerBound);
        report(best);
        return !best.proven && !stop.due();
    };
    constexpr std::int64_t visitsPerEntry = 1000;
    constexpr std::int64_t mostVisits = 500'000'000; // About two seconds.
    if (const LineSet lines = core.restricted(start.lines); adopt(lines))
        searchLocally(part, lines, std::min(visitsPerEntry * FullModel::sizeOf(part), mostVisits), adopt);
    return extended(best.proven || stop.due() ? best : branchAndBound(part, best, stop, report));
}

} // namespace stablab
