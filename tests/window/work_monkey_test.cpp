#include "app/figures/export/lecture_slides.h"
#include "app/figures/scene/fingerprint.h"
#include "app/files/disk.h"
#include "app/files/file_error.h"
#include "app/files/stab.h"
#include "geometry/generators.h"
#include "tests/window/driver.h"

#include <QAbstractButton>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>

namespace stablab {

/// Runs every command at random, drops files and changes them on disk. It watches, without asking the keeper, that work
/// is always saved, recoverable, or dropped with consent, and that no file changes unless it is the one being saved.
class WorkMonkey {
public:
    explicit WorkMonkey(int seed) : random_(seed) {
        for (const char* name : {"a.stab", "b.stab", "c.lecture", "d.lecture"}) {
            files_ << scratchPath(name);
            rewrite(files_.back());
        }
        d_.otherDialogs = [this](QDialog& dialog) { answer(dialog); };
        QObject::connect(&d_.deck, &Deck::changed, &d_.window, [this] { noteChange(); });
        QObject::connect(&d_.keeper, &Keeper::synchronised, &d_.window, [this] { noteSave(); });
    }

    /// The names of the commands that have run, and that have been there to run.
    QSet<QString> used;
    QSet<QString> seen;
    int replacements = 0;
    int agreements = 0;

    void move() {
        const int choice = random_.between(0, 99);
        const QList<QAction*> all = d_.front().window.actions();
        const auto fresh = std::ranges::find_if(
            all, [&](const QAction* action) { return action->isEnabled() && !used.contains(action->statusTip()); });
        if (fresh != all.end() && random_.coin()) {
            trigger(*fresh);
        } else if (choice < 3) {
            QContextMenuEvent click(QContextMenuEvent::Mouse, {300, 200}, {300, 200});
            QApplication::sendEvent(&d_.front().canvas, &click);
        } else if (choice < 25) {
            trigger(oneOf(all));
        } else if (choice < 85) {
            using enum ActionId;
            trigger(d_.front().actions[d_.window.talk() != nullptr
                                           ? oneOf(QList{Forward, Forward, Back, Prune, Try, EndTalk})
                                           : oneOf(QList{AddShape, AddShape, AddLine, NextShape, NewSlide, NewSlide,
                                                         Undo, Undo, Undo, Redo, Save, Save, RaiseX, Method, New, Open,
                                                         Present, Try, Close})]);
        } else if (choice < 90) {
            trail_ << "drop";
            d_.drop(oneOf(files_), {random_.coin() ? 60 : 600, 300});
        } else if (choice < 95) {
            spoil(d_.keeper.path().isEmpty() ? oneOf(files_) : d_.keeper.path());
        } else if (auto* keep = d_.window.findChild<QAbstractButton*>("Keep the changes"); keep->isVisible()) {
            keep->click();
        } else if (d_.window.talk() != nullptr) {
            d_.keys("2");
        }
        // A file waits for a menu or a half-typed label.
        random_.between(0, 3) > 0 && !d_.front().isEngaged() ? d_.settle() : QApplication::processEvents();
        if (d_.front().isEngaged() && random_.coin())
            QApplication::activePopupWidget() != nullptr ? static_cast<void>(QApplication::activePopupWidget()->close())
                                                         : d_.keys("Return");
        for (const QString& path : files_)
            QVERIFY2(bytesOf(path) == onDisk_[path], qPrintable(path + " changed without being saved"));
    }

    /// The window, the saved file when it is reopened, and the export all draw the slide's result alike.
    void checkAgreement() {
        if (d_.window.talk() != nullptr || d_.window.files().opening() || d_.session.solver().working() ||
            d_.session.stale() || !d_.deck.slide().showsDrawing())
            return;
        if (const SolvedLp& solved = *d_.session.solved();
            !solved.lp.isFinal() || solved.choice.kind != d_.deck.slide().view().solution)
            return; // Cancel has stopped the solver, and the window says that its answer is not final.
        if (d_.deck.slide().view().overlays.optimum)
            QTRY_VERIFY_WITH_TIMEOUT(!d_.session.optimum().searching(), 60'000);
        // Working a slide out runs the event loop, in which the session can replace its answer.
        const std::shared_ptr<const Resolved> held = d_.session.answer();
        const Resolved& shown = *held;
        const Picture picture = pictureOf(d_.drawing(), &shown, d_.session.picture().overlays);
        const QString path = scratchPath(d_.deck.isLecture() ? "agree.lecture" : "agree.stab");
        const DeckFile reopened = readDeck(saveDeck(path, d_.window.workspace().content()), path);
        const auto words = [](const Lesson& lesson) {
            QStringList all;
            for (const Step& step : lesson.steps)
                if (step.place.phase != Phase::Gap) // Its words change when the optimum arrives.
                    all << step.title << step.caption << step.formula;
            return all;
        };
        for (const Slide& slide : {reopened.content.lecture.slides[d_.deck.current()], d_.deck.slide()}) {
            const WorkedSlide worked(slide);
            Picture exported = worked.picture();
            exported.overlays.candidates = picture.overlays.candidates; // Try It and Predict turn some overlays on.
            exported.overlays.values = picture.overlays.values;
            exported.overlays.taken = picture.overlays.taken;
            QCOMPARE(words(worked.answer->lesson), words(shown.lesson));
            QVERIFY2(std::ranges::equal(pictureFigure(exported).pages.front().items,
                                        pictureFigure(picture).pages.front().items, {}, fingerprintOf, fingerprintOf),
                     qPrintable(trail_.mid(trail_.size() - 12).join(", ")));
        }
        ++agreements;
    }

    void checkRecoverable() {
        const auto isSafe = [this] { return work_ == asItCame_ || isIn(files_ + recoveryCopies()); };
        QTRY_VERIFY_WITH_TIMEOUT(isSafe(), 20'000);
    }

private:
    /// All but the view of a drawing, and the zoom and step of a slide.
    static QByteArray workOf(DeckContent content) {
        for (Slide& slide : content.lecture.slides) {
            slide.setCaptionMarks({});
            slide.setView(content.form == DeckContent::Form::Lecture && slide.drawing()
                              ? ViewState().withChoicesOf(slide.view())
                              : ViewState());
        }
        return writeLecture(content.lecture);
    }
    static QByteArray bytesOf(const QString& path) { return QFile::exists(path) ? readBytes(path) : QByteArray(); }

    template <class Item>
    Item oneOf(const QList<Item>& items) {
        return items[random_.between(0, static_cast<int>(items.size()) - 1)];
    }

    bool isIn(const QStringList& paths) const {
        return std::ranges::any_of(paths, [this](const QString& path) {
            try {
                const QString parts = path.section('.', 0, -2) + ".parts";
                return workOf(readDeck(readBytes(path), path, {.pictureFolder = parts}).content) == work_;
            } catch (const FileError&) {
                return false;
            }
        });
    }

    void rewrite(const QString& path) {
        const Kind kind = random_.coin() ? Kind::UnitSquares : Kind::Segments;
        const Drawing drawing = Drawing::of(randomInstance(kind, 4, random_.between(1, 1'000'000)));
        const Slide page{.content = SlidePicture{Png(imageBytes({8, 6}, Qt::white)), "A page", "talk.pdf", 1, 1}};
        onDisk_[path] = path.endsWith(".stab")
                            ? saveStab(path, drawing)
                            : saveLecture(path, {.slides = {slideOf(drawing, {}), {.title = "Words"}, page}});
    }

    void spoil(const QString& path) {
        trail_ << "spoil " + path;
        const int how = random_.between(0, 3);
        if (how > 1)
            return rewrite(path);
        how == 0 ? static_cast<void>(QFile::remove(path)) : writeAtomically(path, QByteArray("{"));
        onDisk_[path] = bytesOf(path);
    }

    void trigger(QAction* action) {
        for (const QAction* each : d_.front().window.actions())
            seen << each->statusTip();
        if (!action->isEnabled())
            return;
        used << action->statusTip();
        trail_ << action->iconText();
        action->trigger();
        QVERIFY2(d_.window.isVisible() || d_.window.talk() != nullptr ||
                     action == d_.front().actions[ActionId::Close] || action == d_.front().actions[ActionId::Quit],
                 qPrintable(trail_.back()));
        if (d_.window.isHidden() && d_.window.talk() == nullptr) { // It was closed.
            checkDropped();
            d_.window.show();
        }
        for (QWidget* other : QApplication::topLevelWidgets())
            if (other != &d_.window && other != d_.window.talk() && other->isVisible())
                other->close();
    }

    void answer(QDialog& dialog) {
        if (const auto* box = qobject_cast<QMessageBox*>(&dialog)) {
            QAbstractButton* button = oneOf(box->buttons());
            if (box->standardButton(button) == QMessageBox::Discard)
                agreedToDrop_ = work_;
            trail_ << button->text();
            button->click();
        } else if (auto* chooser = qobject_cast<QFileDialog*>(&dialog);
                   chooser != nullptr && random_.between(0, 4) > 0) {
            const bool saving = chooser->acceptMode() == QFileDialog::AcceptSave;
            QString path = oneOf(saving ? files_.filter(d_.deck.isLecture() ? ".lecture" : ".stab") : files_);
            if (chooser->fileMode() == QFileDialog::Directory)
                path = QFileInfo(path).path();
            chooser->setOption(QFileDialog::DontConfirmOverwrite);
            chooser->findChild<QLineEdit*>("fileNameEdit")->setText(path);
            saving || QFile::exists(path) ? dialog.accept() : dialog.reject();
        } else {
            dialog.windowTitle() == "Examples" ? dialog.accept() : dialog.reject();
        }
    }

    void checkDropped() {
        ++replacements;
        QVERIFY2(work_ == asItCame_ || work_ == agreedToDrop_ || isIn(files_),
                 qPrintable(trail_.mid(trail_.size() - 12).join(", ")));
    }

    /// With no history, nothing leads back to the work before.
    void noteChange() {
        const bool replaced = std::exchange(lineage_, d_.deck.version().lineage) != d_.deck.version().lineage &&
                              d_.deck.history().count() == 0;
        if (replaced)
            checkDropped();
        work_ = workOf(d_.deck.content());
        const bool titled = !(d_.deck.isLecture() ? d_.deck.lecture().title : d_.drawing().info.title).isEmpty();
        if (replaced && (titled || work_ == workOf({})))
            asItCame_ = work_;
    }

    void noteSave() {
        if (!d_.deck.history().undoText().startsWith("Reload"))
            QVERIFY(isIn({d_.keeper.path()}));
        onDisk_[d_.keeper.path()] = bytesOf(d_.keeper.path());
    }

    Random random_;
    /// What was done, for the report of a failure.
    QStringList trail_;
    QStringList files_;
    QMap<QString, QByteArray> onDisk_;
    QByteArray work_ = workOf({});
    /// An example or an empty drawing, which can be had again.
    QByteArray asItCame_ = work_;
    QByteArray agreedToDrop_;
    Driver d_;
    int lineage_ = d_.deck.version().lineage;
};

class WorkMonkeyTest : public QObject {
    Q_OBJECT
private slots:
    /// STABLAB_MONKEY_SEED gives another run.
    void workIsSavedRecoverableOrDroppedWithConsent() {
        WorkMonkey monkey(qEnvironmentVariableIntValue("STABLAB_MONKEY_SEED"));
        for (int move = 1; move <= 1500 && !QTest::currentTestFailed(); ++move) {
            monkey.move();
            if (move % 3 == 0)
                monkey.checkAgreement();
            if (move % 100 == 0)
                monkey.checkRecoverable();
        }
        QVERIFY(monkey.replacements > 50);
        QVERIFY(monkey.agreements > 100);
        // A few commands apply only in rare states, such as a slow solve. Which of those occur depends on timing.
        const QSet<QString> unused = monkey.seen - monkey.used;
        QVERIFY2(unused.size() <= 6, qPrintable(unused.values().join(", ")));
    }
};

STABLAB_TEST(WorkMonkeyTest);

} // namespace stablab

#include "work_monkey_test.moc"
