#include "app/files/examples.h"
#include "solver/exact/enumeration.h"
#include "solver/rounding/outcomes.h"
#include "tests/support/testing.h"

namespace stablab {

/// Each example's sentence, held true.
class ExamplesTest : public QObject {
    Q_OBJECT

    /// Also checks that the notes still say what is being tested.
    SolvedLp example(const QString& name, const QStringList& claims) {
        const Drawing& drawing = exampleNamed(name).file.drawing;
        for (const QString& claim : claims)
            QTest::qVerify(drawing.info.notes.contains(claim), qPrintable(claim), qPrintable(name), __FILE__, __LINE__);
        checked_ << name;
        return solveInstance(drawing.instance());
    }

    static bool hasValues(const SolvedLp& solved, const Rational& lp, double optimum) {
        const Optimum found = enumerateOptimum(solved.relaxation(), 10'000'000);
        return solved.lp.exact->value == lp && found.proven && found.cost == optimum;
    }
    static Rounding best(const SolvedLp& solved) {
        return roundingFor(solved, defaultMethod(solved.incidence()), {}, false);
    }
    static auto linesAt(const SolvedLp& solved, double value) {
        return std::count(solved.lp.values.x.begin(), solved.lp.values.x.end(), value) +
               std::count(solved.lp.values.y.begin(), solved.lp.values.y.end(), value);
    }

    QStringList checked_;

private slots:
    void first() {
        const SolvedLp solved = example("first", {"5/2", "three of them halves", "need 3"});
        QVERIFY(solved.incidence().spans.size() == 5);
        QVERIFY(hasValues(solved, {5, 2}, 3));
        QVERIFY(linesAt(solved, 0.5) == 3);
    }

    void teachingSegments() {
        const SolvedLp solved = example("teaching-segments", {"these give 6 lines", "the best give 5"});
        QCOMPARE(best(solved).cost, 5.0);
        QCOMPARE(roundingFor(solved, segmentsMethod(), exampleNamed("teaching-segments").file.view.tau).cost, 6.0);
    }

    void theMainExamplesShowEveryPartOfTheirMethod() {
        for (const char* name : {"teaching-segments", "teaching-squares"}) {
            const DrawingFile& file = exampleNamed(name).file;
            const SolvedLp solved = solveInstance(file.drawing.instance());
            const Rounding rounding = roundingFor(solved, defaultMethod(solved.incidence()), file.view.tau);
            QVERIFY(file.drawing.shapes.size() <= 16);
            QVERIFY(solved.lp.exact->valueDenominator <= 8);
            QVERIFY(solved.lp.exact->priceDenominator <= 8);
            for (const Axis axis : axes) {
                QVERIFY2(rounding.nets[axis].steps.size() >= 2, name);
                QVERIFY2(rounding.method->sortsShapes() || !rounding.plan[axis].taken.empty(), name);
            }
            for (const Shape& a : solved.instance().shapes)
                QCOMPARE(std::ranges::count_if(solved.instance().shapes,
                                               [&](const Shape& b) {
                                                   return std::ranges::all_of(axes, [&](Axis axis) {
                                                       return a[axis].low <= b[axis].high &&
                                                              b[axis].low <= a[axis].high;
                                                   });
                                               }),
                         1);
        }
    }

    void harmonicRows() {
        const SolvedLp solved = example("harmonic-rows", {"One threshold", "4 lines", "17/6"});
        QVERIFY(hasValues(solved, {17, 6}, 4));
        QVERIFY(best(solved).method == &parallelMethod());
    }

    void teachingSquares() {
        const SolvedLp solved = example("teaching-squares", {"5 lines", "Uneven thresholds take 4"});
        QCOMPARE(costAt(halfMethod(), solved.relaxation(), {}), 5.0);
        QVERIFY(best(solved).cost == 4);
        QVERIFY(costAt(netsMethod(), solved.relaxation(), {0.5, 0.5}) > 4);
    }

    void missedSquare() {
        const SolvedLp solved = example("missed-square", {"1.2", "three squares", "Link"});
        const ViewState& view = exampleNamed("missed-square").file.view;
        QCOMPARE(*view.tau.x + *view.tau.y, 1.2);
        QCOMPARE(roundingFor(solved, netsMethod(), view.tau, false).missed.size(), 3U);
        QCOMPARE(roundingFor(solved, netsMethod(), {view.tau.x, {}}, false).missed.size(), 0U);
    }

    void threeHalves() {
        const SolvedLp solved = example("three-halves", {"Four lines at 1/2", "LP 2", "3/2"});
        QVERIFY(hasValues(solved, 2, 3));
        QVERIFY(linesAt(solved, 0.5) == 4);
    }

    void beyondThreeHalves() {
        const SolvedLp solved = example("beyond-three-halves", {"13/3", "need 7", "21/13"});
        QVERIFY(solved.incidence().continuous);
        QVERIFY(solved.incidence().kind == Kind::UnitSquares);
        QVERIFY(hasValues(solved, {13, 3}, 7));
        const Optimum byCbc = solveWithCbc(solved.incidence(), optimumFromRounding(solved.relaxation(), best(solved)));
        QVERIFY(byCbc.proven);
        QVERIFY(byCbc.cost == 7);
    }

    void weights() {
        const SolvedLp solved = example("weights", {"costs 6", "no line heavier than 1"});
        const Rounding rounding = best(solved);
        QCOMPARE(rounding.cost, 6.0);
        for (const Axis axis : axes)
            for (const LineId line : rounding.lines[axis])
                QVERIFY(solved.incidence().weights[axis][line] <= 1);
    }

    void mixed() {
        const SolvedLp solved = example("mixed", {"only Half and Nets", "guarantee is 2", "optimum, 5"});
        QVERIFY(solved.incidence().kind == Kind::Rectangles);
        QVERIFY(hasValues(solved, {14, 3}, 5));
        QVERIFY(best(solved).cost == 5);
        QCOMPARE(defaultMethod(solved.incidence()).guarantee(solved.incidence()), 2.0);
    }

    void grid() {
        const SolvedLp solved = example("grid", {"four given lines", "LP 3", "optimum is 5"});
        QVERIFY(hasValues(solved, 3, 5));
        for (const Spans& spans : solved.incidence().spans)
            QCOMPARE(spans.x.size() + spans.y.size(), 4);
    }

    void integral() { QVERIFY(example("integral", {"0 or 1"}).lp.integral()); }

    void noneIsLeftUnchecked() {
        for (const Example& each : allExamples())
            QVERIFY2(checked_.contains(each.name), qPrintable(each.name));
    }
};

STABLAB_TEST(ExamplesTest);

} // namespace stablab

#include "examples_test.moc"
