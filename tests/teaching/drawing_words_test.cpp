#include "app/teaching/drawing_words.h"
#include "app/teaching/lesson.h"
#include "app/teaching/question.h"
#include "solver/lp/solve.h"
#include "tests/support/testing.h"

namespace stablab {

class DrawingWordsTest : public QObject {
    Q_OBJECT

private slots:
    void theTablesHaveExactNumbers() {
        Drawing drawing = Drawing::of({{boxOf(0, {1, 3}, 2, {1, 3}), boxOf(2, 1, 2, 4)}});
        drawing.shapes[ShapeId(1)].label = hostileText;
        const SolvedLp solved = solveInstance(drawing.instance());
        QCOMPARE(shapeTable(drawing).sentence(0), "shape 1; x: 0 to 2; y: 1/3");
        QCOMPARE(shapeTable(drawing, &solved).sentence(1),
                 "shape 2; x: 2; y: 1 to 4; label: " + hostileText + "; x(r): 1; y(r): 0");
        QCOMPARE(valueTable(solved).sentence(0), "line x = 2; weight: 1; value: 1");
        QCOMPARE(attemptText({drawing, {{1}, {}}}), "Lines placed: x = 1. Still open: shape 2.");
        QVERIFY(openText(std::vector<ShapeId>(32)).endsWith("1 and 2 more."));
    }

    void theyGiveAwayNoMoreThanThePicture() {
        const SolvedLp solved =
            solveInstance(loadDrawing(sourcePath("resources/examples/02-teaching-segments.stab")).drawing.instance());
        const Rounding rounding = roundingFor(solved, defaultMethod(solved.incidence()), {0.45, 0.45});
        const Lesson lesson = buildLesson(solved, rounding);
        const auto toldAt = [&](Phase phase) {
            return takenText(solved, rounding, lesson.steps[lesson.indexOf({phase})].reveal);
        };
        QCOMPARE(toldAt(Phase::Lp), "");
        CHECK_CONTAINS(toldAt(Phase::Take), "Still open");
        QCOMPARE(toldAt(Phase::Result).count('='), qRound(rounding.cost));
        CHECK_CONTAINS(toldAt(Phase::Result), "Every shape is stabbed.");
        QCOMPARE(
            takenText(solved, rounding, questionFor(solved, rounding, lesson, lesson.indexOf({Phase::Take}))->reveal),
            "");
    }
};

STABLAB_TEST(DrawingWordsTest);

} // namespace stablab

#include "drawing_words_test.moc"
