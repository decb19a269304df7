#include "geometry/number_text.h"
#include "solver/lp/simplex.h"
#include "solver/theory/distribution.h"
#include "solver/theory/families.h"
#include "solver/theory/four_draws.h"
#include "solver/theory/net_sizes.h"
#include "solver/theory/thresholds.h"
#include "tests/support/testing.h"

#include <numbers>

namespace stablab {

class TheoryTest : public QObject {
    Q_OBJECT

    static IntervalFamily familyOf(const QString& levels) {
        IntervalFamily family;
        for (const QString& level : levels.split('|')) {
            family.emplace_back();
            for (const QString& left : level.split(' '))
                family.back().push_back(parseRational(left.toStdString()));
        }
        return family;
    }

private slots:
    void fourDrawsStayBelowTwoAtEveryValue() {
        std::vector<std::string> means;
        for (const FourDraws::Row& row : fourDraws().rows)
            means.push_back(row.mean.toFraction());
        QVERIFY((means == std::vector<std::string>{"763/396", "527/264", "785/396", "23/12", "20/11"}));
        for (const Axis axis : axes) {
            double worst = 0;
            for (int step = 1; step <= 1000; ++step) {
                double mean = 0;
                for (const PerAxis<Rational>& tau : fourDraws().draws)
                    mean += linePay(step / 1000.0, axis, {tau.x.toDouble(), tau.y.toDouble()}) / 4;
                worst = std::max(worst, mean);
            }
            CHECK_NEAR(worst, fourDraws().ratio.toDouble(), 1e-12);
        }
    }

    void oneThresholdGivesEOverEMinusOne() {
        CHECK_NEAR(balancedRho().at, 1 - 1 / std::numbers::e, 1e-6);
        CHECK_NEAR(balancedRho().value, std::numbers::e / (std::numbers::e - 1), 1e-6);
    }

    void lemmaOneHasItsValues() {
        const ThresholdDensity paper;
        CHECK_NEAR(paper.h(paper.alpha), 0.59667, 1e-5);
        for (const auto& [z, mean] : {std::pair(0.0, 1.834689),
                                      {0.25, 1.834689},
                                      {0.35, 1.909462},
                                      {0.45, 1.926516},
                                      {0.5, 1.877714},
                                      {paper.h(paper.alpha), 1.675978}})
            CHECK_NEAR(meanLineCost(paper, z), mean, 1e-6);
        CHECK_NEAR(worstLineValue(paper).value, 1.934726, 1e-6);
        CHECK_NEAR(worstLineValue(paper).at, 0.41395, 1e-5);
    }

    void theWorstValueIsFoundForOtherDensitiesToo() {
        for (const ThresholdDensity density : {ThresholdDensity{0, 0.2}, {0.1, 0.6}, {0.44, 0.45}, {0.5, 0.95}}) {
            double worst = 0;
            for (int i = 0; i <= 2000; ++i)
                worst = std::max(worst, meanLineCost(density, i / 2000.0));
            CHECK_NEAR(worstLineValue(density).value, worst, 1e-4);
        }
    }

    void figureOneLimitsTheMethod() {
        const LimitMinimum least = leastLimitRatio();
        CHECK_NEAR(least.ratio, 1.8912, 5e-5);
        CHECK_NEAR(least.tau.x, 0.381, 1e-3);
        CHECK_NEAR(least.tau.y, 0.5, 1e-5);
    }

    void theLpFindsABetterDistribution() {
        for (const auto& [grid, ratio] : {std::pair(2, 2.0), {50, 1.919897}, {100, 1.910331}, {200, 1.905533}}) {
            const GridDistribution best = *bestDistribution(grid);
            CHECK_NEAR(best.ratio, ratio, 1e-6);
            for (int i = 0; i <= 997; ++i)
                QVERIFY(best.meanLineCost(i / 997.0) <= best.ratio + 1e-7);
        }
    }

    void theLpOfClaimFiveGivesNineteenTwelfths() {
        // (24)–(27). Column 0 is γ, and column j is β_j.
        const std::vector<std::vector<int>> cliques{{1, 2, 4, 7}, {1, 2, 4, 8}, {1, 2, 5, 7}, {1, 2, 5, 8},
                                                    {1, 3, 4, 7}, {1, 3, 4, 8}, {1, 3, 5, 7}, {1, 3, 5, 8},
                                                    {3, 5, 9},    {3, 6, 9},    {6, 10}};
        SparseVectors columns;
        SparseVectors rows;
        for (int j = 0; j <= 10; ++j)
            columns.close(0, unbounded, j == 0 ? 1 : 0);
        for (const std::vector<int>& clique : cliques) {
            for (const int j : clique)
                rows.put(j);
            rows.put(0, -1);
            rows.close(-unbounded, 0);
        }
        for (int level = 1, j = 1; level <= 4; ++level) {
            for (int i = 0; i < level; ++i)
                rows.put(j++);
            rows.close(1, 1);
        }
        Simplex simplex;
        simplex.addColumns(columns);
        simplex.addRows(rows);
        QVERIFY(simplex.solveDual());
        CHECK_NEAR(simplex.objective(), 19.0 / 12, 1e-9);
    }

    void theKnownFamiliesAttainGamma() {
        CHECK_NEAR(solveFamily(familyOf("2.68|1.89 3|1.05 2.35 3.4|0.16 1.39 2.58 3.67")).gamma, 19.0 / 12, 1e-9);
        CHECK_NEAR(
            solveFamily(familyOf("1.55|1.53 2.54|1.24 2.25 3.4|1.27 2.28 3.29 4.32|0.58 1.59 2.85 3.86 4.87")).gamma,
            8.0 / 5, 1e-9);
        CHECK_NEAR(solveFamily(familyOf("4.17|3.23 4.24|2.3 3.31 4.32|1.52 2.69 3.7 4.71|0.78 1.79 2.8 3.81 4.82|0.09 "
                                        "1.1 2.11 3.12 4.13 5.14"))
                       .gamma,
                   55.0 / 34, 1e-9);
        QCOMPARE(faultyLevel(familyOf("0|0 1")), 1U);
    }

    void theStaircaseFollowsTheClosedForm() {
        int k = 4;
        for (const double gamma : {19.0 / 12, 8.0 / 5, 55.0 / 34, 13.0 / 8, 75.0 / 46}) {
            CHECK_NEAR(closedFormGamma(k), gamma, 1e-12);
            ++k;
        }
        for (k = 4; k <= 20; ++k) {
            QVERIFY(!faultyLevel(staircaseFamily(k)));
            CHECK_NEAR(solveFamily(staircaseFamily(k)).gamma, closedFormGamma(k), 1e-8);
        }
        CHECK_NEAR(limitGamma(), (35 - std::sqrt(5.0)) / 20, 1e-12);
        CHECK_NEAR(blockRatio(4), 119.0 / 60, 1e-9);
        CHECK_NEAR(blockRatio(5), 29.0 / 15, 1e-9);
    }

    void theBlocksBoundTheMeanNetSize() {
        const SolvedLp solved = solvedCase("teaching-squares");
        for (const Axis axis : axes) {
            constexpr int shifts = 100;
            double nearCuts = 0;
            for (int i = 0; i < shifts; ++i) {
                const BlockPartition blocks =
                    partitionIntoBlocks(solved.instance(), solved.relaxation(), axis, 5, 5 * (i + 0.3) / shifts);
                QCOMPARE(blocks.inside.size() + blocks.crossed.size(), 16U);
                QVERIFY(netSizes(solved.relaxation(), axis, blocks.inside).mean() <=
                        19.0 / 12 * solved.lp.weight[axis]);
                QVERIFY(netSizes(solved.relaxation(), axis, blocks.crossed).mean() <= blocks.nearCuts + 1e-9);
                nearCuts += blocks.nearCuts / shifts;
            }
            CHECK_NEAR(nearCuts, 0.4 * solved.lp.weight[axis], 1e-6);
        }
    }
};

STABLAB_TEST(TheoryTest);

} // namespace stablab

#include "theory_test.moc"
