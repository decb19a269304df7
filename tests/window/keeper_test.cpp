#include "app/files/disk.h"
#include "app/files/stab.h"
#include "tests/window/driver.h"

namespace stablab {

/// Saving, reloading and autosave, on empty drawings that differ only in their titles.
class KeeperTest : public QObject {
    Q_OBJECT

    static Drawing titled(const QString& title) {
        Drawing drawing;
        drawing.info.title = title;
        return drawing;
    }
    static QString write(const QString& name, const QString& title) {
        saveStab(scratchPath(name), titled(title));
        return scratchPath(name);
    }
    static QString titleIn(const QString& path) { return loadDrawing(path).drawing.info.title; }

private slots:
    void itFollowsAFileThroughBeingGoneOrBroken() {
        Driver d;
        const QString path = write("followed.stab", "first");
        d.open(path);
        QVERIFY(QFile::remove(path));
        QTRY_VERIFY(d.keeper.modified());
        write("followed.stab", "first");
        QTRY_VERIFY(!d.keeper.modified());
        writeAtomically(path, QByteArray("{\"format\":"));
        QTRY_VERIFY(d.keeper.modified());
        QTRY_COMPARE(recoveryCopies().size(), 1);
        QCOMPARE(titleIn(recoveryCopies().front()), "first");
        write("followed.stab", "mended");
        QTRY_COMPARE(d.drawing().info.title, "mended");
        QVERIFY(!d.keeper.modified());
        QVERIFY(recoveryCopies().isEmpty());
    }

    void aWaitingReloadNeverLandsOnOtherWork() {
        Driver d;
        d.open(write("left.stab", "first"));
        d.window.hide();
        write("left.stab", "late");
        QTRY_VERIFY(d.keeper.reloadPending());
        d.show(titled("other"));
        QVERIFY(!d.keeper.reloadPending());
        QCOMPARE(d.drawing().info.title, "other");
    }

    void aReloadWaitsForTheEndOfADrag() {
        Driver d;
        d.open(write("dragged.stab", "first"));
        for (const QString title : {"released", "interrupted"}) {
            d.run(ActionId::Select);
            d.press({1, 1});
            d.moveTo({2, 2});
            write("dragged.stab", title);
            QTRY_VERIFY(d.keeper.reloadPending());
            title == "released" ? d.release({2, 2}) : static_cast<void>(d.document.interrupt());
            QTRY_COMPARE(d.drawing().info.title, title);
        }
    }

    void eachLineageHasItsOwnFile() {
        Driver d;
        const QString path = write("own.stab", "first");
        d.open(path);
        d.run(ActionId::NewSlide);
        QCOMPARE(d.keeper.path(), "");
        d.chooseFile(scratchPath("lineage.lecture"));
        QVERIFY(d.keeper.save());
        d.deck.undo();
        QCOMPARE(d.keeper.path(), path);
        QVERIFY(!d.keeper.modified());
        QCOMPARE(titleIn(path), "first");
        writeScratch("lineage.lecture", "changed meanwhile");
        d.deck.redo();
        QVERIFY(d.keeper.modified());
    }

    void saveAsksBeforeItReplacesAChangedFile() {
        Driver d;
        const QString path = write("shared.stab", "first");
        d.open(path);
        const auto saveOver = [&](const QString& theirs, const QString& answer) {
            d.deck.replace("Edit", DeckContent(titled("mine, not " + theirs), {}));
            write("shared.stab", theirs);
            d.answer(answer);
            if (answer == "Save As")
                d.chooseFile(scratchPath("mine.stab"));
            return d.keeper.save();
        };
        QVERIFY(!saveOver("a", "Cancel"));
        QCOMPARE(titleIn(path), "a");
        QVERIFY(!saveOver("b", "Reload"));
        QCOMPARE(d.drawing().info.title, "b");
        QVERIFY(saveOver("c", "Overwrite"));
        QCOMPARE(titleIn(path), "mine, not c");
        QVERIFY(saveOver("d", "Save As"));
        QCOMPARE(titleIn(path), "d");
        QCOMPARE(titleIn(recentFiles().front()), "mine, not d");
    }
};

STABLAB_TEST(KeeperTest);

} // namespace stablab

#include "keeper_test.moc"
