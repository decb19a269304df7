#include "geometry/nearness.h"
#include "geometry/outline.h"
#include "geometry/stabbing.h"
#include "tests/support/testing.h"

namespace stablab {

/// What CGAL's kernel decides for us, above all where things only touch.
class KernelTest : public QObject {
    Q_OBJECT
private slots:
    void aLineStabsWhatItTouchesAndNothingAHairAway() {
        const Rational third(1, 3);
        const Rational hair = Rational::fromDigits("1", -30);
        const PerShape<Shape> shapes{boxOf(third, 0, 1, 1), boxOf(0, 0, third, 1), boxOf(third, 0, third, 1),
                                     boxOf(third, 0, 1, 0), boxOf(third, 0, third, 0)};
        QVERIFY(missedShapes(shapes, {{third}, {}}).empty());
        QCOMPARE(missedShapes(shapes, {{third - hair}, {}}).size(), 4U);
        QCOMPARE(missedShapes(shapes, {{third + hair}, {}}).size(), 3U);
        QVERIFY(missedShapes(shapes, {{}, {0}}).empty());
    }

    void aLineAlongAnEdgeStabsAtAnySize() {
        for (const int far : {3, 32'767, 32'768, 2'000'000'000}) {
            const PerShape<Shape> shapes{boxOf(-far, -far, far, far), boxOf(far, -far, far, far), boxOf(0, 1, far, 1),
                                         boxOf(far, far, far, far)};
            QVERIFY(missedShapes(shapes, {{far}, {}}).empty());
            QCOMPARE(missedShapes(shapes, {{far + 1}, {}}).size(), 4U);
            QCOMPARE(missedShapes(shapes, {{}, {-far}}).size(), 2U);
        }
    }

    void mapsMoveShapesAndLines() {
        const Shape box = boxOf(1, 2, 4, 3);
        QVERIFY(AffineMap::mirror(Axis::X, {0, 10})(box) == boxOf(6, 2, 9, 3));
        QVERIFY(AffineMap::transposition({1, 2})(box) == boxOf(1, 2, 2, 5));
        QVERIFY((AffineMap::scaling(2) * AffineMap::translation({1, 0}))(box) == boxOf(4, 4, 10, 6));
        QVERIFY(AffineMap::transposition({1, 2})(Axis::X, 4) == std::pair(Axis::Y, Rational(5)));
    }

    void onlyAPathRoundABoxTracesIt() {
        QVERIFY(tracedBox({{0, 0}, {1, 0}, {2, 0}, {2, 1}, {0, 1}}, true) == boxOf(0, 0, 2, 1));
        QVERIFY(!tracedBox({{0, 0}, {2, 0}, {2, 1}, {0, 1}}, false));
        QVERIFY(!tracedBox({{0, 0}, {2, 0}, {2, 1}, {2, 0}}, true));
        QVERIFY(!tracedBox({{0, 0}, {2, 0}, {2, 1}, {1, 1}, {1, 2}, {0, 2}}, true));
    }

    void aRegionFollowsTheEvenOddRule() {
        using enum Containment;
        const Outline star{{0, 10}, {6, -8}, {-10, 3}, {10, 3}, {-6, -8}};
        QVERIFY(containment(boxOf(-1, -1, 1, 1), {star}) == Outside);
        QVERIFY(containment(boxOf(0, 5, 0, 6), {star}) == Inside);
        QVERIFY(containment(boxOf(0, 3, 0, 6), {star}) == Crossing);
        const Outline diamond{{0, -20}, {20, 0}, {20, 0}, {0, 20}, {-20, 0}, {0, -20}};
        QVERIFY(containment(boxOf(0, 0, 1, 1), {diamond}) == Inside);
        QVERIFY(containment(boxOf(-30, 0, -29, 1), {diamond}) == Outside);
        QVERIFY(containment(boxOf(0, 5, 0, 6), {diamond, star}) == Outside);
        QVERIFY(containment(boxOf(0, 0, 1, 1), {diamond, diamond}) == Outside);
        QVERIFY(containment(boxOf(0, 0, 1, 1), {diamond, {}, {{0, 0}}, {{0, 0}, {0, 0}}}) == Inside);
        const Rational near = Rational(10) - Rational::fromDigits("1", -30);
        QVERIFY(containment(boxOf(near, 10, near, 10), {diamond}) == Inside);
        QVERIFY(containment(boxOf(10, 10, 10, 10), {diamond}) == Crossing);
    }

    void distancesHoldForBoxesSegmentsAndPoints() {
        QCOMPARE(distanceTo({{0, 0}, {2, 2}}, {1, 1}), 0.0);
        QCOMPARE(distanceTo({{0, 0}, {2, 2}}, {5, 6}), 5.0);
        QCOMPARE(distanceTo({{0, 0}, {2, 0}}, {1, 3}), 3.0);
        QCOMPARE(distanceTo({{1, 1}, {1, 1}}, {4, 5}), 5.0);
        QCOMPARE(distanceTo(Axis::Y, 2, {7, -1}), 3.0);
        QVERIFY(meet({{0, 0}, {2, 0}}, {{2, 0}, {2, 0}}));
        QVERIFY(!meet({{0, 0}, {2, 0}}, {{0, 1}, {2, 2}}));
    }
};

STABLAB_TEST(KernelTest);

} // namespace stablab

#include "kernel_test.moc"
