#include "app/files/homework/names.h"
#include "app/files/homework/tasks.h"
#include "app/jobs/await_optimum.h"
#include "app/teaching/attempt.h"
#include "solver/lp/solve.h"
#include "tests/support/testing.h"

#include <QDir>

#include <set>

namespace stablab {

class VariantsTest : public QObject {
    Q_OBJECT

    static QByteArray exported(const QString& path, const QStringList& options = {}) {
        QFile::remove(scratchPath("tasks.lecture"));
        runProgram("stablab-cli", QStringList{"export", path, "--variants", "4", "-o", "tasks.lecture"} + options);
        return contentsOf(scratchPath("tasks.lecture"));
    }
    static QString example(const QString& name) { return sourcePath("resources/examples/" + name + ".stab"); }

private slots:
    void eachIsAsHardAndNeedsItsOwnAnswer() {
        for (const char* name : {"02-teaching-segments", "04-teaching-squares", "08-weights", "09-mixed"}) {
            const Lecture lecture = readLecture(exported(example(name)), name);
            QCOMPARE(lecture.count(), 1);
            const Slide& slide = lecture.slides[0];
            QVERIFY(slide.variants().size() == 4 && slide.script().show == Script::Show::Try && variantsFit(slide));
            const SolvedLp original = solveInstance(slide.drawing()->instance());
            for (const auto& variant : slide.variants()) {
                const SolvedLp solved = solveInstance(variant->instance());
                const Optimum best = findOptimum(solved, 60);
                CHECK_NEAR(solved.lp.value(), original.lp.value(), 1e-9);
                CHECK_NEAR(best.cost, findOptimum(original, 60).cost, 1e-9);
                for (const auto& another : slide.variants())
                    QCOMPARE(Attempt(*another, positionsOf(solved.incidence(), best.lines)).open.empty(),
                             another == variant);
            }
        }
    }

    void theSeedDecidesAndSavingKeepsThem() {
        const QByteArray first = exported(example("01-first"));
        QCOMPARE(exported(example("01-first"), {"--seed", "1"}), first);
        QVERIFY(exported(example("01-first"), {"--seed", "2"}) != first);
        QCOMPARE(writeLecture(readLecture(first, "a")), first);
        CHECK_CONTAINS(
            errorOf([&] { readLecture(QByteArray(first).replace("\"variants\": [", "\"variants\": [7,"), "a"); }),
            "slide 1: variant 1: ");
    }

    void anEditOfTheDrawingIsNoticed() {
        Slide slide = readLecture(exported(example("02-teaching-segments")), "a").slides[0];
        Drawing edited = *slide.drawing();
        edited.shapes[ShapeId(0)].box = boxOf(-9, -9, -8, -9);
        slide.setDrawing(std::make_shared<const Drawing>(edited));
        QVERIFY(!variantsFit(slide));
    }

    void aNameGetsOneVariantHoweverItIsTyped() {
        for (const char* name : {"zoe  muller", "Müller, Zoë", "mullerzoe", "ZOE\u0308 MU\u0308LLER"})
            QCOMPARE(variantFor(name, 997), variantFor("Zoë Müller", 997));
        std::set<int> given;
        for (char letter = 'a'; letter <= 'z'; ++letter)
            for (const char* rest : {"an Li", "ara Okafor", "om Novak", "ina Haddad"})
                given.insert(variantFor(letter + QString(rest), 16));
        QCOMPARE(given.size(), 16U);
    }

    void aTaskFileOpensInTryItAndHoldsNoAnswer() {
        writeScratch("solved.stab", R"({"format": "stablab", "version": 1, "notes": "secret",
            "shapes": [{"x": [0, 1], "y": [0, "1/3"]}], "attempt": {"vertical": [1]}, "view": {"try": false}})");
        const Run run = runProgram("stablab-cli", {"export", "solved.stab", "--homework", "-o", "-"});
        const DrawingFile task = readDrawing(run.out.toUtf8(), {});
        QVERIFY(task.view.trying && task.drawing.info == DrawingInfo());
        QCOMPARE(taskCode(task.drawing), "a1e906d4");
    }

    void whatMakesNoSenseIsRefused() {
        for (const QString options : {"--variants 3 -o a.pdf", "--variants 0 -o a.lecture", "--seed 1 -o a.lecture"})
            QCOMPARE(runProgram("stablab-cli", QStringList{"export", example("01-first")} + options.split(' ')).status,
                     2);
        CHECK_CONTAINS(errorOf([] { withVariants(slideOf({}, {}), 2, 1); }), "need a drawing with a shape");
    }
};

STABLAB_TEST(VariantsTest);

} // namespace stablab

#include "variants_test.moc"
