#include "app/files/disk.h"
#include "app/files/file_error.h"
#include "app/window/saving/keeper.h"
#include "tests/window/driver.h"

namespace stablab {

/// The life of a file, on work that is only a line of text.
class KeeperTest : public QObject {
    Q_OBJECT

    struct Note : Keepable {
        explicit Note(const QString& name) : path(writeScratch(name, text)) {
            keeper.adopt({path, digestOf(text)}, Keeper::Saved::Yes);
        }
        Version version() const override { return now; }
        Snapshot snapshot() const override {
            return {exportFormatOf("a.stab"), [bytes = text](const QString& to, const QString&) {
                        writeAtomically(to, bytes);
                        return bytes;
                    }};
        }
        Reload parse(const QByteArray& bytes, const FileOrigin& /*origin*/) override {
            if (bytes == "broken")
                throw FileError("it is broken");
            ++parsed;
            return [this, bytes] {
                edit(bytes);
                return true;
            };
        }
        bool engaged() const override { return busy; }
        void edit(const QByteArray& bytes) { become(bytes, {now.lineage, ++edits}); }
        void become(const QByteArray& bytes, Version version) {
            text = bytes;
            now = version;
            keeper.follow();
        }

        QByteArray text = "first";
        QString path;
        Version now;
        int edits = 0;
        std::atomic<int> parsed = 0;
        bool busy = false;
        Driver d;
        Keeper keeper{*this, d.window};
    };

private slots:
    void itFollowsAFileThroughBeingGoneOrBroken() {
        Note note("followed.stab");
        QVERIFY(QFile::remove(note.path));
        QTRY_VERIFY(note.keeper.modified());
        writeAtomically(note.path, note.text);
        QTRY_VERIFY(!note.keeper.modified());
        writeAtomically(note.path, QByteArray("broken"));
        QTRY_VERIFY(note.keeper.modified());
        QTRY_COMPARE(recoveryCopies().size(), 1);
        QCOMPARE(contentsOf(recoveryCopies().front()), "first");
        writeAtomically(note.path, QByteArray("mended"));
        QTRY_COMPARE(note.text, "mended");
        QVERIFY(!note.keeper.modified());
        QVERIFY(recoveryCopies().isEmpty());
    }

    void aWaitingReloadNeverLandsOnOtherWork() {
        Note note("left.stab");
        note.busy = true;
        writeAtomically(note.path, QByteArray("late"));
        QTRY_COMPARE(note.parsed.load(), 1);
        note.become("other", {7, 7});
        note.keeper.adopt({writeScratch("other.stab", "other"), digestOf("other")}, Keeper::Saved::Yes);
        note.busy = false;
        QTest::qWait(600);
        QCOMPARE(note.text, "other");
        QCOMPARE(note.keeper.path(), scratchPath("other.stab"));
    }

    void eachLineageHasItsOwnFile() {
        Note note("own.stab");
        note.become("grown", {1, 1});
        QCOMPARE(note.keeper.path(), "");
        note.d.chooseFile(scratchPath("grown.stab"));
        QVERIFY(note.keeper.save());
        note.become("first", {});
        QCOMPARE(note.keeper.path(), note.path);
        QVERIFY(!note.keeper.modified());
        QCOMPARE(contentsOf(note.path), "first");
        writeScratch("grown.stab", "changed meanwhile");
        note.become("grown", {1, 1});
        QVERIFY(note.keeper.modified());
    }

    void saveAsksBeforeItReplacesAChangedFile() {
        Note note("shared.stab");
        const auto saveOver = [&](const QByteArray& theirs, const QString& answer) {
            note.edit("mine");
            writeAtomically(note.path, theirs);
            note.d.answer(answer);
            if (answer == "Save As")
                note.d.chooseFile(scratchPath("mine.stab"));
            return note.keeper.save();
        };
        QVERIFY(!saveOver("a", "Cancel"));
        QCOMPARE(contentsOf(note.path), "a");
        QVERIFY(!saveOver("b", "Reload"));
        QCOMPARE(note.text, "b");
        QVERIFY(saveOver("c", "Overwrite"));
        QCOMPARE(contentsOf(note.path), "mine");
        QVERIFY(saveOver("d", "Save As"));
        QCOMPARE(contentsOf(note.path), "d");
        QCOMPARE(contentsOf(recentFiles().front()), "mine");
    }
};

STABLAB_TEST(KeeperTest);

} // namespace stablab

#include "keeper_test.moc"
