#include "app/teaching/score.h"
#include "geometry/number_text.h"
#include "geometry/random.h"
#include "tests/support/brute_force.h"
#include "tests/support/testing.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace stablab {

/// LP ≤ optimum ≤ rounded ≤ bound, as numbers and as printed.
class ScoreTest : public QObject {
    Q_OBJECT

private slots:
    void tinyWeightsBesideHugeOnesGiveTheExactLp() {
        const Run run = runProgram(
            "stablab-cli", {"solve", sourcePath("tests/inputs/tiny-and-huge-weights.stab"), "--exact", "--json"});
        const QJsonObject result = QJsonDocument::fromJson(run.out.toUtf8()).object();
        QCOMPARE(result["lp"]["exact"].toString(), "50000050001/500000");
        QVERIFY(result["lp"]["value"].toDouble() == 100000.100002);
        QVERIFY(result["optimum"]["cost"].toDouble() >= 100000.100002);
        QVERIFY(result["solution"]["cost"].toDouble() >= result["optimum"]["cost"].toDouble());
    }

    void theChainHoldsWhateverTheWeights() {
        const std::vector<std::vector<Rational>> palettes{
            {{1, 1'000'000}, {1, 10'000}, {1, 10}, 1, 100, 100'000, 1'000'000},
            {{1, 10}, {7, 10}, {2, 10}, {1, 3}, {2, 3}, {1, 7}},
            {1, {1'000'000'000'001, 1'000'000'000'000}, {999'999'999'999, 1'000'000'000'000}}};
        for (int seed = 0; seed < 450; ++seed) {
            Random random(seed);
            Instance instance = smallInstance(seed % 2 == 0 ? Kind::Segments : Kind::UnitSquares, 10, true, seed);
            const std::vector<Rational>& palette = palettes[seed % 3];
            for (const Axis axis : axes)
                for (Line& line : (*instance.lines)[axis])
                    line.weight = palette[random.between(0, static_cast<int>(palette.size()) - 1)];
            const SolvedLp solved = solveInstance(instance);
            const Rounding rounding = roundingFor(solved, defaultMethod(solved.incidence()), {}, false);
            const Optimum optimum =
                solveWithCbc(solved.incidence(), optimumFromRounding(solved.relaxation(), rounding));
            const Score score(solved.lp, rounding, &optimum);
            const QByteArray which = "seed " + QByteArray::number(seed);
            QVERIFY2(solved.lp.optimal, which);
            QVERIFY2(optimum.proven, which);
            QVERIFY2(std::ranges::is_sorted(
                         std::array{score.lpAtLeast, score.lp, *score.optimum, score.rounded, score.bound}),
                     which);
            CHECK_NEAR(score.lp, solved.lp.value(), 1e-11 * score.lp);
            CHECK_NEAR(score.bound, rounding.bound, 1e-11 * score.bound);
            const ScoreWords words(score, solved.lp);
            std::vector<Rational> printed;
            for (const QString& text : {words.lp, words.optimum, words.rounded, words.bound})
                printed.push_back(parseRational(text.toStdString()));
            QVERIFY2(std::ranges::is_sorted(printed), which);
        }
    }

    void aHugeWholeOptimumIsProven_data() {
        QTest::addColumn<bool>("needsCbc");
        QTest::newRow("by the LP") << false;
        QTest::newRow("by Cbc") << true;
    }
    void aHugeWholeOptimumIsProven() {
        QFETCH(bool, needsCbc);
        Instance instance = loadDrawing(casePath("three-halves-given-lines")).drawing.instance();
        if (!needsCbc)
            instance.shapes.clear();
        for (int i = 100; i < 1300; ++i) {
            instance.shapes.push_back(boxOf(i, 100, i, 100));
            instance.lines->x.push_back({i});
        }
        for (const Axis axis : axes)
            for (Line& line : (*instance.lines)[axis])
                line.weight = 1'000'000;
        const SolvedLp solved = solveInstance(instance);
        const Optimum start =
            optimumFromRounding(solved.relaxation(), roundWith(halfMethod(), solved.relaxation(), {}));
        QCOMPARE(start.proven, !needsCbc);
        const Optimum optimum = solveWithCbc(solved.incidence(), start);
        QVERIFY(optimum.proven);
        QCOMPARE(optimum.cost, needsCbc ? 1203e6 : 1200e6);
    }
};

STABLAB_TEST(ScoreTest);

} // namespace stablab

#include "score_test.moc"
