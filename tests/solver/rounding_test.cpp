#include "geometry/stabbing.h"
#include "solver/rounding/cost_map.h"
#include "solver/rounding/draws.h"
#include "solver/rounding/shifted_partition.h"
#include "tests/support/brute_force.h"
#include "tests/support/testing.h"

namespace stablab {

class RoundingTest : public QObject {
    Q_OBJECT

    static void addKinds() {
        QTest::addColumn<int>("kind");
        QTest::addColumn<bool>("weighted");
        for (const Kind kind :
             {Kind::HorizontalSegments, Kind::VerticalSegments, Kind::Segments, Kind::UnitSquares, Kind::Rectangles})
            for (const bool weighted : {false, true})
                QTest::addRow("%s%s", kindName(kind), weighted ? ", weighted" : "")
                    << static_cast<int>(kind) << weighted;
    }

    /// Most small instances have an integral LP, which would test little, so these are searched for.
    static std::vector<SolvedLp> fractionalInstances() {
        QFETCH(int, kind);
        QFETCH(bool, weighted);
        std::vector<SolvedLp> found;
        for (int seed = 0; found.size() < 24; ++seed)
            if (SolvedLp solved = solveInstance(smallInstance(static_cast<Kind>(kind), 11, weighted, seed));
                seed < 6 || !solved.lp.integral())
                found.push_back(std::move(solved));
        return found;
    }

    static std::vector<const Method*> methodsFor(const SolvedLp& solved) {
        std::vector<const Method*> methods;
        std::copy_if(allMethods().begin(), allMethods().end(), std::back_inserter(methods),
                     [&](const Method* m) { return m->appliesTo(solved.incidence().kind); });
        return methods;
    }

    static bool isComplementary(const Method& method, const SolvedLp& solved) {
        return method.freedom(solved.incidence().kind) == Freedom::Complementary;
    }

    static bool atMost(double a, double b) { return a <= b * (1 + 1e-7); }

private slots:
    void everyRoundingLiesBetweenTheOptimumAndItsBound_data() { addKinds(); }
    void everyRoundingLiesBetweenTheOptimumAndItsBound() {
        Random random(7);
        for (const SolvedLp& solved : fractionalInstances()) {
            const Instance& instance = solved.instance();
            const double optimum = bruteForceOptimum(instance);
            QVERIFY(solved.lp.optimal);
            QVERIFY(atMost(solved.lp.value(), optimum));
            for (const Method* method : methodsFor(solved))
                for (const double tau : {random.uniform(), 0.5, 1.0 / 3, 1e-12, 1 - 1e-12}) {
                    const Thresholds both{tau, isComplementary(*method, solved) ? 1 - tau : random.uniform()};
                    const Rounding plain = roundWith(*method, solved.relaxation(), both);
                    const Rounding pruned = roundWith(*method, solved.relaxation(), both, true);
                    QVERIFY(atMost(optimum, pruned.cost));
                    QVERIFY(atMost(pruned.cost, plain.cost));
                    QVERIFY(atMost(plain.cost, plain.bound));
                    QVERIFY(missedShapes(instance.shapes, positionsOf(solved.incidence(), plain.lines)).empty());
                    const LinePositions kept = positionsOf(solved.incidence(), pruned.lines);
                    QVERIFY(missedShapes(instance.shapes, kept).empty());
                    for (const Axis axis : axes)
                        for (const Rational& at : kept[axis]) {
                            LinePositions fewer = kept;
                            std::erase(fewer[axis], at);
                            QVERIFY(!missedShapes(instance.shapes, fewer).empty());
                        }
                }
        }
    }

    void theBestThresholdsAreBestAndMeetTheGuarantee_data() { addKinds(); }
    void theBestThresholdsAreBestAndMeetTheGuarantee() {
        for (const SolvedLp& solved : fractionalInstances())
            for (const Method* method : methodsFor(solved)) {
                const Rounding best = roundingFor(solved, *method, {}, false);
                const double ratio = method->guarantee(solved.incidence());
                QVERIFY(best.exhaustive);
                QVERIFY(atMost(best.cost, ratio * solved.lp.value()));
                for (int i = 1; i < 13; ++i)
                    for (int j = 1; j < (isComplementary(*method, solved) ? 2 : 13); ++j)
                        QVERIFY(atMost(best.cost,
                                       costAt(*method, solved.relaxation(),
                                              {i / 13.0, isComplementary(*method, solved) ? 1 - i / 13.0 : j / 13.0})));
                const CostDistribution costs =
                    costDistribution(*method, solved.relaxation(), outcomeDistribution(*method, solved.relaxation()));
                QVERIFY(ratio == 2 || atMost(costs.expectation(), ratio * solved.lp.value()));
            }
    }

    void theLpIgnoresPlaceScaleAxesAndOrder_data() { addKinds(); }
    void theLpIgnoresPlaceScaleAxesAndOrder() {
        const auto mapped = [](Instance instance, const std::function<Rational(const Rational&)>& map) {
            for (const Axis axis : axes) {
                for (Shape& shape : instance.shapes)
                    shape[axis] = Interval::between(map(shape[axis].low), map(shape[axis].high));
                for (std::size_t i = 0; instance.lines && i < (*instance.lines)[axis].size(); ++i)
                    (*instance.lines)[axis][i].at = map((*instance.lines)[axis][i].at);
            }
            return instance;
        };
        for (const SolvedLp& solved : fractionalInstances()) {
            const Instance& instance = solved.instance();
            Instance transposed = instance;
            for (Shape& shape : transposed.shapes)
                std::swap(shape.x, shape.y);
            if (transposed.lines)
                std::swap(transposed.lines->x, transposed.lines->y);
            Instance reordered = instance;
            std::reverse(reordered.shapes.begin(), reordered.shapes.end());
            for (const Instance& same :
                 {mapped(instance, [](const Rational& at) { return at + Rational::fromDigits("7", 25); }),
                  mapped(instance, [](const Rational& at) { return at * Rational(-3, 7); }), transposed, reordered})
                CHECK_NEAR(solveInstance(same).lp.value(), solved.lp.value(), 1e-7 * solved.lp.value());
        }
    }

    void aNetIsCheapestAndEachLineHasItsOwnShape() {
        for (int seed = 0; seed < 80; ++seed) {
            const Instance instance = smallInstance(Kind::Rectangles, 9, seed % 4 != 1, seed);
            const Incidence incidence = buildIncidence(instance);
            std::vector<ShapeId> all;
            for (const ShapeId shape : instance.shapes.ids())
                all.push_back(shape);
            const Net net = cheapestNet(incidence, Axis::X, all);
            CHECK_NEAR(net.cost, bruteForceOptimum(instance, {true, false}), 1e-9);
            for (const NetStep& step : net.steps)
                for (const NetStep& another : net.steps)
                    QCOMPARE(incidence.stabs({Axis::X, another.line}, step.forcedBy), another.line == step.line);
        }
    }

    void theTeachingCasesHaveTheirKnownCosts() {
        const SolvedLp segments = solvedCase("teaching-segments");
        QCOMPARE(costAt(halfMethod(), segments.relaxation(), {}), 7.0);
        QCOMPARE(roundingFor(segments, segmentsMethod(), {}, false).cost, 5.0);
        QCOMPARE(mapCosts(segmentsMethod(), segments.relaxation()).at(0, 0).cost, 12.0);
        const SolvedLp squares = solvedCase("teaching-squares");
        const std::vector<double> costs = mapCosts(netsMethod(), squares.relaxation()).linkedCosts;
        QCOMPARE(*std::min_element(costs.begin(), costs.end()), 4.0);
        QCOMPARE(*std::max_element(costs.begin(), costs.end()), 6.0);
    }

    void theExactCheckRejectsAWrongRounding() {
        const SolvedLp solved = solvedCase("teaching-segments");
        Rounding rounding = roundingFor(solved, segmentsMethod(), {}, false);
        rounding.lines.x.pop_back();
        CHECK_CONTAINS(errorOf([&] { verify(rounding, solved.instance(), solved.incidence()); }), "exact check");
    }

    void theExactExpectationIsTheMeanOfEvenlySpreadDraws() {
        for (const auto& [name, method] :
             {std::pair("teaching-segments", &segmentsMethod()), std::pair("teaching-squares", &netsMethod()),
              std::pair("harmonic-rows-6", &parallelMethod())}) {
            const SolvedLp solved = solvedCase(name);
            constexpr int draws = 2000;
            double mean = 0;
            for (int i = 0; i < draws; ++i)
                mean += costAt(*method, solved.relaxation(),
                               method->randomThresholds(solved.incidence().kind, (i + 0.5) / draws)) /
                        draws;
            CHECK_NEAR(costDistribution(*method, solved.relaxation(), outcomeDistribution(*method, solved.relaxation()))
                           .expectation(),
                       mean, 0.004);
        }
    }

    void theShiftedPartitionIsANetWithinItsBoundOnAverage() {
        const SolvedLp solved = solvedCase("teaching-squares");
        const double epsilon = 8.0 / 17; // Some shape has exactly this much.
        constexpr int shifts = 80;
        double mean = 0;
        for (int i = 0; i < shifts; ++i) {
            const std::vector<LineId> net = shiftedPartitionNet(solved.lp.values.y, epsilon, epsilon * i / shifts);
            const PerShape<int> stabs = solved.incidence().stabCounts(Axis::Y, net);
            for (const ShapeId shape : stabs.ids())
                QVERIFY(stabs[shape] > 0 || !reaches(solved.lp.sums.y[shape], epsilon));
            mean += static_cast<double>(net.size()) / shifts;
        }
        QVERIFY(mean <= solved.lp.weight.y / epsilon);
    }
};

STABLAB_TEST(RoundingTest);

} // namespace stablab

#include "rounding_test.moc"
