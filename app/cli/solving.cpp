#include "app/cli/solving.h"

#include "app/cli/console.h"
#include "app/cli/input.h"
#include "app/files/disk.h"
#include "app/files/file_error.h"
#include "app/files/phrases.h"
#include "app/files/pinning.h"
#include "app/jobs/await_optimum.h"
#include "app/teaching/method_wording.h"
#include "solver/lp/solve.h"
#include "solver/theory/distribution.h"

#include <limits>

namespace stablab {
namespace {

QStringList methodChoices() {
    QStringList names{"auto"};
    for (const Method* method : allMethods())
        names << nameOf(*method);
    return names;
}

double secondsSince(Stop::Clock::time_point start) {
    return std::chrono::duration<double>(Stop::Clock::now() - start).count();
}

Rounding roundAsRequested(const SolvedLp& solved, const Method& method, const SolveRequest& request) {
    if (request.seed) {
        const double u = Random(*request.seed).uniform();
        const Thresholds tau = request.randomGrid ? drawFrom(bestDistribution(*request.randomGrid)->withCoin(), u)
                                                  : method.randomThresholds(solved.incidence().kind, u);
        return roundingAt(solved, method, tau, ThresholdOrigin::Random, request.prune);
    }
    Rounding rounding = roundingFor(solved, method, request.tau, request.prune);
    if ((request.tau.x || request.tau.y) && rounding.origin == ThresholdOrigin::Best &&
        method.freedom(solved.incidence().kind) != Freedom::None)
        warn(QString("on these shapes the method %1 uses only --tau-%2, so it takes the best threshold")
                 .arg(nameOf(method), request.tau.x ? "y" : "x"));
    return rounding;
}

void addOptimum(SolveReport& report, double seconds) {
    OptimumProcess process;
    QObject::connect(&process, &OptimumProcess::changed, &process, [&] {
        showProgress(QString("The optimum lies from %1 to %2")
                         .arg(boundText(process.best().lowerBound, Claim::AtLeast), costText(process.best().cost)));
    });
    if (report.solved.corner) { // The search for the optimum uses the LP without pins, whichever solution was rounded.
        const SolvedLp plain = withSolution(report.solved, {});
        awaitOptimum(process, plain, startingOptimum(plain), seconds);
    } else {
        awaitOptimum(process, report.solved, optimumFromRounding(report.solved.relaxation(), report.rounding), seconds);
    }
    report.optimum = process.best();
    report.shortfall = process.shortfall();
}

} // namespace

std::vector<OptionSpec> solveOptions() {
    std::vector<OptionSpec> options{
        {{"method"}, "NAME", methodChoices().join(", ") + " (default auto)"},
        {{"solution"}, "KIND", "which optimal solution is rounded: corner (default) or even"},
        {{"tau-x"}, "T", "threshold for the vertical lines, strictly between 0 and 1"},
        {{"tau-y"}, "T", "threshold for the horizontal lines"},
        {{"random"}, "SEED", "draw the thresholds from the paper's distribution"},
        {{"random-grid"}, "N", "for segments, draw them from the best one on a grid of N"},
        {{"prune"}, "", "drop lines that are not needed, dearest first"},
        {{"exact"}, "", "also find the true optimum (for up to 60 s by default)"},
        {{"gap"}, "G", "stop once the LP is proven within the share G, such as 0.01"},
        {{"time-limit"}, "SECONDS", "stop then, with a feasible answer and true bounds"}};
    std::ranges::copy(inputOptions(), std::back_inserter(options));
    return options;
}

SolveRequest::SolveRequest(const Arguments& arguments)
    : method(findMethod(arguments.choice("method", methodChoices(), "auto").toStdString())),
      tau{arguments.real("tau-x", 0, 1), arguments.real("tau-y", 0, 1)}, seed(arguments.seed("random")),
      randomGrid(arguments.integer("random-grid", 2, largestDistributionGrid)), prune(arguments.has("prune")),
      exact(arguments.has("exact")),
      gap(arguments.real("gap", 0, std::numeric_limits<double>::infinity(), true).value_or(0)),
      seconds(arguments.real("time-limit", 0, std::numeric_limits<double>::infinity(), true)) {
    if (arguments.has("solution"))
        solution =
            arguments.choice("solution", {"corner", "even"}) == "even" ? SolutionKind::Even : SolutionKind::Corner;
    if (seed)
        arguments.forbid({"tau-x", "tau-y"}, "--random");
    else if (randomGrid)
        throw UsageError("--random-grid needs --random SEED");
}

void requireFeasible(const Incidence& incidence, const DrawingFile& file, const QString& path) {
    if (incidence.unstabbable.empty())
        return;
    const ShapeId first = incidence.unstabbable.front();
    const Shape& box = file.drawing.shapes[first].box;
    const auto others = static_cast<qsizetype>(incidence.unstabbable.size()) - 1;
    const QString place = QString(": line %1: shapes[%2]").arg(file.shapeLines[first]).arg(first.index);
    const QString extent = QString("x = [%1, %2], y = [%3, %4]")
                               .arg(exactly(box.x.low), exactly(box.x.high), exactly(box.y.low), exactly(box.y.high));
    const QString cause = others > 0 ? byCount(others, "infeasible: no listed line stabs the shape at %1, nor %n other",
                                               "infeasible: no listed line stabs the shape at %1, nor %n others")
                                     : "infeasible: no listed line stabs the shape at %1";
    throw FileError(displayName(path) + place + ": " + cause.arg(extent));
}

void requireChoice(const Drawing& drawing, const QString& name, const SolveRequest& request) {
    if (!drawing.info.pins.fault.isEmpty())
        throw FileError(name + ": " + drawing.info.pins.fault);
    if (request.solution == SolutionKind::Even && drawing.shapes.count() > mostShapesEven)
        throw UsageError(QString("%1: --solution even takes at most %2 shapes, and this drawing has %3")
                             .arg(name)
                             .arg(mostShapesEven)
                             .arg(grouped(drawing.shapes.count())));
}

SolveReport solveFile(const DrawingFile& file, const QString& path, const SolveRequest& request, SolutionKind saved) {
    requireChoice(file.drawing, displayName(path), request);
    const auto instance = std::make_shared<const Instance>(file.drawing.instance());
    const auto shared = std::make_shared<const Incidence>(buildIncidence(*instance));
    const Incidence& incidence = *shared;
    requireFeasible(incidence, file, path);
    const Method& method = request.method != nullptr ? *request.method : defaultMethod(incidence);
    if (!method.appliesTo(incidence.kind))
        throw UsageError(
            QString("%1: %2 Use --method %3.")
                .arg(displayName(path), whyNotApplicable(method, incidence), nameOf(defaultMethod(incidence))));
    if (request.randomGrid && &method != &segmentsMethod())
        throw UsageError("--random-grid goes only with the method segments");

    LpOptions options{.gap = request.gap};
    if (request.seconds)
        options.stop = Stop().after(*request.seconds - secondsSince(request.started));
    if (showsProgress())
        options.onProgress = [](const LpSolution& lp) {
            showProgress(QString("The LP lies from %1 to %2")
                             .arg(boundText(lp.lowerBound, Claim::AtLeast), boundText(lp.value(), Claim::AtMost)));
        };
    SolveReport report{{instance, shared, solveLp(incidence, options)}};
    const SolutionChoice choice{request.solution.value_or(saved), pinsOf(file.drawing, incidence)};
    if (!choice.pins.empty() || incidence.spans.count() <= mostShapesEven)
        report.solved = withSolution(report.solved, choice);
    if (report.solved.choice.kind != choice.kind)
        warn(displayName(path) + ": the even solution could not be found and certified, so the corner is used");
    report.rounding = roundAsRequested(report.solved, method, request);
    if (request.exact)
        addOptimum(report, request.seconds ? *request.seconds - secondsSince(request.started) : standardCbcSeconds);
    showProgress({});
    return report;
}

} // namespace stablab
