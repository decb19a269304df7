#include "geometry/generators.h"
#include "solver/bounds/mass_search.h"
#include "solver/exact/enumeration.h"
#include "solver/rounding/outcomes.h"
#include "solver/search/search.h"
#include "tests/support/brute_force.h"
#include "tests/support/testing.h"

#include <set>

namespace stablab {

class SearchTest : public QObject {
    Q_OBJECT

    static bool isTidy(const Instance& instance) {
        return std::all_of(instance.shapes.begin(), instance.shapes.end(), [](const Shape& shape) {
            return (shape.x.low * 4).isInteger() && (shape.x.high * 4).isInteger() && (shape.y.low * 4).isInteger() &&
                   (shape.y.high * 4).isInteger();
        });
    }

    /// Stops the search as soon as a result is good enough.
    static SearchOptions until(const std::function<bool(const SearchResult&)>& enough) {
        SearchOptions options;
        options.onBetter = [stop = options.stop, enough](const SearchResult& result) {
            if (enough(result))
                stop.request();
        };
        return options;
    }

private slots:
    void fourteenShapesReachThreeHalves() {
        for (const Kind kind : {Kind::Segments, Kind::UnitSquares}) {
            const SearchResult result =
                makeHarder(randomInstance(kind, 14, 1), until([](const SearchResult& r) { return r.gap() > 1.4999; }));
            QCOMPARE(result.instance.shapes.count(), 14);
            QCOMPARE(classify(result.instance.shapes), kind);
            QVERIFY(isTidy(result.instance));
            QVERIFY(bruteForceOptimum(result.instance) / solveInstance(result.instance).lp.value() > 1.4999);
        }
    }

    void anIntegralDrawingBecomesInterestingWithFewChanges() {
        for (const Kind kind : {Kind::Segments, Kind::UnitSquares}) {
            int seed = 0;
            while (!solveInstance(randomInstance(kind, 14, seed)).lp.integral())
                ++seed;
            const Instance start = randomInstance(kind, 14, seed);
            const SearchOptions options = until([](const SearchResult& r) { return r.reached && r.changed <= 2; });
            const SearchResult result = makeInteresting(start, 0, options);
            QVERIFY(result.reached);
            QVERIFY(result.fractionalValues >= 3);
            QVERIFY(!solveInstance(result.instance).lp.integral());
            QCOMPARE(classify(result.instance.shapes), kind);
            QVERIFY(isTidy(result.instance));
            int changed = 0;
            for (const ShapeId id : start.shapes.ids())
                changed += start.shapes[id] != result.instance.shapes[id] ? 1 : 0;
            QVERIFY(changed == result.changed);
            QVERIFY(changed <= 2);
        }
    }

    void aTieAtOneThresholdIsNotInteresting() {
        // Three fractional values, but every threshold costs 5, except 1/2, which puts a square into both nets.
        const Instance start = readDrawing("x,y\n.75,5.25\n1.5,4\n3,4.75\n4.25,3.25\n5.5,5.25\n7,2.5\n2,1.5\n3.75,.75\n"
                                           "4.25,2\n7.75,4.25\n8.75,.25\n1,2.75\n",
                                           "a")
                                   .drawing.instance();
        const auto costsOf = [](const Instance& instance) {
            const SolvedLp solved = solveInstance(instance);
            std::set<double> costs;
            for (int i = 1; i < 101; ++i)
                costs.insert(costAt(netsMethod(), solved.relaxation(), {i / 101.0, 1 - i / 101.0}));
            return costs;
        };
        QVERIFY(costsOf(start) == std::set{5.0});
        const SearchResult result = makeInteresting(start, 0, until([](const SearchResult& r) { return r.reached; }));
        QVERIFY(result.reached);
        QVERIFY(costsOf(result.instance).size() > 1);
    }

    void anInterestingDrawingIsLeftAlone() {
        const Instance start = solvedCase("teaching-segments").instance();
        QVERIFY(makeInteresting(start, 20, {}).instance == start);
    }

    void aMassDesignHasTheGapThatItClaims() {
        Random random(3);
        for (const int lines : {3, 4, 5, 6}) {
            const MassDesign design = smallSquareDesign(lines, random, {});
            const SolvedLp solved = solveInstance(design.instance());
            const Optimum optimum = enumerateOptimum(solved.relaxation(), 1'000'000);
            QVERIFY(optimum.proven);
            QVERIFY(optimum.cost >= design.optimum());
            QVERIFY(optimum.cost / solved.lp.value() >= design.gap() - 1e-9);
            QVERIFY(design.gap() > 1.3);
        }
    }
};

STABLAB_TEST(SearchTest);

} // namespace stablab

#include "search_test.moc"
