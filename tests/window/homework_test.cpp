#include "app/files/homework/names.h"
#include "app/files/homework/tasks.h"
#include "app/files/stab.h"
#include "app/window/controls/scene_view.h"
#include "tests/window/driver.h"

#include <QDir>
#include <QInputDialog>
#include <QPlainTextEdit>
#include <QTableWidget>

namespace stablab {

class HomeworkTest : public QObject {
    Q_OBJECT

    static QString example() { return sourcePath("resources/examples/02-teaching-segments.stab"); }
    static void makeVariants(Driver& d, int count) {
        d.onDialog([count](QDialog& dialog) {
            dynamic_cast<QInputDialog&>(dialog).setIntValue(count);
            dialog.accept();
        });
        d.run(ActionId::Variants);
        d.settle();
    }

private slots:
    void variantsMakeALectureInOneUndoStep() {
        Driver d;
        d.open(example());
        makeVariants(d, 3);
        QVERIFY(d.deck.isLecture() && d.deck.slide().variants().size() == 3 && d.session.progress().hidesAnswer());
        QCOMPARE(d.keeper.path(), "");
        d.keys("Ctrl+Z");
        QVERIFY(!d.deck.isLecture() && d.deck.slide().variants().empty());
    }

    void anExportedTaskFileOpensInTryIt() {
        Driver d;
        d.open(example());
        d.chooseExport("Homework Page");
        d.chooseFile(scratchPath("set.stab"));
        d.run(ActionId::Export);
        d.open(scratchPath("set.stab"));
        QVERIFY(d.session.progress().hidesAnswer() && d.drawing().info.notes.isEmpty());
    }

    void aPageIsOpenedAndAFolderMarkedAgainstIt() {
        runProgram("stablab-cli", {"export", example(), "--variants", "5", "-o", "page.html"});
        Driver d;
        d.open(scratchPath("page.html"));
        QVERIFY(QDir().mkpath(scratchPath("answers")));
        Drawing answer = *d.deck.slide().variants().at(variantFor("Bo", 5));
        answer.info.attempt.lines.x = {answer.shapes[ShapeId(0)].box.x.low};
        writeScratch("answers/Bo_1_assignsubmission_file_a.stab", writeStab(answer));
        writeScratch("answers/Ana_2_assignsubmission_file_a.stab", "{");
        d.chooseFile(scratchPath("answers"));
        d.onDialog([&](QDialog& dialog) {
            const auto closing = qScopeGuard([&] { dialog.reject(); });
            auto* table = dialog.findChild<QTableWidget*>("Marks");
            QCOMPARE(table->rowCount(), 2);
            QCOMPARE(table->item(0, 3)->text(), "unreadable");
            QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, table->visualItemRect(table->item(1, 0)).center());
            QCOMPARE(table->item(1, 0)->text() + ' ' + table->item(1, 3)->text(), "Bo misses");
            CHECK_CONTAINS(dialog.findChild<QPlainTextEdit*>()->toPlainText(), "Still open: shapes");
            CHECK_CONTAINS(dialog.findChild<QPlainTextEdit*>()->toPlainText(), "The optimum is 5.");
            const auto* picture = dynamic_cast<SceneView*>(dialog.findChild<QWidget*>("The answer's lines"));
            QVERIFY(textsOf(picture->scene()).contains("16"));
        });
        d.run(ActionId::MarkAnswers);
    }

    void aDrawingWithNoSolutionIsNotSet() {
        writeScratch("lost.stab", R"({"format": "stablab", "version": 1, "lines": {"vertical": [{"at": 0}]},
                                      "shapes": [{"x": [0, 1], "y": [0, 1]}, {"x": [6, 7], "y": [0, 1]}]})");
        for (const QString how :
             {"--homework -o a.html", "--homework -o a.stab", "--variants 3 -o a.lecture", "--sheet -o a.pdf"}) {
            const Run run = runProgram("stablab-cli", ("export lost.stab " + how).split(' '));
            QCOMPARE(run.status, 1);
            CHECK_CONTAINS(run.err, "no given line stabs shape 2, at x = [6, 7]");
        }
    }
};

STABLAB_TEST(HomeworkTest);

} // namespace stablab

#include "homework_test.moc"
