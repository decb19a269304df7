#include "geometry/affine.h"
#include "geometry/generators.h"
#include "geometry/random.h"
#include "solver/rounding/solved_lp.h"
#include "tests/support/testing.h"

namespace stablab {

/// The even solution, pins and ranges.
class ChoiceTest : public QObject {
    Q_OBJECT

    static SolvedLp even(const Instance& instance, const Pins& pins = {}) {
        return withSolution(solveInstance(instance), {SolutionKind::Even, pins});
    }
    static Instance drawn(int seed, int most = 30) {
        const std::array kinds{Kind::Segments, Kind::UnitSquares, Kind::HorizontalSegments, Kind::Rectangles};
        return randomInstance(kinds[seed % 4], 2 + seed * 7 % most, seed);
    }
    static std::vector<LineRef> linesOf(const Incidence& incidence) {
        std::vector<LineRef> lines;
        for (const Axis axis : axes)
            for (const LineId line : incidence.lines[axis].ids())
                lines.push_back({axis, line});
        return lines;
    }
    static std::vector<double> largestFirst(const LpSolution& lp) {
        std::vector<double> values(lp.values.x.begin(), lp.values.x.end());
        values.insert(values.end(), lp.values.y.begin(), lp.values.y.end());
        std::ranges::sort(values, std::greater());
        return values;
    }

private slots:
    void oneSquareGetsHalfOfEachOfItsLines() {
        const SolvedLp solved = even({{unitSquareAt(0, 0)}});
        QVERIFY(solved.lp.values.x == PerLine<double>{0.5} && solved.lp.values.y == PerLine<double>{0.5});
        QVERIFY(solved.unique == false && solved.plain().integral());
        const SolvedLp pinned = even(solved.instance(), {{{Axis::X, LineId(0)}, Rational(1, 3)}});
        QCOMPARE(pinned.lp.values.y[LineId(0)], 2.0 / 3);
        QVERIFY(pinned.unique == true && pinned.lp.optimal && !pinned.lp.dearer);
    }

    void theEvenSolutionIsOptimalExactAndNoLessEvenThanTheCorner() {
        int different = 0;
        for (int seed = 0; seed < 160; ++seed) {
            const SolvedLp solved = even(drawn(seed, seed < 150 ? 30 : mostShapesEven - 2));
            QVERIFY2(solved.choice.kind == SolutionKind::Even && solved.lp.optimal, qPrintable(QString::number(seed)));
            QVERIFY(solved.lp.exact->value == solved.plain().exact->value);
            QVERIFY(largestFirst(solved.lp) <= largestFirst(solved.plain()));
            QVERIFY(!solved.lp.integral() || solved.unique == true);
            different += solved.lp.values != solved.plain().values ? 1 : 0;
        }
        QVERIFY(different > 80);
    }

    void theEvenSolutionCommutesWithFlipsAndTransposition() {
        for (int seed = 0; seed < 80; ++seed) {
            const SolvedLp solved = even(drawn(seed));
            for (const AffineMap& map : {AffineMap::mirror(Axis::X, {0, 5}), AffineMap::mirror(Axis::Y, {1, 2}),
                                         AffineMap::transposition({0, 0})}) {
                Instance moved = solved.instance();
                for (Shape& shape : moved.shapes)
                    shape = map(shape);
                const SolvedLp image = even(moved);
                for (const LineRef line : linesOf(solved.incidence())) {
                    const auto [axis, at] = map(line.axis, solved.incidence().lines[line.axis][line.id].at);
                    QCOMPARE(image.lp.values[axis][lineAt(image.incidence(), axis, at).value().id],
                             solved.lp.values[line.axis][line.id]);
                }
            }
        }
    }

    void everyMethodKeepsItsRatioToTheWeightOfAPinnedSolution() {
        int dearer = 0;
        for (int seed = 0; seed < 200; ++seed) {
            Random random(seed);
            const SolvedLp plain = solveInstance(drawn(seed));
            Pins pins;
            for (const LineRef line : linesOf(plain.incidence()))
                if (random.between(0, 3) == 0)
                    pins.push_back({line, std::max(Rational(random.between(0, 12), 12),
                                                   floorOf(plain.incidence(), pins, line).value)});
            QVERIFY(!starvedShape(plain.incidence(), pins));
            const SolvedLp solved =
                withSolution(plain, {seed % 3 == 0 ? SolutionKind::Corner : SolutionKind::Even, pins});
            QVERIFY(solved.lp.exact && solved.lp.isFinal() && solved.lp.prices == plain.lp.prices);
            QCOMPARE(solved.lp.dearer, solved.lp.exact->value > plain.lp.exact->value);
            for (const Pin& pin : pins)
                CHECK_NEAR(solved.lp.values[pin.line.axis][pin.line.id], pin.value.toDouble(), 1e-15);
            for (const Method* method : allMethods())
                if (method->appliesTo(solved.incidence().kind)) {
                    const Rounding rounding = roundingFor(solved, *method);
                    QVERIFY(rounding.missed.empty() && rounding.cost <= rounding.bound + 1e-9);
                    QVERIFY(rounding.cost <= method->guarantee(solved.incidence()) * solved.lp.value() + 1e-9);
                }
            dearer += solved.lp.dearer ? 1 : 0;
        }
        QVERIFY(dearer > 80);
    }

    void aPinCostsNothingExactlyWithinItsRange() {
        for (int seed = 0; seed < 40; ++seed) {
            const SolvedLp solved = even(drawn(seed, 14));
            bool anyFreedom = false;
            for (const LineRef line : linesOf(solved.incidence())) {
                const auto [least, most] = freeRangeOf(solved.incidence(), solved.plain(), {}, line);
                anyFreedom = anyFreedom || least < most;
                for (int twelfths = 0; twelfths <= 12; twelfths += 2) {
                    const double value = twelfths / 12.0;
                    QCOMPARE(withSolution(solved, {.pins = {{line, Rational(twelfths, 12)}}}).lp.optimal,
                             value > least - 1e-9 && value < most + 1e-9);
                }
            }
            QCOMPARE(solved.unique, !anyFreedom);
        }
    }

    void aBarStopsOnlyWhereAShapeWouldStarve() {
        const Incidence incidence = buildIncidence({{unitSquareAt(0, 0)}});
        const LineRef upright{Axis::X, LineId(0)};
        const LineRef level{Axis::Y, LineId(0)};
        QVERIFY(floorOf(incidence, {}, upright).value == 0);
        const PinFloor floor = floorOf(incidence, {{level, Rational(1, 4)}, {upright, 1}}, upright);
        QVERIFY(floor.value == Rational(3, 4) && floor.shape == ShapeId(0));
        QVERIFY(starvedShape(incidence, {{level, Rational(1, 4)}, {upright, Rational(1, 2)}}) == ShapeId(0));
    }

    void linesOfWeightZeroDoNotCountAgainstUniqueness() {
        const SolvedLp solved = even({{unitSquareAt(0, 0)}, {{{{0, 0}, {1, 0}}, {{0, 1}}}}});
        QVERIFY(solved.unique == true);
        QVERIFY(solved.lp.values.x == (PerLine<double>{0.5, 0.5}));
    }

    void aLargeDrawingKeepsTheCorner() {
        const SolvedLp solved = even(randomInstance(Kind::Segments, mostShapesEven + 1, 1));
        QVERIFY(solved.choice.kind == SolutionKind::Corner && !solved.corner && !solved.unique);
    }
};

STABLAB_TEST(ChoiceTest);

} // namespace stablab

#include "choice_test.moc"
