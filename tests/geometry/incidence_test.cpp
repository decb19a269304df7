#include "geometry/generators.h"
#include "geometry/stabbing.h"
#include "tests/support/brute_force.h"
#include "tests/support/testing.h"

namespace stablab {

class IncidenceTest : public QObject {
    Q_OBJECT
private slots:
    void candidatesPierceTheMiddleOfEachMaximalClique() {
        const Incidence incidence =
            buildIncidence({{boxOf(0, 0, 4, 0), boxOf(1, 0, 2, 0), boxOf(4, 0, 6, 0), boxOf(7, 0, 8, 0)}});
        QVERIFY((incidence.lines.x == PerLine<Line>{{Rational(3, 2)}, {4}, {Rational(15, 2)}}));
        QVERIFY((incidence.lines.y == PerLine<Line>{{0}}));
    }

    void theCheaperOfTwoLinesAtOnePlaceCounts() {
        const Incidence incidence =
            buildIncidence({{boxOf(0, 0, 2, 2), boxOf(5, 5, 6, 6)}, {{{{2, 9}, {2, 3}, {2, 4}}, {}}}});
        QVERIFY((incidence.lines.x == PerLine<Line>{{2, 3}}));
        QVERIFY(incidence.unstabbable == std::vector{ShapeId(1)});
    }

    void spansAndTheExactCheckAgreeWithTheCoordinates() {
        for (int seed = 0; seed < 60; ++seed) {
            const Instance instance = smallInstance(Kind::Rectangles, 10, seed % 2 == 0, seed);
            const Incidence incidence = buildIncidence(instance);
            for (const Axis axis : axes)
                for (const LineId line : incidence.lines[axis].ids()) {
                    const Rational& at = incidence.lines[axis][line].at;
                    const std::vector<ShapeId> missed =
                        missedShapes(instance.shapes, LinePositions::oriented(axis, {at}, {}));
                    for (const ShapeId shape : instance.shapes.ids()) {
                        QCOMPARE(incidence.stabs({axis, line}, shape), instance.shapes[shape][axis].contains(at));
                        QCOMPARE(std::count(missed.begin(), missed.end(), shape) == 0,
                                 instance.shapes[shape][axis].contains(at));
                    }
                }
        }
    }

    void theExactCheckSeesAGapThatDoublesHide() {
        const Rational justBeyond = Rational(2, 3) + Rational::fromDigits("1", -30);
        QCOMPARE(missedShapes({boxOf(0, 0, {2, 3}, 0)}, {{justBeyond}, {}}).size(), 1U);
        QCOMPARE(missedShapes({boxOf(0, 0, {2, 3}, 0)}, {{{2, 3}}, {}}).size(), 0U);
    }

    void theFirstKindThatFitsCounts() {
        QCOMPARE(classify({}), Kind::HorizontalSegments);
        QCOMPARE(classify({boxOf(1, 1, 1, 1)}), Kind::HorizontalSegments);
        QCOMPARE(classify({boxOf(1, 1, 1, 1), boxOf(0, 0, 0, 2)}), Kind::VerticalSegments);
        QCOMPARE(classify({boxOf(0, 0, 2, 0), boxOf(0, 0, 0, 2)}), Kind::Segments);
        QCOMPARE(classify({boxOf(0, 0, 2, 3), boxOf(1, 1, 3, 4)}), Kind::UnitSquares);
        QCOMPARE(classify({boxOf(0, 0, 1, 1), boxOf(0, 0, 1, 0)}), Kind::Rectangles);
    }

    void randomInstancesHaveTheirKindAndFollowTheirSeed() {
        for (const Kind kind :
             {Kind::HorizontalSegments, Kind::VerticalSegments, Kind::Segments, Kind::UnitSquares, Kind::Rectangles})
            for (const int count : {2, 30}) {
                QCOMPARE(classify(randomInstance(kind, count, 3).shapes), kind);
                QVERIFY(randomInstance(kind, count, 3) == randomInstance(kind, count, 3));
                QVERIFY(randomInstance(kind, count, 3) != randomInstance(kind, count, 4));
            }
    }

    void theGapFamiliesHaveTheirKnownValues() {
        QVERIFY(solveInstance(harmonicRows(4)).lp.exact->value == Rational(17, 6));
        QVERIFY(solveInstance(harmonicRows(6)).lp.exact->value == Rational(41, 10));
        CHECK_NEAR(solveInstance(harmonicRows(8)).lp.value(), 5.3464, 1e-4);
        QVERIFY(gapGrid(6, 4) == loadDrawing(casePath("grid-gap-6-4")).drawing.instance());
        QCOMPARE(gapGridSize(6, 4), 79);
    }
};

STABLAB_TEST(IncidenceTest);

} // namespace stablab

#include "incidence_test.moc"
