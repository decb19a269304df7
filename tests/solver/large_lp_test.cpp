#include "geometry/generators.h"
#include "solver/lp/approach.h"
#include "solver/lp/working_set.h"
#include "tests/support/brute_force.h"
#include "tests/support/testing.h"

namespace stablab {

/// The parts that solve a large LP, each alone, on instances small enough for Clp to solve whole.
class LargeLpTest : public QObject {
    Q_OBJECT

    static void addInstances() {
        QTest::addColumn<int>("kind");
        QTest::addColumn<bool>("weighted");
        for (const Kind kind : {Kind::Segments, Kind::UnitSquares, Kind::Rectangles})
            for (const bool weighted : {false, true})
                QTest::addRow("%s %d", kindName(kind), static_cast<int>(weighted))
                    << static_cast<int>(kind) << weighted;
    }
    static SolvedLp fetched() {
        QFETCH(int, kind);
        QFETCH(bool, weighted);
        return solveInstance(weighted ? smallInstance(static_cast<Kind>(kind), 60, true, 5)
                                      : randomInstance(static_cast<Kind>(kind), 200, 5));
    }
    static double gapOf(const SolvedLp& solved, const Guess& guess) {
        const LpSolution lp = certify(solved.incidence(), guess);
        return (lp.value() - lp.lowerBound) / solved.lp.value();
    }

private slots:
    void theFirstOrderMethodClosesInOnTheOptimum_data() { addInstances(); }
    void theFirstOrderMethodClosesInOnTheOptimum() {
        const SolvedLp solved = fetched();
        FirstOrder method(solved.incidence(), Guess(solved.incidence()));
        QVERIFY(gapOf(solved, method.guess()) > 0.5);
        method.iterate(4000);
        const Guess guess = method.guess();
        QVERIFY(std::ranges::min(guess.values.x) >= 0);
        QVERIFY(std::ranges::min(guess.prices) >= 0);
        CHECK_NEAR(gapOf(solved, guess), 0.0, 2e-3);
        CHECK_NEAR(std::accumulate(guess.prices.begin(), guess.prices.end(), 0.0), solved.lp.value(),
                   2e-3 * solved.lp.value());
    }

    void theFirstOrderMethodStaysAtAnOptimum_data() { addInstances(); }
    void theFirstOrderMethodStaysAtAnOptimum() {
        const SolvedLp solved = fetched();
        Guess optimum;
        optimum.values = solved.lp.values;
        optimum.prices = solved.lp.prices;
        FirstOrder method(solved.incidence(), optimum);
        method.iterate(40);
        CHECK_NEAR(gapOf(solved, method.guess()), 0.0, 1e-4);
    }

    void theWorkingSetReachesTheOptimumFromAnyGuess_data() { addInstances(); }
    void theWorkingSetReachesTheOptimumFromAnyGuess() {
        const SolvedLp solved = fetched();
        Approach approach(solved.incidence());
        approach.advance({});
        Guess everyLine(solved.incidence()); // Under it no shape looks tight, so all must be added later.
        for (const Axis axis : axes)
            std::ranges::fill(everyLine.values[axis], 1);
        for (const Guess& guess : {Guess(solved.incidence()), everyLine, approach.guess()}) {
            WorkingSet set(solved.incidence(), {});
            QVERIFY(set.seed(guess));
            while (set.improve()) {
            }
            const LpSolution lp = certify(solved.incidence(), set.guess());
            QVERIFY(lp.optimal);
            CHECK_NEAR(lp.value(), solved.lp.value(), 1e-7);
        }
    }

    void runningSumsOverLongRowsGiveTheSameOptimum() {
        Random random(3);
        Incidence incidence{.continuous = false};
        for (const Axis axis : axes)
            for (int line = 0; line < 200; ++line) {
                incidence.weights[axis].push_back(random.between(10, 14));
                incidence.lines[axis].push_back({line, static_cast<int>(incidence.weights[axis].back())});
            }
        for (int shape = 0; shape < 200; ++shape) {
            const PerAxis<LineId> first{LineId(random.between(0, 160)), LineId(random.between(0, 160))};
            incidence.spans.push_back({{first.x, first.x + 40}, {first.y, first.y + 40}});
        }
        Guess half(incidence); // Every other line and shape must be added later.
        for (const ShapeId shape : incidence.spans.ids()) {
            half.values.x[LineId(shape.index)] = half.values.y[LineId(shape.index)] = 0.05 * (shape.index % 2);
            half.prices[shape] = 1e-3 * (shape.index % 2);
        }
        WorkingSet set(incidence, {});
        QVERIFY(set.seed(half));
        int steps = 0;
        while (set.improve())
            ++steps;
        QVERIFY(steps > 1);
        const LpSolution lp = certify(incidence, set.guess());
        QVERIFY(lp.optimal);
        CHECK_NEAR(lp.value(), solveLp(incidence).value(), 1e-7);
    }

    void aStoppedWorkingSetAddsNothing() {
        const SolvedLp solved = solvedCase("teaching-segments");
        const Stop stop;
        WorkingSet set(solved.incidence(), stop);
        stop.request();
        QVERIFY(!set.improve());
        QCOMPARE(std::ranges::max(set.guess().prices), 0.0);
    }
};

STABLAB_TEST(LargeLpTest);

} // namespace stablab

#include "large_lp_test.moc"
