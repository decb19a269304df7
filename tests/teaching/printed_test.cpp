#include "app/figures/analysis/page.h"
#include "app/teaching/explain.h"
#include "app/teaching/formula.h"
#include "app/teaching/lesson.h"
#include "app/teaching/question.h"
#include "app/teaching/score.h"
#include "geometry/number_text.h"
#include "tests/support/brute_force.h"
#include "tests/support/testing.h"

#include <QRegularExpression>

namespace stablab {

/// Reads the words as a student would, and does their arithmetic exactly.
class PrintedTest : public QObject {
    Q_OBJECT

    static Rational number(QString text) {
        return parseRational(text.remove(QRegularExpression("[≈() ]")).replace(u'−', '-').toStdString());
    }

    /// A sum of products, such as "1 − 0.4" or "11/7 ÷ 0.55".
    static Rational evaluate(const QString& expression) {
        const QStringList tokens = expression.split(' ');
        Rational sum = 0;
        Rational product = number(tokens.front());
        for (qsizetype i = 1; i < tokens.size(); i += 2) {
            const Rational next = number(tokens[i + 1]);
            if (tokens[i] == "×" || tokens[i] == "÷")
                product = tokens[i] == "×" ? product * next : product / next;
            else
                sum = sum + std::exchange(product, tokens[i] == "+" ? next : -next);
        }
        return sum + product;
    }

    /// Returns the first relation between two printed expressions that is false. It counts those that it has checked.
    QString falsehoodIn(QString text, const std::optional<Rational>& lp = {}) {
        static const QString figure = R"((?:\(\d+/\d+\)|\d+(?:\.\d+)?(?:e[+-]\d+)?(?:/\d+)?))";
        static const QString expression = QString("%1(?: [+−×÷] %1)*").arg(figure);
        static const QRegularExpression relation(
            QString(R"((?<![\w./]|[+−×÷] )(%1) ([=≈≤≥<>]) (?=(%1)(?![\d./]\d|\d| [+−×÷])))").arg(expression));
        text.replace(QChar::Nbsp, ' ');
        if (lp)
            text.replace("× LP", QString("× (%1/%2)")
                                     .arg(fractionText(*lp).section('/', 0, 0),
                                          fractionText(*lp).contains('/') ? fractionText(*lp).section('/', 1) : "1"));
        for (const QRegularExpressionMatch& match : relation.globalMatch(text)) {
            const Rational left = evaluate(match.captured(1));
            const Rational right = evaluate(match.captured(3));
            const QString sign = match.captured(2);
            const bool holds = sign == "="   ? left == right
                               : sign == "≤" ? left <= right
                               : sign == "≥" ? left >= right
                               : sign == "<" ? left < right
                               : sign == ">"
                                   ? left > right
                                   : std::abs((left - right).toDouble()) <= 0.002 + 0.012 * std::abs(right.toDouble());
            ++checked_;
            if (!holds)
                return match.captured(0) + match.captured(3) + " in: " + text;
        }
        return {};
    }

    /// The figure that ends a cell such as "11/7 ÷ 0.55 ≈ 2.86".
    static Rational lastFigure(const QString& cell) { return number(cell.section(' ', -1)); }

    void checkTables(const Lesson& lesson, const SolvedLp& solved, const Rounding& rounding) {
        const ScoreWords score({solved.lp, rounding, nullptr}, solved.lp);
        QString comb;
        for (const Step& step : lesson.steps) {
            const std::vector<QStringList>& table = step.table;
            if (step.place == LessonPlace{Phase::Comb, 2})
                comb = step.more;
            if (step.place.phase == Phase::Guarantee) {
                QCOMPARE(table[1][1], score.lp);
                QVERIFY(number(table.back()[1]).toDouble() >=
                        rounding.method->guarantee(solved.incidence()) * solved.lp.value() * (1 - 1e-9));
            }
            const bool bounds = step.place.phase == Phase::Bound;
            for (qsizetype column = 1; (bounds || step.place.phase == Phase::Result) && column < table[0].size();
                 ++column) {
                Rational sum = 0;
                for (std::size_t row = 1; row + 1 < table.size(); ++row)
                    sum = sum + lastFigure(table[row][column]);
                QVERIFY2(table.back()[column].startsWith(u'≈') || sum == number(table.back()[column]),
                         qPrintable(table.back()[column]));
            }
            if (!bounds)
                continue;
            const std::vector<BoundTerm> terms = termsOf(solved.incidence(), rounding);
            for (std::size_t i = 0; i < terms.size(); ++i) {
                QVERIFY(number(table[i + 1][1]) <= lastFigure(table[i + 1][2]));
                QVERIFY(lastFigure(table[i + 1][2]).toDouble() >= terms[i].bound * (1 - 1e-9));
            }
            QVERIFY(number(table.back()[2]) == number(score.bound));
            QVERIFY(comb.isEmpty() || std::ranges::any_of(table, [&](const QStringList& row) {
                        return row[2].contains(u'÷') && comb.contains(row[2]);
                    }));
        }
        QVERIFY(number(score.lp).toDouble() <= solved.lp.value() * (1 + 1e-9));
        QVERIFY(number(score.rounded) <= number(score.bound));
        QVERIFY(!rounding.missed.empty() || number(score.lp) <= number(score.rounded));
    }

    int checked_ = 0;

private slots:
    void theCheckerFindsAFalsehood() {
        QCOMPARE(falsehoodIn("x(r) = 1/8 + 3/8 = 1/2 ≤ 0.5, and 11/7 ÷ 0.55 ≈ 2.86."), "");
        for (const char* text : {"So 11/7 ÷ 0.55 = 2.86.", "29/15 ≤ 1.9333", "1/3 + 1/3 ≈ 0.7", "2 × LP = 9.7"})
            QVERIFY2(!falsehoodIn(text, Rational(39, 8)).isEmpty(), text);
    }

    void aBoundIsRoundedOutwardsAtAnySize() {
        QCOMPARE(ratioBoundText(29.0 / 15, Claim::AtMost), "1.9334");
        QCOMPARE(ratioBoundText(1.581977, Claim::AtLeast), "1.5819");
        QCOMPARE(boundText(0.1 + 0.2, Claim::AtMost), "0.3");
        QCOMPARE(boundText(5 - 1e-12, Claim::AtLeast), "5");
        Random random(1);
        for (int trial = 0; trial < 5000; ++trial) {
            const double value = std::pow(10, random.between(-8, 14)) * (0.1 + random.uniform());
            const double low = printedValue(boundText(value, Claim::AtLeast));
            const double high = printedValue(boundText(value, Claim::AtMost));
            QVERIFY2(low <= value + 1e-13 + 1e-9 * value && value <= high + 1e-13 + 1e-9 * value &&
                         high - low <= 0.11 * value,
                     qPrintable(shortest(value)));
        }
    }

    void everyPrintedRelationIsTrueAsPrinted() {
        Random random(2);
        for (int seed = 0; seed < 120 && !QTest::currentTestFailed(); ++seed) {
            const auto solved = std::make_shared<const SolvedLp>(solveInstance(
                smallInstance(static_cast<Kind>(seed % 5), seed % 3 == 0 ? 90 : 16, seed % 4 == 0, seed)));
            if (!solved->incidence().unstabbable.empty())
                continue;
            for (const Method* method : allMethods()) {
                if (!method->appliesTo(solved->incidence().kind))
                    continue;
                const Thresholds drawn = method->randomThresholds(solved->incidence().kind, random.uniform());
                const Rounding rounding = seed % 2 == 0
                                              ? roundingFor(*solved, *method)
                                              : roundingFor(*solved, *method, {drawn.x, drawn.y}, random.coin());
                const Lesson lesson = buildLesson(*solved, rounding);
                QStringList texts{guaranteeNote(*solved, rounding)};
                for (int index = 0; index < std::ssize(lesson.steps); ++index) {
                    texts << lesson.steps[index].caption << lesson.steps[index].more
                          << withoutTints(lesson.steps[index].formula.join("; "));
                    for (const QStringList& row : lesson.steps[index].table)
                        texts << row;
                    if (const std::optional<Question> question = questionFor(*solved, rounding, lesson, index))
                        texts << question->prompt << question->choices.front().feedback;
                }
                for (const ShapeId shape : solved->incidence().spans.ids())
                    texts << explainShape(*solved, rounding, shape);
                for (const AnalysisPage& page : analysisPages())
                    if (seed < 30 && page.isExperiment()) {
                        const auto content =
                            page.make({solved, rounding}, restoredSettings(page, {}, {solved, rounding}), {});
                        texts << content->takeaway() << content->prose();
                    }
                for (const QString& text : texts)
                    QCOMPARE(
                        falsehoodIn(text, solved->lp.exact ? std::optional(solved->lp.exact->value) : std::nullopt),
                        "");
                checkTables(lesson, *solved, rounding);
            }
        }
        QVERIFY2(checked_ > 3000, qPrintable(QString::number(checked_)));
    }
};

STABLAB_TEST(PrintedTest);

} // namespace stablab

#include "printed_test.moc"
