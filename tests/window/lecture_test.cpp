#include "app/figures/export/lecture_slides.h"
#include "tests/window/driver.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace stablab {

/// Building a lecture.
class LectureTest : public QObject {
    Q_OBJECT

    static QString sample() {
        return writeScratch("week.lecture", contentsOf(sourcePath("tests/files/version-1.lecture")));
    }

private slots:
    void aLectureIsBuiltFromDrawingsAndSaved() {
        Driver d;
        QVERIFY(!d.find("Slides")->isVisible());
        d.keys("S");
        for (const double y : {1.0, 2.0, 3.0}) {
            if (y > 1)
                d.keys("Ctrl+L");
            d.drag({1, y}, {4, y});
        }
        QVERIFY(d.find("Slides")->isVisible());
        d.find<QListWidget>("Slides")->setCurrentRow(1);
        d.settle();
        QVERIFY(d.drawing().shapes.size() == 2);
        QTest::keyClicks(d.find("Slide title"), hostileText);
        QTest::keyClicks(d.find("Slide words"), "Mine");
        CHECK_CONTAINS(d.find("Caption")->accessibleDescription(), "Mine");
        d.canvas.setFocus();
        d.keys("Ctrl+Shift+Up");
        d.chooseFile(scratchPath("built.lecture"));
        d.keys("Ctrl+S");
        const Lecture saved = readLecture(contentsOf(scratchPath("built.lecture")), {});
        QCOMPARE(saved.count(), 3);
        QCOMPARE(saved.slides[0].title, hostileText);
        QCOMPARE(saved.slides[0].script().captions["result"], "Mine");
        d.find("Slide title")->setFocus();
        d.keys("Ctrl+Z");
        QCOMPARE(d.deck.lecture().slides[1].title, hostileText);
        d.keys("Ctrl+Z Ctrl+Z Ctrl+Z");
        QCOMPARE(d.deck.current(), 2);
        QVERIFY(d.drawing().shapes.size() == 2);
    }

    void aNewSlideHasTheMethodAndThresholdsOfTheOneOnShow() {
        Driver d("teaching-segments");
        d.keys("M");
        d.session.choose(withThreshold, Axis::X, 0.25);
        d.keys("Ctrl+L");
        d.session.choose(withThreshold, Axis::X, 0.75);
        d.keys("Ctrl+PgUp");
        QCOMPARE(d.rounding().tau.x, 0.25);
        d.keys("Ctrl+Z");
        QCOMPARE(d.deck.current(), 1);
        QCOMPARE(d.rounding().tau.x, 0.25);
        QVERIFY(d.rounding().method == &netsMethod());
    }

    void theFirstNewSlideHidesNoShapeAndItsThumbnailFollowsTheColours() {
        Driver d;
        d.window.openFirstDrawing();
        d.keys("Ctrl+N S");
        QApplication::processEvents();
        const QRectF plane = d.canvas.viewport().region();
        d.drag({plane.left() + 1, 2}, {plane.right() - 1, 2});
        d.keys("Ctrl+L");
        QTRY_VERIFY(d.find("Slides")->isVisible() && d.canvas.width() < 1000 &&
                    d.canvas.camera().showsAll(d.drawing()));
        const auto lightness = [&] {
            return d.find<QListWidget>("Slides")->item(0)->icon().pixmap(136).toImage().pixelColor(100, 5).lightness();
        };
        d.run(ActionId::Dark);
        QTRY_VERIFY(lightness() < 128);
        d.run(ActionId::Dark);
        QTRY_VERIFY(lightness() > 128);
    }

    void lookingIsNoEdit() {
        Driver d;
        d.open(sample());
        const QByteArray before = writeLecture(d.deck.lecture());
        for (const char* key : {"PgDown", "PgUp"})
            for (int press = 0; press < 45; ++press) {
                d.keys(key);
                d.settle();
            }
        QCOMPARE(writeLecture(d.deck.lecture()), before);
        d.keys("Ctrl+PgDown Shift+U Ctrl+Z Ctrl++ Left Home End");
        QVERIFY(d.deck.history().canRedo());
        QVERIFY(!d.keeper.modified());
        const QRectF zoomed = d.canvas.camera().region();
        d.keys("Ctrl+PgDown Ctrl+PgUp");
        QCOMPARE(d.canvas.camera().region(), zoomed);
    }

    void aOneStepSlideChangesItsStepOnlyByItsList() {
        Driver d("teaching-segments");
        d.keys("Ctrl+L Home PgDown");
        d.find<QPushButton>("Only This")->click();
        d.keys("PgDown End");
        QCOMPARE(d.deck.slide().view().step.phase, Phase::Lp);
        d.session.goToStep(d.session.lesson().indexOf({Phase::Dual}));
        d.find<QPushButton>("Only This")->click();
        QCOMPARE(WorkedSlide(d.deck.slide()).lesson.steps.front().place.phase, Phase::Dual);
        d.keys("Ctrl+Z");
        QCOMPARE(d.session.step().place.phase, Phase::Lp);
    }

    void aNewSlideShowsFiveStepsButASavedOneKeepsItsBackground() {
        Driver d("teaching-segments");
        d.keys("Ctrl+L");
        QCOMPARE(scenesOf(WorkedSlide(d.deck.slide())).size(), 5U);
        saveLecture(scratchPath("whole.lecture"), {.slides = {slideOf(d.drawing(), {})}});
        Driver reader;
        reader.open(scratchPath("whole.lecture"));
        reader.keys("Home PgDown");
        QCOMPARE(reader.session.step().place.phase, Phase::Method);
    }

    void onlyTheTickedStepsAreShownAndAskedAbout() {
        Driver d("teaching-segments");
        d.keys("Ctrl+L");
        const auto tick = [&](Phase phase, Qt::CheckState state = Qt::Checked) {
            d.find<QListWidget>("Slide's steps")->item(d.session.lesson().indexOf({phase}))->setCheckState(state);
        };
        d.find<QPushButton>("LP to Result")->click();
        QVERIFY(d.deck.slide().script().brief && d.deck.slide().script().steps.empty());
        d.session.goToStep(d.session.lesson().result);
        d.find<QPushButton>("Only This")->click();
        tick(Phase::Result, Qt::Unchecked); // The last tick stays.
        tick(Phase::Take);
        tick(Phase::Lp);
        QVERIFY(d.deck.slide().script().steps ==
                (std::vector<LessonPlace>{{Phase::Lp}, {Phase::Take}, {Phase::Result}}));
        CHECK_CONTAINS(d.find<QPushButton>("Slide shows")->text(), "Shows 3 of");
        QCOMPARE(scenesOf(WorkedSlide(d.deck.slide())).size(), 3U);
        d.keys("Q Ctrl+PgUp Home End End PgDown");
        d.settle();
        QCOMPARE(d.session.step().place.phase, Phase::Lp);
        d.keys("PgDown");
        QVERIFY(d.session.question() != nullptr);
        d.keys("PgDown PgDown");
        QCOMPARE(d.session.step().place.phase, Phase::Result);
        d.keys("M"); // Another method has steps that stand in for those.
        QCOMPARE(scenesOf(WorkedSlide(d.deck.slide())).size(), 3U);
    }

    void aCaptionIsShownOnlyWithTheOutcomeThatItWasWrittenFor() {
        Driver d;
        Slide slide = slideOf(loadDrawing(casePath("teaching-segments")).drawing, {});
        slide.as<DrawingSlide>()->script.captions = {{"result", "This costs 5"}, {"lp", "The LP"}};
        saveLecture(scratchPath("captioned.lecture"), {.slides = {slide}});
        d.open(scratchPath("captioned.lecture"));
        const auto caption = [&] { return d.front().session.step().caption; };
        d.keys("Shift+F5");
        QCOMPARE(caption(), "This costs 5");
        d.window.talk()->workspace().session.choose(withThresholds, Thresholds{0.05, 0.05});
        CHECK_CONTAINS(caption(), "stab every shape");
        d.keys("R");
        QCOMPARE(caption(), "This costs 5");
        d.window.talk()->workspace().session.choose(withThresholds, Thresholds{0.05, 0.05});
        d.keys("Esc");
        d.find<QAbstractButton>("Keep the changes")->click();
        CHECK_CONTAINS(caption(), "stab every shape");
        d.keys("Ctrl+Z");
        QCOMPARE(caption(), "This costs 5");
        d.session.choose(withThresholds, Thresholds{0.05, 0.05});
        CHECK_CONTAINS(d.find<QLabel>("Slide trouble")->text(), "another outcome");
        d.keys("Ctrl+S");
        const Lesson saved = WorkedSlide(readLecture(contentsOf(d.keeper.path()), {}).slides.front()).lesson;
        QVERIFY(!saved.steps[saved.result].ownCaption && saved.steps[saved.indexOf({Phase::Lp})].ownCaption);
        d.keys("Ctrl+Z");
        QCOMPARE(caption(), "This costs 5");
        d.keys("Ctrl+Y");
        d.find<QAbstractButton>("Still true")->click();
        QCOMPARE(caption(), "This costs 5");
    }

    void aControlThatVanishesGivesTheFocusToTheCanvas() {
        Driver d("teaching-segments");
        d.keys("Ctrl+L");
        for (const char* name : {"Threshold x", "Threshold y value", "Method"}) {
            d.find(name)->setFocus();
            d.keys("T");
            QVERIFY2(d.canvas.hasFocus(), name);
            d.keys("T");
        }
        QCOMPARE(d.deck.history().count(), 1);
    }

    void aSlideIsCopiedToAnotherLecture() {
        Driver d;
        d.open(sample());
        d.keys("Ctrl+PgDown Ctrl+C");
        const QByteArray copied = writeLecture({.slides = {d.deck.slide()}});
        d.open(sourcePath("resources/lectures/2-five-minutes.lecture"));
        const int count = d.deck.lecture().count();
        d.keys("Ctrl+V");
        QCOMPARE(writeLecture({.slides = {d.deck.lecture().slides[1]}}), copied);
        d.keys("Del Ctrl+X");
        QCOMPARE(d.deck.lecture().count(), count + 1); // Only in the strip do they mean the slide.
        d.find("Slides")->setFocus();
        d.keys("Ctrl+X Del");
        QCOMPARE(d.deck.lecture().count(), count - 1);
    }

    void examplesAndFilesJoinALecture() {
        Driver d;
        d.open(sample());
        d.onDialog([](QDialog& dialog) { dialog.accept(); });
        d.keys("Ctrl+G");
        QVERIFY(d.drop(casePath("thirds"), d.find("Slides")->mapTo(&d.window, QPoint(20, 20))));
        d.settle();
        d.chooseFile(sourcePath("tests/files/version-1.lecture"));
        d.run(ActionId::AddSlides);
        d.settle();
        QCOMPARE(d.deck.lecture().count(), 12);
        QCOMPARE(d.keeper.path(), sample());
    }

    void aSlideOfWordsTakesNoShapesOrThresholds() {
        Driver d;
        d.open(sample());
        QVERIFY(!d.deck.slide().drawing());
        d.keys("Shift+U P Ctrl+5 T");
        QVERIFY(!d.document.apply("Paste", {loadDrawing(casePath("thirds")).drawing, {}}));
        QCOMPARE(d.deck.history().count(), 0);
    }
};

STABLAB_TEST(LectureTest);

} // namespace stablab

#include "lecture_test.moc"
