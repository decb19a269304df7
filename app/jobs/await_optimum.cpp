#include "app/jobs/await_optimum.h"

#include "solver/lp/solve.h"

#include <QElapsedTimer>
#include <QEventLoop>

namespace stablab {

void awaitOptimum(OptimumProcess& process, const SolvedLp& solved, const Optimum& start, double seconds,
                  const Stop& stop) {
    QEventLoop loop;
    QObject::connect(&process, &OptimumProcess::changed, &loop, [&] {
        if (!process.running())
            loop.quit();
    });
    QTimer watch;
    watch.callOnTimeout([&] {
        if (stop.due())
            process.cancel();
    });
    watch.start(100);
    process.start(solved, start, seconds);
    if (process.running())
        loop.exec();
}

Optimum startingOptimum(const SolvedLp& solved) {
    if (solved.corner)
        return startingOptimum(withSolution(solved, {}));
    return optimumFromRounding(solved.relaxation(), roundingFor(solved, defaultMethod(solved.incidence())));
}

double secondsForOptimum(const Incidence& incidence, bool drawn) {
    constexpr int mostShapesUnasked = 150;
    return drawn ? 60 : incidence.spans.count() <= mostShapesUnasked ? 10 : 0;
}

Optimum findOptimum(const SolvedLp& solved, double seconds, const Stop& stop) {
    if (solved.corner)
        return findOptimum(withSolution(solved, {}), seconds, stop);
    OptimumProcess process;
    awaitOptimum(process, solved, startingOptimum(solved), seconds, stop);
    return process.best();
}

std::variant<LinePositions, QString> cheapestLines(const Drawing& drawing, double seconds, const Stop& stop) {
    QElapsedTimer clock;
    clock.start();
    const SolvedLp solved = solveInstance(drawing.instance(), {.stop = stop.after(seconds)});
    if (!solved.incidence().unstabbable.empty())
        return QString("no given line stabs some of the shapes");
    OptimumProcess process;
    awaitOptimum(process, solved, startingOptimum(solved), seconds - static_cast<double>(clock.elapsed()) / 1000, stop);
    if (!process.best().proven)
        return process.shortfall();
    return positionsOf(solved.incidence(), process.best().lines);
}

} // namespace stablab
