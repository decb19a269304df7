#include "app/figures/export/lecture_slides.h"
#include "tests/window/driver.h"
#include "tests/window/key_places.h"

#include <QApplication>
#include <QLabel>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>

namespace stablab {

/// Giving a lecture with a clicker.
class TalkTest : public QObject {
    Q_OBJECT

    static QString sample() {
        return writeScratch("talk.lecture", contentsOf(sourcePath("tests/files/version-1.lecture")));
    }
    static int slideOnShow(const Driver& d) { return d.front().deck.current(); }
    static Ink& ink(const Driver& d) { return *dynamic_cast<Ink*>(d.find("Ink")); }
    static void press(Driver& d, const QString& keys) {
        for (const QString& key : keys.split(' ')) {
            d.keys(key);
            d.settle();
        }
    }

private slots:
    void aChangeThatTheStepCannotShowIsSaid() {
        Driver d("teaching-segments");
        const auto said = [&] { return textsOf(d.front().canvas.scene()).join(' ').contains("a later step shows"); };
        press(d, "Shift+F5 X Home");
        QVERIFY(!said());
        press(d, "Shift+X");
        QVERIFY(said());
    }

    void theRoomSeesThePictureTheCaptionAndTheSliders() {
        Driver d("teaching-segments");
        d.keys("Shift+F5");
        QVERIFY(d.window.talk()->isFullScreen() && d.window.isHidden());
        QVERIFY(d.front().session.solved() == d.session.solved()); // It is not solved again.
        QVERIFY(d.find("Threshold x")->isVisible());
        QVERIFY(d.front().canvas.isVisible());
        QVERIFY(d.front().canvas.theme().backRow);
        d.keys("Home Right PgDown Esc");
        QVERIFY(d.window.talk() == nullptr && d.window.isVisible());
        QCOMPARE(d.session.step().place.phase, Phase::Lp);
    }

    void pageDownShowsThePagesOfThePdf() {
        for (const QString& path :
             {sourcePath("resources/lectures/3-whole-paper.lecture"), sourcePath("tests/files/released-course.lecture"),
              sourcePath("resources/lectures/2-five-minutes.lecture"), sample()}) {
            Driver d;
            d.open(path);
            QStringList pages;
            for (int index = 0; index < d.deck.lecture().count(); ++index) {
                const WorkedSlide worked(d.deck.lecture().slides[index]);
                for (const Step& step : worked.slide.showsDrawing() ? worked.lesson.steps : std::vector<Step>(1))
                    pages << QString::number(index) + ' ' + (step.title == "Try it yourself" ? "task" : step.title);
            }
            const auto onShow = [&] {
                const Session& session = d.front().session;
                return QString::number(slideOnShow(d)) + ' ' +
                       (!d.front().deck.slide().showsDrawing() ? ""
                        : session.attempt() != nullptr         ? "task"
                                                               : session.step().title);
            };
            press(d, "F5");
            for (const QString& page : pages) {
                QCOMPARE(onShow(), page);
                press(d, "PgDown");
            }
            QVERIFY(ink(d).hasWords());
            for (const QString& page : QStringList(pages.rbegin(), pages.rend())) {
                press(d, "PgUp");
                QCOMPARE(onShow(), page);
            }
            d.keys("Esc");
            QVERIFY(!d.keeper.modified() && !d.find("Keep the changes")->isVisible());
        }
    }

    void pressesDuringASolveAreNotLost() {
        Driver d;
        d.open(sample());
        d.keys("F5 PgDown PgDown PgDown");
        QTRY_COMPARE(d.front().session.stepIndex(), 2);
        QCOMPARE(slideOnShow(d), 1);
    }

    void liveChangesAreOneOfferAndOneUndoStep() {
        Driver d;
        d.open(writeScratch("two.csv", "0,0,4,0\n6,1,6,5\n"));
        press(d, "Ctrl+L Shift+F5");
        d.click({2, 0});
        QCOMPARE(d.front().deck.history().count(), 0);
        d.drag({2, 0}, {2, 2});
        press(d, "Ctrl+PgUp P Esc");
        QVERIFY(d.deck.lecture().slides[1].drawing()->shapes.front().box == boxOf(0, 0, 4, 0));
        QVERIFY(!d.session.answer()->choices.prune);
        QVERIFY(d.find("Keep the changes")->isVisible());
        d.find<QPushButton>("Keep the changes")->click();
        QVERIFY(d.deck.lecture().slides[1].drawing()->shapes.front().box == boxOf(0, 2, 4, 2));
        QVERIFY(d.session.answer()->choices.prune);
        QCOMPARE(d.deck.history().count(), 2);
        press(d, "Shift+F5 P R Esc");
        QVERIFY(!d.find("Keep the changes")->isVisible());
    }

    void aLongOfferOfLiveChangesIsNotCutOff() {
        Driver d;
        d.open(sourcePath("resources/lectures/3-whole-paper.lecture"));
        press(d, "F5 5 Return P 7 Return P 8 Return P 9 Return P 1 1 Return P 1 3 Return P 1 5 Return P Esc");
        QApplication::processEvents();
        const auto* text = d.find("Keep the changes")->parentWidget()->findChild<QLabel*>();
        QVERIFY(text->isVisible() && text->heightForWidth(text->width()) > 2 * text->fontMetrics().lineSpacing() + 2);
        QVERIFY(text->height() >= text->heightForWidth(text->width()));
    }

    void liveChangesOutlastOtherEditsAndTalksAndSaveAndQuitAsk() {
        Driver d;
        d.open(sample());
        press(d, "F5 3 Return P 5 Return Esc F5");
        QVERIFY(ink(d).hasWords()); // The last slide can be resumed too.
        press(d, "PgUp Esc Ctrl+Shift+L Esc");
        d.answer("Cancel");
        d.keys("Ctrl+Q");
        CHECK_CONTAINS(d.lastMessage, "You changed slide 4");
        d.answer("Keep");
        d.keys("Ctrl+S");
        QVERIFY(readLecture(contentsOf(d.keeper.path()), {}).slides[3].view().prune);
        press(d, "F5 PgUp 4 Return P Esc F5 PgDown R Esc");
        QVERIFY(!d.find("Keep the changes")->isVisible());
        press(d, "Shift+F5 P Esc");
        d.answer("Discard");
        QVERIFY(d.window.close());
    }

    void liveChangesOutlastAnEditOfTheirSlideAndComeBackWithIt() {
        Driver d("teaching-segments");
        const auto offered = [&] { return d.find("Keep the changes")->isVisible(); };
        press(d, "Ctrl+L Shift+F5 P Esc");
        const int shapes = d.drawing().shapes.count();
        for (const char* keys : {"N Del", "Ctrl+Z", "Ctrl+Y"}) {
            d.canvas.setFocus();
            press(d, keys);
            QVERIFY(offered());
        }
        d.run(ActionId::DeleteSlide);
        QVERIFY(!offered());
        d.deck.undo();
        QVERIFY(offered());
        d.run(ActionId::SlideUp);
        d.find<QPushButton>("Keep the changes")->click();
        const std::vector<Slide>& slides = d.deck.lecture().slides;
        QVERIFY(slides[0].view().prune && !slides[1].view().prune);
        QCOMPARE(slides[0].drawing()->shapes.count(), shapes - 1);
    }

    void liveChangesDoNotPassToAnotherDrawing() {
        Driver d;
        d.open(writeScratch("two.csv", "0,0,4,0\n6,1,6,5\n"));
        press(d, "Shift+F5");
        d.drag({2, 0}, {2, 2});
        press(d, "Esc");
        QVERIFY(d.find("Keep the changes")->isVisible());
        d.show({});
        QVERIFY(!d.find("Keep the changes")->isVisible());
    }

    void noKeyDropOrReloadReachesAFile() {
        Driver d;
        const QString path = sample();
        const QString other = writeScratch("dropped.stab", contentsOf(casePath("thirds")));
        d.open(path);
        press(d, "F5 PgDown");
        QVERIFY(!d.drop(other));
        press(d, "Ctrl+A Ctrl+X Ctrl+L Ctrl+O Ctrl+N Ctrl+S Ctrl+E Ctrl+K Shift+U I Shift+I Alt+1 Ctrl+L Esc");
        QCOMPARE(d.front().deck.history().count(), 0);
        saveLecture(path, {.slides = {{.title = "Newer"}}});
        QTRY_VERIFY(d.keeper.reloadPending());
        QCOMPARE(d.deck.lecture().count(), 5);
        d.keys("Esc");
        QTRY_COMPARE(d.deck.slide().title, "Newer");
        d.keys("Ctrl+S");
        QCOMPARE(contentsOf(other), contentsOf(casePath("thirds")));
    }

    void inAnotherAlphabetOnlyThePresentersKeysExistAndAHeldOneCountsOnce() {
        Driver d("teaching-segments");
        press(d, "Shift+F5 V");
        const auto hold = [](QChar letter, const Place& place) {
            for (const bool repeated : {false, true}) {
                QKeyEvent event = place.pressedOn(thisSystem, letter, {}, repeated);
                QApplication::sendEvent(QApplication::focusWidget(), &event);
            }
        };
        hold(u'ш', placeOfI); // It would open a dialog.
        hold(u'р', placeOfH); // It would flip the drawing.
        QVERIFY(ink(d).nib() == Ink::Nib::Highlighter);
        QCOMPARE(d.front().deck.history().count(), 0);
        hold(u'и', placeOfB);
        QVERIFY(ink(d).blank());
        hold(u'b', placeOfB);
        QVERIFY(!ink(d).blank());
    }

    void aRepeatThatQtTakesForANewPressCountsAsOne() {
        Driver d("teaching-segments");
        press(d, "F5 V");
        const auto hold = [&](Qt::Key key) {
            for (const auto& [type, time] : {std::pair(QEvent::KeyPress, 1000),
                                             {QEvent::KeyRelease, 1600},
                                             {QEvent::KeyPress, 1600},
                                             {QEvent::KeyRelease, 1610}}) {
                QKeyEvent event(type, key, {}, 56, 0, 0);
                event.setTimestamp(time);
                QApplication::sendEvent(QApplication::focusWidget(), &event);
            }
        };
        hold(Qt::Key_PageDown);
        QCOMPARE(d.front().session.step().place.phase, Phase::Lp);
        hold(Qt::Key_B);
        QVERIFY(ink(d).blank());
    }

    void theScreenGoesBlackAndInkIsWiped() {
        Driver d;
        d.open(sample());
        d.keys("F5");
        for (const char* key : {"B", "."}) {
            d.keys(key);
            QCOMPARE(d.window.talk()->grab().toImage().pixelColor(200, 200), QColor(Qt::black));
            d.keys("PgDown");
            QVERIFY(!ink(d).blank());
            QCOMPARE(slideOnShow(d), 0);
        }
        d.keys("E");
        QTest::mouseClick(&ink(d), Qt::LeftButton);
        QVERIFY(ink(d).strokeCount() == 1);
        d.keys("Delete");
        QVERIFY(ink(d).strokeCount() == 0);
    }

    void aClickersStartButtonLeadsBackToWhereTheTalkWasLeft() {
        Driver d;
        d.open(sample());
        press(d, "F5 PgDown PgDown PgDown P Esc F5 Esc F5");
        QVERIFY(ink(d).hasWords());
        press(d, "PgDown");
        QCOMPARE(slideOnShow(d), 1);
        QCOMPARE(d.front().session.stepIndex(), 2);
        QVERIFY(d.front().session.answer()->choices.prune);
        press(d, "Esc F5 PgUp");
        QVERIFY(slideOnShow(d) == 0 && !ink(d).blank());
        press(d, "PgDown");
        QVERIFY(!d.front().session.answer()->choices.prune);
        press(d, "PgUp Esc F5");
        QVERIFY(!ink(d).blank());
    }

    void theListOfKeysOnTheLastFrameIsNotTheEnd() {
        Driver d("teaching-segments");
        press(d, "Shift+F5 End");
        QVERIFY(d.front().stepper.atEnd());
        for (const char* keys : {"F1 Esc", "F1 PgDown"}) {
            press(d, keys);
            QVERIFY(d.window.talk() != nullptr && !ink(d).blank());
        }
        press(d, "PgDown Esc");
        QVERIFY(d.window.talk() == nullptr);
    }

    void theOfferToResumeOutlastsABlackScreenAndTheListOfKeys() {
        Driver d;
        d.open(sample());
        press(d, "F5 3 Return Esc F5 B B F1 Esc PgDown");
        QCOMPARE(slideOnShow(d), 2);
    }

    void aJumpToAMissingSlideLeavesTheScreenBlack() {
        Driver d;
        d.open(sample());
        press(d, "F5 B 9 Return Ctrl+PgUp");
        QVERIFY(ink(d).blank());
        press(d, "2 Return");
        QVERIFY(slideOnShow(d) == 1 && !ink(d).blank());
    }

    void aNumberOrTheOverviewJumps() {
        Driver d;
        d.open(sample());
        press(d, "F5 3 Return");
        QCOMPARE(slideOnShow(d), 2);
        press(d, "4 4 Return 1 Esc Return");
        QCOMPARE(slideOnShow(d), 2);
        press(d, "G");
        QCOMPARE(d.find<QListWidget>("Overview")->count(), 5);
        press(d, "PgUp Return PgDown");
        QCOMPARE(slideOnShow(d), 1);
        QCOMPARE(d.front().session.stepIndex(), 1);
        press(d, "G Right Esc");
        QVERIFY(d.window.talk() != nullptr && slideOnShow(d) == 1);
    }

    void theNotesAreOnTheSecondScreenAndNeverInFrontOfTheRoom() {
        Driver d;
        d.open(sample());
        d.find<QAbstractButton>("Show notes")->click();
        QVERIFY(d.find("Speaker's notes")->isVisible());
        press(d, "F5 PgDown PgDown");
        d.window.talk()->useScreens(*d.window.screen(), d.window.screen());
        const QWidgetList windows = QApplication::topLevelWidgets();
        const auto console = std::ranges::find(windows, "Console", &QObject::objectName);
        QVERIFY(console != windows.end());
        QCOMPARE((*console)->findChild<QPlainTextEdit*>()->toPlainText(), "For the speaker alone");
        d.window.talk()->useScreens(*d.window.screen(), nullptr);
        QCOMPARE(d.front().session.stepIndex(), 1);
        d.keys("Esc");
        QCOMPARE(d.deck.current(), 1);
        QVERIFY(!d.find("Speaker's notes")->isVisible());
    }
};

STABLAB_TEST(TalkTest);

} // namespace stablab

#include "talk_test.moc"
