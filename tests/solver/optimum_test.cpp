#include "app/files/stab.h"
#include "app/jobs/optimum_process.h"
#include "geometry/generators.h"
#include "geometry/stabbing.h"
#include "solver/exact/core.h"
#include "solver/exact/enumeration.h"
#include "solver/exact/local_search.h"
#include "tests/support/brute_force.h"
#include "tests/support/testing.h"

#include <QProcess>

namespace stablab {

class OptimumTest : public QObject {
    Q_OBJECT

    static Optimum startOf(const SolvedLp& solved) {
        return optimumFromRounding(solved.relaxation(), roundWith(halfMethod(), solved.relaxation(), {}));
    }

private slots:
    void cbcAndTheEnumerationAgreeWithBruteForce() {
        int needingCbc = 0;
        for (int seed = 0; seed < 400; ++seed) {
            const SolvedLp solved = solveInstance(
                smallInstance(seed % 3 == 0 ? Kind::UnitSquares : Kind::Segments, 12, seed % 2 == 0, seed));
            if (startOf(solved).proven && seed > 20)
                continue;
            needingCbc += startOf(solved).proven ? 0 : 1;
            const double expected = bruteForceOptimum(solved.instance());
            for (const Optimum& found : {solveWithCbc(solved.incidence(), startOf(solved)),
                                         enumerateOptimum(solved.relaxation(), 1'000'000)}) {
                QVERIFY(found.proven);
                CHECK_NEAR(found.cost, expected, 1e-9);
                CHECK_NEAR(solved.incidence().weightOf(found.lines), expected, 1e-9);
            }
        }
        QVERIFY(needingCbc > 20);
    }

    void theCoreKeepsTheOptimumAndLocalSearchFindsIt() {
        int smaller = 0;
        int gains = 0;
        for (int seed = 0; seed < 200; ++seed) {
            const SolvedLp solved = solveInstance(
                smallInstance(seed % 3 == 0 ? Kind::Rectangles : Kind::Segments, 12, seed % 2 == 0, seed));
            const Incidence& whole = solved.incidence();
            const Core core(whole);
            smaller += core.incidence().spans.size() < whole.spans.size() ? 1 : 0;
            LineSet all;
            for (const Axis axis : axes)
                for (const LineId line : whole.weights[axis].ids())
                    all[axis].push_back(line);
            double cost = whole.weightOf(all);
            const auto check = [&](const LineSet& found) {
                const LineSet lines = core.extended(found);
                QCOMPARE(missedShapes(solved.instance().shapes, positionsOf(whole, lines)), whole.unstabbable);
                QVERIFY(whole.weightOf(lines) <= cost);
                cost = whole.weightOf(lines);
            };
            check(core.restricted(all));
            searchLocally(core.incidence(), core.restricted(all), 20'000, [&](const LineSet& found) {
                check(found);
                ++gains;
                return true;
            });
            CHECK_NEAR(cost, bruteForceOptimum(solved.instance()), 1e-9);
        }
        QVERIFY(smaller > 100);
        QVERIFY(gains > 50);
    }

    void theCoreOfNestedShapesIsTheInnermost() {
        Instance instance;
        for (int size = 5; size > 0; --size)
            instance.shapes.push_back({{-size, size}, {-size, size}});
        const Core core(buildIncidence(instance));
        QCOMPARE(core.incidence().spans.count(), 1);
        QCOMPARE(core.incidence().weights.x.count() + core.incidence().weights.y.count(), 1);
    }

    void cbcTellsNearlyEqualWeightsApart() {
        Random random(4);
        for (int trial = 0; trial < 30; ++trial) {
            Instance instance = loadDrawing(casePath("three-halves-given-lines")).drawing.instance();
            for (const Axis axis : axes)
                for (Line& line : (*instance.lines)[axis])
                    line.weight = 1 + Rational(random.between(0, 3), 100'000'000);
            const SolvedLp solved = solveInstance(instance);
            const LineSet all{{LineId(0), LineId(1)}, {LineId(0), LineId(1)}};
            for (const Optimum& start : {startOf(solved), Optimum{all, solved.incidence().weightOf(all)}})
                CHECK_NEAR(solveWithCbc(solved.incidence(), start).cost, bruteForceOptimum(instance), 1e-12);
        }
    }

    void anEnumerationThatRunsOutOfNodesProvesNothing() {
        QVERIFY(!enumerateOptimum(solvedCase("grid-gap-6-4").relaxation(), 2).proven);
    }

    void theWorkerEndsWithAKilledParent() {
        if (thisSystem != System::Linux)
            QSKIP("this needs Linux's ps");
        saveStab(scratchPath("hard.stab"), Drawing::of(harmonicRows(44)));
        QProcess parent;
        parent.start(QCoreApplication::applicationDirPath() + "/stablab-cli",
                     {"solve", scratchPath("hard.stab"), "--exact", "--time-limit", "600"});
        QVERIFY(parent.waitForStarted());
        const auto ps = [](const QStringList& arguments) { return runProgram("ps", arguments).out.trimmed(); };
        const QStringList children{"-o", "pid=", "--ppid", QString::number(parent.processId())};
        QTRY_VERIFY_WITH_TIMEOUT(!ps(children).isEmpty(), 60'000);
        const QStringList state{"-o", "stat=", "-p", ps(children)};
        QTRY_VERIFY_WITH_TIMEOUT(ps(state).contains('l'), 60'000); // It has its request once it has two threads.
        parent.kill();
        QVERIFY(parent.waitForFinished());
        QTRY_VERIFY_WITH_TIMEOUT(ps(state).isEmpty() || ps(state).startsWith('Z'), 30'000);
    }

    void aRunThatEndsEarlySaysWhy_data() {
        QTest::addColumn<QString>("why");
        for (const char* why : {"time limit", "cancelled", "stopped unexpectedly"})
            QTest::newRow(why) << why;
    }
    void aRunThatEndsEarlySaysWhy() {
        QFETCH(QString, why);
        const SolvedLp solved = solveInstance(harmonicRows(44)); // Too hard for counting, and for Cbc.
        OptimumProcess process;
        process.start(solved, startOf(solved), why == "time limit" ? 0.3 : 600);
        QTRY_VERIFY(process.processId() != 0);
        if (why == "cancelled")
            process.cancel();
        if (why == "stopped unexpectedly")
            QVERIFY(crash(process.processId()));
        QTRY_VERIFY_WITH_TIMEOUT(!process.running(), 30'000);
        CHECK_CONTAINS(process.shortfall(), why);
        QVERIFY(!process.best().proven);
        QVERIFY(process.best().lowerBound < process.best().cost);
        QVERIFY(process.best().cost <= startOf(solved).cost);
    }
};

STABLAB_TEST(OptimumTest);

} // namespace stablab

#include "optimum_test.moc"
