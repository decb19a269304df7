#include "app/files/shipped_bounds.h"
#include "solver/bounds/counting.h"
#include "solver/bounds/mass_search.h"
#include "solver/exact/enumeration.h"
#include "tests/support/brute_force.h"
#include "tests/support/testing.h"

namespace stablab {

class BoundsTest : public QObject {
    Q_OBJECT

private slots:
    void theWorstFamiliesAreFoundAndProven() {
        const std::vector<Rational> gammas{1, {3, 2}, {3, 2}, {19, 12}, {8, 5}, {67, 41}};
        for (int levels = 1; levels <= std::ssize(gammas); ++levels)
            QCOMPARE(worstFamily(levels)->gamma.toFraction(), gammas[levels - 1].toFraction());
        QVERIFY(!worstFamily(mostWorstLevels, Stop().after(0.01)));
    }

    void sevenLevelsBeatTheConjecture() {
        QVERIFY(!faultyLevel(counterexampleFamily()));
        CHECK_NEAR(solveFamily(counterexampleFamily()).gamma, 74.0 / 45, 1e-9);
        QVERIFY(solveFamily(counterexampleFamily()).gamma > limitGamma());
    }

    void theKnownBoundsFollowFromTheirWitnesses() {
        const KnownBounds& known = shippedBounds();
        QCOMPARE(known.squaresUpper().toFraction(), "592/315");
        QVERIFY(known.squaresWitness.gap() == Rational(33, 20));
        QVERIFY(known.segmentsWitness.gap() == Rational(42, 25));
        QCOMPARE(std::ceil(1000 * known.distribution.ratio) / 1000, foundSegmentsRatio);
    }

    void countingAloneProvesTheWitnessesButNotAChangedOne() {
        for (const Kind kind : {Kind::UnitSquares, Kind::Segments}) {
            const MassDesign design = hardestDesign(kind);
            Instance instance = design.instance();
            QVERIFY(classify(instance.shapes) == kind);
            const SolvedLp solved = solveInstance(instance);
            const Optimum optimum =
                optimumFromRounding(solved.relaxation(), roundingFor(solved, defaultMethod(solved.incidence())));
            QVERIFY(optimum.proven);
            QCOMPARE(optimum.cost, design.optimum());
            instance.shapes.resize(instance.shapes.size() / 4);
            QVERIFY(countingBound(buildIncidence(instance)) < design.optimum());
        }
    }

    void countingNeverPassesTheOptimum() {
        int met = 0;
        for (const Kind kind : {Kind::UnitSquares, Kind::Segments, Kind::HorizontalSegments, Kind::Rectangles})
            for (std::uint64_t seed = 0; seed < 150; ++seed) {
                const Instance instance = smallInstance(kind, 3 + static_cast<int>(seed % 9), false, seed);
                const int bound = countingBound(buildIncidence(instance));
                const double optimum = bruteForceOptimum(instance);
                QVERIFY2(bound <= optimum, qPrintable(QString::number(seed)));
                met += bound == optimum ? 1 : 0;
            }
        QVERIFY(met > 50);
    }

    void aSearchedDesignHasTheGapThatItClaims() {
        for (const Kind kind : {Kind::UnitSquares, Kind::Segments}) {
            Random random(1);
            const MassSearch found = searchMasses({kind, 16, 3}, 9, 3, random, {});
            const SolvedLp solved = solveInstance(found.best.instance());
            const Optimum optimum = enumerateOptimum(solved.relaxation(), 10'000'000);
            QVERIFY(optimum.proven);
            QVERIFY(optimum.cost / solved.lp.value() >= found.best.gap() - 1e-9);
            QVERIFY(found.best.gap() > 1.3);
        }
    }
};

STABLAB_TEST(BoundsTest);

} // namespace stablab

#include "bounds_test.moc"
