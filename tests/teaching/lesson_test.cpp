#include "app/figures/export/figure.h"
#include "app/figures/scene/typeset.h"
#include "app/teaching/explain.h"
#include "app/teaching/lesson.h"
#include "geometry/generators.h"
#include "tests/support/testing.h"

namespace stablab {

class LessonTest : public QObject {
    Q_OBJECT

    static Lesson lessonOf(const QString& name, const Method& method, PerAxis<std::optional<double>> tau = {}) {
        const SolvedLp solved = solvedCase(name);
        return buildLesson(solved, roundingFor(solved, method, tau, false));
    }
    static QString captionAt(const Lesson& lesson, const LessonPlace& place) {
        return QString(lesson.steps[lesson.indexOf(place)].caption).replace(QChar::Nbsp, ' ');
    }

private slots:
    void theStepsSpeakOfTheInstancesOwnNumbers() {
        const Lesson lesson = lessonOf("teaching-segments", segmentsMethod(), {0.7, 0.6});
        CHECK_CONTAINS(captionAt(lesson, {"lp"}), "39/8 = 4.875");
        CHECK_CONTAINS(captionAt(lesson, {"prices"}), "39/8");
        CHECK_CONTAINS(captionAt(lesson, {"take"}),
                       "1 vertical line reaches τx = 0.70, and 1 horizontal line reaches τy = 0.60");
        CHECK_CONTAINS(captionAt(lesson, {"left"}), "8 shapes are left");
        CHECK_CONTAINS(captionAt(lesson, {"left"}), "1 − τy = 0.40");
        CHECK_CONTAINS(captionAt(lesson, {"net-x", 0}), "shape 10 is the first");
        QCOMPARE(lesson.steps.back().table.back(), QStringList({"total", "6", "11.69"}));
    }

    void netsExplainsWhoIsLeftOut() {
        CHECK_CONTAINS(captionAt(lessonOf("teaching-squares", netsMethod(), {0.4, 0.6}), {"cover"}),
                       "τx + τy = 1, but the LP gives each at least 1");
        CHECK_CONTAINS(captionAt(lessonOf("teaching-squares", netsMethod(), {0.6, 0.5}), {"cover"}),
                       "neither net has to stab it");
    }

    void aPlaceSurvivesAChangeOfMethod() {
        const Lesson half = lessonOf("teaching-segments", halfMethod());
        QCOMPARE(half.steps[half.indexOf({"take"})].place.phase, "sort");
        QCOMPARE(half.steps[half.indexOf({"net-x", 99})].place.phase, "net-x");
        QCOMPARE(half.steps[half.indexOf({"no such phase"})].place.phase, "cost");
        QCOMPARE(half.skipPhase(half.indexOf({"net-x"}), 1), half.indexOf({"net-y"}));
    }

    void aLongNetStaysAShortLesson() {
        const SolvedLp solved = solveInstance(randomInstance(Kind::Segments, 2000, 1));
        const Rounding rounding = roundingFor(solved, halfMethod(), {}, false);
        const Lesson lesson = buildLesson(solved, rounding);
        QVERIFY(rounding.cost > 60);
        QVERIFY(lesson.steps.size() < 60);
        QCOMPARE(lesson.steps.back().reveal.netLines.x, std::ssize(rounding.nets.x.steps));
    }

    void hoverExplainsWithNumbers() {
        const SolvedLp solved = solvedCase("teaching-segments");
        const Rounding rounding = roundingFor(solved, segmentsMethod(), {}, false);
        CHECK_CONTAINS(explainShape(solved, rounding, ShapeId(7)).join('|'), "3/8 + 5/8 = 1");
        CHECK_CONTAINS(explainLine(solved, rounding, {Axis::X, LineId(0)}).join('|'), "LP value 3/8, weight 1");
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
