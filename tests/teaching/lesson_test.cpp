#include "app/figures/export/figure.h"
#include "app/figures/scene/typeset.h"
#include "app/teaching/explain.h"
#include "app/teaching/formula.h"
#include "app/teaching/lesson.h"
#include "app/teaching/quiz.h"
#include "geometry/generators.h"
#include "geometry/number_text.h"
#include "geometry/random.h"
#include "solver/rounding/draws.h"
#include "tests/support/brute_force.h"
#include "tests/support/testing.h"

namespace stablab {

class LessonTest : public QObject {
    Q_OBJECT

    static Lesson lessonOf(const QString& name, const Method& method, PerAxis<std::optional<double>> tau = {}) {
        const SolvedLp solved = solvedCase(name);
        return buildLesson(solved, roundingFor(solved, method, tau, false));
    }
    static QString captionAt(const Lesson& lesson, const LessonPlace& place) {
        return QString(lesson.steps[lesson.indexOf(place)].inFull().caption).replace(QChar::Nbsp, ' ');
    }

private slots:
    void theStepsSpeakOfTheInstancesOwnNumbers() {
        const Lesson lesson = lessonOf("teaching-segments", segmentsMethod(), {0.7, 0.6});
        CHECK_CONTAINS(captionAt(lesson, {Phase::Lp}), "39/8 = 4.875");
        CHECK_CONTAINS(captionAt(lesson, {Phase::Prices}), "39/8");
        CHECK_CONTAINS(captionAt(lesson, {Phase::Take}),
                       "vertical lines, 1 reaches τx = 0.70. Of the horizontal lines, 1 reaches τy = 0.60");
        CHECK_CONTAINS(captionAt(lesson, {Phase::Left}), "8 shapes are left");
        CHECK_CONTAINS(lesson.steps[lesson.indexOf({Phase::Left})].formula.front(), "1 − [τy] = 0.40");
        CHECK_CONTAINS(captionAt(lesson, {Phase::NetX, 0}), "The first to end is shape 10");
        QCOMPARE(lesson.steps[lesson.indexOf({Phase::Bound, 2})].table.back(), QStringList({"total", "6", "11.69"}));
        QCOMPARE(lesson.steps[lesson.result].table.back(), QStringList({"total", "6"}));
    }

    void eachMethodIsNamedDefinedAndGuaranteed() {
        for (const auto& [name, method, ratio] : {std::tuple("teaching-squares", &halfMethod(), "2"),
                                                  {"harmonic-rows-4", &parallelMethod(), "e/(e−1)"},
                                                  {"teaching-segments", &segmentsMethod(), "1.935"},
                                                  {"teaching-squares", &netsMethod(), "29/15"},
                                                  {"weights", &netsMethod(), "2"}}) {
            const Lesson lesson = lessonOf(name, *method, {0.7, 0.3});
            CHECK_CONTAINS(captionAt(lesson, {Phase::Method}), QString("at most %1 ").arg(ratio));
            CHECK_CONTAINS(captionAt(lesson, {Phase::Net}), "is called an ε-net");
            QVERIFY(
                captionAt(lesson, {Phase::Comb, 1}).contains(QRegularExpression("probability at most (x_i|y_j)/ε")));
            QCOMPARE(lesson.steps.back().title, QString("The guarantee is %1 × LP").arg(ratio));
            QCOMPARE(lesson.steps[lesson.indexOf({Phase::Expected})].place.phase == Phase::Expected,
                     ratio != QString("2"));
            QSet<QString> captions;
            for (const Step& step : lesson.steps)
                captions << step.title + step.caption;
            QCOMPARE(captions.size(), std::ssize(lesson.steps));
        }
    }

    void theShapeThatForcesANetsLineIsTheFirstOpenOneToEnd() {
        for (int seed = 0; seed < 50; ++seed) {
            const SolvedLp solved = solveInstance(randomInstance(Kind::Rectangles, 30, seed));
            const Rounding rounding = roundingFor(solved, halfMethod());
            std::vector<ShapeId> open = rounding.plan.x.netShapes;
            const auto end = [&](ShapeId shape) { return solved.instance().shapes[shape].x.high; };
            for (const NetStep& step : rounding.nets.x.steps) {
                QVERIFY(end(step.forcedBy) == end(std::ranges::min(open, {}, end)));
                std::erase_if(open, [&](ShapeId shape) {
                    return solved.incidence().stabs({Axis::X, step.line}, shape);
                });
            }
        }
    }

    void aGuaranteeNamesTheDrawingsThatItIsProvenFor() {
        for (const auto& [name, scope] : {std::pair("teaching-segments", "on any drawing of segments"),
                                          {"harmonic-rows-4", "on any drawing of parallel segments"},
                                          {"teaching-squares", "on any drawing of unit squares, with lines anywhere"},
                                          {"three-halves-given-lines", "on any drawing"}}) {
            const Lesson lesson = lessonOf(name, defaultMethod(solvedCase(name).incidence()));
            CHECK_CONTAINS(captionAt(lesson, {Phase::Method}), scope + QString("."));
            CHECK_CONTAINS(captionAt(lesson, {Phase::Guarantee}), scope);
        }
    }

    void everyQuestionsRightChoicesAreWhatTheRoundingDid() {
        QSet<QString> asked;
        for (int seed = 0; seed < 60; ++seed) {
            const SolvedLp solved = solveInstance(smallInstance(static_cast<Kind>(seed % 5), 14, seed % 4 == 0, seed));
            const Rounding rounding = roundingFor(solved, defaultMethod(solved.incidence()), {0.6, 0.4});
            const Lesson lesson = buildLesson(solved, rounding);
            for (int index = 0; index < std::ssize(lesson.steps); ++index) {
                const std::optional<Question> question = questionFor(solved, rounding, lesson, index);
                if (!question)
                    continue;
                const Step& step = lesson.steps[index];
                asked << nameOf(step.place.phase);
                Quiz quiz;
                quiz.ask(index, question);
                for (int i = 0; i < std::ssize(question->choices); ++i) {
                    const Choice& choice = question->choices[i];
                    QVERIFY(choice.feedback.endsWith('.'));
                    if (choice.line && step.reveal.focusLine)
                        QCOMPARE(choice.right, choice.line == step.reveal.focusLine);
                    else if (choice.line)
                        QCOMPARE(choice.right,
                                 rounding.reasons[choice.line->axis][choice.line->id] == Reason::Threshold);
                    if (choice.shape)
                        QCOMPARE(
                            choice.right,
                            std::ranges::binary_search(
                                rounding.plan[solved.incidence().crossing[*choice.shape]].netShapes, *choice.shape) ||
                                std::ranges::binary_search(rounding.plan.y.netShapes, *choice.shape));
                    if (choice.right)
                        quiz.pick(i);
                }
                CHECK_CONTAINS(quiz.score(), "1 of 1 right");
            }
        }
        QCOMPARE(asked, QSet<QString>({"take", "left", "sort", "net-x", "net-y", "gap", "comb", "pay", "random",
                                       "expected", "guarantee"}));
    }

    void netsExplainsWhoIsLeftOut() {
        CHECK_CONTAINS(captionAt(lessonOf("teaching-squares", netsMethod(), {0.4, 0.6}), {Phase::Cover}),
                       "τx + τy = 1, but the LP gives each at least 1");
        CHECK_CONTAINS(captionAt(lessonOf("teaching-squares", netsMethod(), {0.6, 0.5}), {Phase::Cover}),
                       "so it is in neither group");
    }

    void theSmallestGapIsWrittenOutAndProved() {
        Instance three;
        three.shapes = {boxOf(0, 3, 8, 3), boxOf(2, 1, 4, 1), boxOf(6, 1, 8, 1)};
        const SolvedLp solved = solveInstance(three);
        const Optimum optimum{.cost = 2, .lowerBound = 2, .proven = true};
        const Lesson lesson = buildLesson(solved, roundingFor(solved, halfMethod()), &optimum);
        const auto formulaAt = [&](Phase phase) {
            return withoutTints(lesson.steps[lesson.indexOf({phase})].formula.join("; "));
        };
        CHECK_CONTAINS(formulaAt(Phase::Program), "r1: x1 + x2 + y2 ≥ 1; r2: x1 + y1 ≥ 1; r3: x2 + y1 ≥ 1");
        CHECK_CONTAINS(formulaAt(Phase::Dual), "x1: p1 + p2 ≤ 1; x2: p1 + p3 ≤ 1; y1: p2 + p3 ≤ 1; y2: p1 ≤ 1");
        CHECK_CONTAINS(formulaAt(Phase::Gap), "gap = optimum/LP = 4/3");
        CHECK_CONTAINS(captionAt(lesson, {Phase::Gap}), "No line stabs more than 2 of the 3 shapes, so 2 whole lines");
        QCOMPARE(lesson.steps[lesson.indexOf({Phase::Candidates})].reveal.strayLine, 1.0);
    }

    void oneShapeIsNotCalledAll() {
        Instance one;
        one.shapes = {boxOf(0, 0, 2, 0)};
        const SolvedLp solved = solveInstance(one);
        for (const Step& step : buildLesson(solved, roundingFor(solved, parallelMethod())).steps)
            QVERIFY2(!(step.title + step.inFull().caption)
                          .contains(QRegularExpression(R"(all 1\b|\b1 (lines|shapes|segments))")),
                     qPrintable(step.title));
    }

    void aTieAtOneHalfIsNeverAskedAbout() {
        int asked = 0;
        for (int seed = 0; seed < 100; ++seed) {
            const SolvedLp solved =
                solveInstance(smallInstance(static_cast<Kind>(seed % 5), 3 + seed % 7, false, seed));
            const Rounding rounding = roundingFor(solved, halfMethod());
            const Lesson lesson = buildLesson(solved, rounding);
            if (const std::optional<Question> question =
                    questionFor(solved, rounding, lesson, lesson.indexOf({Phase::Sort}))) {
                const ShapeId shape = question->reveal.focusShape.value_or(ShapeId());
                QVERIFY(std::min(solved.lp.sums.x[shape], solved.lp.sums.y[shape]) < 0.5 - tie);
                ++asked;
            }
        }
        QVERIFY(asked > 50);
    }

    void aPlaceSurvivesAChangeOfMethod() {
        const Lesson half = lessonOf("teaching-segments", halfMethod());
        QCOMPARE(half.steps[half.indexOf({Phase::Take})].place.phase, Phase::Sort);
        QCOMPARE(half.steps[half.indexOf({Phase::NetX, 99})].place.phase, Phase::NetX);
        QCOMPARE(half.indexOf({}), half.result);
        QCOMPARE(half.skipPhase(half.indexOf({Phase::NetX}), 1), half.indexOf({Phase::NetY}));
    }

    void aLongNetStaysAShortLesson() {
        const SolvedLp solved = solveInstance(randomInstance(Kind::Segments, 2000, 1));
        const Rounding rounding = roundingFor(solved, halfMethod(), {}, false);
        const Lesson lesson = buildLesson(solved, rounding);
        QVERIFY(rounding.cost > 60);
        QVERIFY(lesson.steps.size() < 75);
        QCOMPARE(lesson.steps.back().reveal.netLines.x, std::ssize(rounding.nets.x.steps));
    }

    void hoverExplainsWithNumbers() {
        const SolvedLp solved = solvedCase("teaching-segments");
        const Rounding rounding = roundingFor(solved, segmentsMethod(), {}, false);
        CHECK_CONTAINS(explainShape(solved, rounding, ShapeId(7)).join('|'), "3/8 + 5/8 = 1");
        CHECK_CONTAINS(explainLine(solved, rounding, {Axis::X, LineId(0)}).join('|'), "|LP value 3/8|");
        CHECK_CONTAINS(explainLine(solved, rounding, {Axis::X, LineId(0)}).join('|'), "Not taken: it is below τx");
    }

    void noSlideHasClippedOrOverlappingText() {
        for (const QFileInfo& file : QDir(sourcePath("tests/cases")).entryInfoList({"*.stab"}))
            for (const Method* method : allMethods()) {
                const Drawing drawing = loadDrawing(file.filePath()).drawing;
                const SolvedLp solved = solveInstance(drawing.instance());
                if (!method->appliesTo(solved.incidence().kind))
                    continue;
                const Rounding rounding = roundingFor(solved, *method, {0.62, 0.38}, true);
                const Figure figure = lessonFigure({&drawing, &solved, &rounding}, buildLesson(solved, rounding));
                for (const Scene& page : figure.pages) {
                    LabelSpace space(page.frame);
                    for (const SceneItem& item : page.items)
                        if (const auto* label = std::get_if<Text>(&item)) {
                            QVERIFY2(space.claim(textRect(*label).adjusted(0, 2, 0, -2)),
                                     qPrintable(file.baseName() + ": " + label->text));
                            QVERIFY2(label->style.size >= 8, qPrintable(file.baseName() + ": " + label->text));
                            QVERIFY2(!label->text.contains('%'), qPrintable(file.baseName() + ": " + label->text));
                        }
                }
            }
    }
};

STABLAB_TEST(LessonTest);

} // namespace stablab

#include "lesson_test.moc"
