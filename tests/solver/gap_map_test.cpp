#include "geometry/random.h"
#include "solver/search/gap_map.h"
#include "tests/support/brute_force.h"
#include "tests/support/testing.h"

namespace stablab {

class GapMapTest : public QObject {
    Q_OBJECT

    static double plainGap(const Instance& instance) {
        const double lp = solveInstance(instance).lp.value();
        return lp > 0 ? bruteForceOptimum(instance) / lp : 1;
    }

    /// The gap that the map promises at a corner.
    static double promised(const GapMap& map, const Rational& x, const Rational& y) {
        for (const GapMap::Place& place : map.places)
            if (place.corners.x.contains(x) && place.corners.y.contains(y))
                return place.gap.toDouble();
        return map.gap.toDouble();
    }

private slots:
    void agreesWithTryingEachPlace() {
        int raising = 0;
        for (std::uint64_t seed = 1; seed <= 12; ++seed) {
            const Instance instance =
                smallInstance(seed % 3 == 0 ? Kind::Segments : Kind::UnitSquares, 6, seed % 5 == 0, seed);
            const std::optional<GapMap> map = mapGaps(instance);
            QVERIFY(map);
            CHECK_NEAR(map->gap.toDouble(), plainGap(instance), 1e-9);
            const auto gapWith = [&](const Rational& x, const Rational& y) {
                Instance more = instance;
                more.shapes.push_back(unitSquareAt(x, y));
                return buildIncidence(more).unstabbable.empty() ? plainGap(more) : 1;
            };
            for (const GapMap::Place& place : map->places) {
                const Shape& at = place.corners;
                CHECK_NEAR(gapWith((at.x.low + at.x.high) / 2, (at.y.low + at.y.high) / 2), place.gap.toDouble(), 1e-9);
            }
            raising += map->places.empty() ? 0 : 1;
            Random random(seed);
            for (int trial = 0; trial < 30; ++trial) {
                // No cut has such a denominator, so the corner lies on no border.
                const Shape& near = instance.shapes[ShapeId(trial % 6)];
                const auto beside = [&](const Rational& low) {
                    return low + Rational::nearest(3.8 * random.uniform() - 1.9, {1, 8}) + Rational(1, 1009);
                };
                const Rational x = beside(near.x.low);
                const Rational y = beside(near.y.low);
                CHECK_NEAR(std::max(gapWith(x, y), map->gap.toDouble()), promised(*map, x, y), 1e-9);
            }
        }
        QVERIFY(raising >= 3);
    }

    void aSingleSquareHasNoSuchPlace() {
        const std::optional<GapMap> map = mapGaps({{unitSquareAt(0, 0)}});
        QVERIFY(map && map->places.empty() && map->gap == 1);
    }

    void thereIsNoMapOfALargeInstanceOrAfterAStop() {
        QVERIFY(!mapGaps(smallInstance(Kind::UnitSquares, mostShapesForGapMap + 1, false, 1)));
        const Stop stop;
        stop.request();
        QVERIFY(!mapGaps(smallInstance(Kind::UnitSquares, 6, false, 1), stop));
    }
};

STABLAB_TEST(GapMapTest);

} // namespace stablab

#include "gap_map_test.moc"
