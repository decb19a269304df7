#include "geometry/generators.h"
#include "solver/lp/model.h"
#include "solver/lp/solve.h"
#include "tests/support/testing.h"

#include <numeric>

namespace stablab {

class LpTest : public QObject {
    Q_OBJECT

    /// Sums shape by shape and line by line, with no prefix sums.
    static void checkFeasible(const Incidence& incidence, const LpSolution& lp) {
        PerAxis<PerLine<double>> loads = Guess(incidence).values;
        for (const ShapeId shape : incidence.spans.ids()) {
            double cover = 0;
            for (const Axis axis : axes)
                for (const LineId line : incidence.spans[shape][axis]) {
                    cover += lp.values[axis][line];
                    loads[axis][line] += lp.prices[shape];
                }
            QVERIFY(lp.prices[shape] >= 0);
            QVERIFY(incidence.stabbable(shape) ? cover >= 1 - 5e-10 : lp.prices[shape] == 0);
        }
        for (const Axis axis : axes)
            for (const LineId line : loads[axis].ids()) {
                QVERIFY(lp.values[axis][line] >= 0);
                QVERIFY(loads[axis][line] <= incidence.weights[axis][line] + 1e-9 * (1 + lp.lowerBound));
            }
        CHECK_NEAR(std::accumulate(lp.prices.begin(), lp.prices.end(), 0.0), lp.lowerBound, 1e-9 * lp.lowerBound);
    }

    static Instance largeInstance(const QString& family) {
        Random random(5);
        if (family == "degenerate")
            return gapGrid(12, 5);
        Instance instance = randomInstance(family == "segments" ? Kind::Segments : Kind::UnitSquares, 500, 1);
        if (family.contains("long"))
            for (Shape& shape : instance.shapes)
                for (const Axis axis : axes) {
                    const int low = random.between(0, 5000);
                    shape[axis] = {low, low + random.between(100, 1200)};
                }
        if (family.contains("weighted")) {
            instance.lines.emplace();
            for (const Axis axis : axes)
                for (int i = 0; i < 160; ++i) // Some shapes lie beyond the last line.
                    (*instance.lines)[axis].push_back({family.contains("long") ? Rational(25 * i) : Rational(i, 5),
                                                       family.contains("wildly")
                                                           ? Rational::fromDigits("1", random.between(-6, 6))
                                                           : random.between(i % 9 == 0 ? 0 : 1, 5)});
        }
        return instance;
    }

private slots:
    void aLargeInstanceHasTheValueOfThePlainLp_data() {
        QTest::addColumn<QString>("family");
        for (const char* family : {"squares", "segments", "long", "degenerate", "weighted", "long and weighted",
                                   "wildly weighted", "long and wildly weighted"})
            QTest::newRow(family) << family;
    }
    void aLargeInstanceHasTheValueOfThePlainLp() {
        QFETCH(QString, family);
        const Incidence incidence = buildIncidence(largeInstance(family));
        const FullModel model(incidence);
        Simplex plain;
        plain.addColumns(model.columns);
        plain.addRows(model.rows);
        QVERIFY(plain.solveDual());

        const LpSolution lp = solveLp(incidence);
        checkFeasible(incidence, lp);
        QVERIFY(lp.optimal);
        CHECK_NEAR(lp.value(), plain.objective(), 1e-6 * lp.value());
        QVERIFY(solveLp(incidence).values == lp.values);

        const LpSolution rough = solveLp(incidence, {.gap = 0.05});
        checkFeasible(incidence, rough);
        QVERIFY(rough.value() <= 1.0500001 * rough.lowerBound);

        const LpSolution stopped = solveLp(incidence, {.stop = Stop().after(0)});
        checkFeasible(incidence, stopped);
        QVERIFY(!stopped.optimal);
        QVERIFY(roundWith(halfMethod(), {incidence, stopped}, {}).missed.empty());
    }

    void anyGuessIsRepairedAndNoWrongOneIsCalledExact() {
        const SolvedLp solved = solvedCase("weights");
        Random random(2);
        for (int trial = 0; trial < 50; ++trial) {
            Guess guess(solved.incidence());
            for (std::vector<double>* numbers :
                 std::initializer_list<std::vector<double>*>{&guess.values.x, &guess.values.y, &guess.prices})
                for (double& number : *numbers)
                    number = trial == 0 ? std::nan("") : random.between(-2, 4) / 4.0;
            const LpSolution lp = certify(solved.incidence(), guess);
            checkFeasible(solved.incidence(), lp);
            QVERIFY(!lp.exact);
            QVERIFY(!lp.optimal);
        }
    }

    void noiseIsTakenOffProvenFractions() {
        const SolvedLp solved = solvedCase("teaching-squares");
        Guess noisy;
        noisy.values = solved.lp.values;
        noisy.prices = solved.lp.prices;
        for (double& value : noisy.values.x)
            value -= 1e-12;
        const LpSolution lp = certify(solved.incidence(), noisy);
        QVERIFY(lp.exact);
        QVERIFY(lp.exact->value == Rational(67, 17));
        QVERIFY(lp.values == solved.lp.values);
    }

    void shapesThatNoLineStabsAreLeftOut() {
        QCOMPARE(solveInstance({{boxOf(0, 0, 1, 1)}, PerAxis<std::vector<Line>>{}}).lp.value(), 0.0);
        QCOMPARE(solveInstance({{boxOf(0, 0, 1, 1), boxOf(5, 5, 6, 6)}, {{{{1, 3}}, {}}}}).lp.value(), 3.0);
        QVERIFY(solveInstance({}).lp.optimal);
    }
};

STABLAB_TEST(LpTest);

} // namespace stablab

#include "lp_test.moc"
