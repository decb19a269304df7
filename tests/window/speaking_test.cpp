#include "app/files/system.h"
#include "tests/window/driver.h"

#include <QAccessible>

namespace stablab {

class SpeakingTest : public QObject {
    Q_OBJECT

    static QString example() { return sourcePath("resources/examples/02-teaching-segments.stab"); }
    static QString rowsOf(Canvas& canvas) {
        QStringList rows;
        QAccessibleInterface* spoken = QAccessible::queryAccessibleInterface(&canvas);
        for (int index = 0; index < spoken->childCount(); ++index)
            if (const QAccessibleInterface* row = spoken->child(index);
                row->role() == QAccessible::StaticText && row->parent() == spoken && spoken->indexOfChild(row) == index)
                rows << row->text(QAccessible::Name);
        return rows.join('\n');
    }

private slots:
    void theCanvasListsWhatItShows() {
        Driver d;
        d.open(example());
        CHECK_CONTAINS(rowsOf(d.canvas), "Lines taken: x = ");
        CHECK_CONTAINS(rowsOf(d.canvas), "shape 4; x: 1 to 3; y: 3; x(r): 5/7; y(r): 3/7");
        CHECK_CONTAINS(rowsOf(d.canvas), "line x = 2; weight: 1; value: 3/7");
        d.keys("Home");
        CHECK_CONTAINS(rowsOf(d.canvas), d.session.step().caption);
        QVERIFY(!rowsOf(d.canvas).contains("value:"));
    }

    void aTaskOpensUnsolvedAndIsAnsweredByKeys() {
        Driver d;
        runProgram("stablab-cli", {"export", example(), "--homework", "-o", "task.stab"});
        d.open(scratchPath("task.stab"));
        QVERIFY(d.session.progress().hidesAnswer());
        QVERIFY(!rowsOf(d.canvas).contains(QRegularExpression("value:|taken|x\\(r\\)")));
        d.keys("Right Return");
        CHECK_CONTAINS(rowsOf(d.canvas), "Lines placed: x = 0. Still open: shapes 4, 5,");
    }

    void stepsShapesAndLinesAreAnnounced() {
        if (QT_VERSION >= QT_VERSION_CHECK(6, 8, 0) || thisSystem == System::Windows)
            QSKIP("Here an announcement is an event, which Qt sends only while a screen reader runs");
        Driver d;
        const auto said = [&] { return d.canvas.accessibleDescription(); };
        d.open(example());
        d.keys("Home");
        QTRY_VERIFY(said().startsWith(d.session.step().title) && said().contains(d.session.step().caption));
        d.keys("N");
        QCOMPARE(said(), "shape 1; x: 0; y: 0 to 2");
        d.keys("T Right");
        QCOMPARE(said(), "x = 0");
        d.keys("Return");
        QTRY_VERIFY2(said().contains("Lines placed: x = 0. Still open: shapes 4, 5,"), qPrintable(said()));
    }

    void aRowThatIsGoneSaysNothing() {
        Driver d;
        d.show(Drawing::of({{boxOf(0, 0, 1, 1), boxOf(3, 3, 4, 4)}}));
        QAccessibleInterface* spoken = QAccessible::queryAccessibleInterface(&d.canvas);
        const QAccessibleInterface* last = spoken->child(spoken->childCount() - 1);
        d.show({});
        QVERIFY(!last->isValid() && last->text(QAccessible::Name).isEmpty() && last->rect().isNull());
    }
};

STABLAB_TEST(SpeakingTest);

} // namespace stablab

#include "speaking_test.moc"
