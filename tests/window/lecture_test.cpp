#include "tests/window/driver.h"

#include "app/teaching/slide_lesson.h"

#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QStandardPaths>

namespace stablab {

/// Building a lecture, and giving it with a clicker.
class LectureTest : public QObject {
    Q_OBJECT

    static LectureDocument& lectureOf(Driver& d) { return d.window.workspace().lecture; }
    static int slideOnShow(Driver& d) { return d.window.presenter().presentation()->index(); }
    static QString sample() {
        return writeScratch("week.lecture", contentsOf(sourcePath("tests/files/version-1.lecture")));
    }

private slots:
    void aLectureIsBuiltFromDrawingsAndSaved() {
        Driver d;
        QVERIFY(!d.find("Slides")->isVisible());
        d.keys("S");
        for (const double y : {1.0, 2.0, 3.0}) {
            d.drag({1, y}, {4, y});
            d.keys("Ctrl+L");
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
        QCOMPARE(saved.slides[0].captions["result"], "Mine");
        d.keys("Ctrl+Z");
        QCOMPARE(lectureOf(d).lecture().slides[1].title, hostileText);
        lectureOf(d).open(LectureDocument::noSlide);
        QVERIFY(d.drawing().shapes.size() == 3);
    }

    void pageDownAloneRunsTheBundledLecture() {
        Driver d;
        d.open(sourcePath("resources/lectures/1-threshold-rounding.lecture"));
        d.keys("F5");
        const Lecture& lecture = lectureOf(d).lecture();
        for (int presses = 0, before = 0; slideOnShow(d) + 1 < lecture.count(); ++presses) {
            QVERIFY(presses < 60);
            d.keys("PgDown");
            d.settle();
            if (const Slide& slide = lecture.slides[slideOnShow(d)];
                slideOnShow(d) != before && slide.showsDrawing() && slide.show == Slide::Show::Steps)
                QCOMPARE(d.session.stepIndex(), 0);
            QVERIFY(slideOnShow(d) - before <= 1);
            before = slideOnShow(d);
        }
        d.keys("PgDown PgDown");
        QVERIFY(dynamic_cast<Ink*>(d.find("Ink"))->hasWords());
        d.keys("PgUp PgUp Esc");
        QCOMPARE(lectureOf(d).current(), lecture.count() - 2);
        QVERIFY(!lectureOf(d).modified());
    }

    void aBriefSlideRunsFromTheLpToTheResult() {
        Driver d("teaching-segments");
        d.keys("Ctrl+L Ctrl+Shift+L");
        lectureOf(d).open(0);
        d.settle();
        emit d.find<QComboBox>("Slide shows")->activated(3);
        const Slide slide = readLecture(writeLecture(lectureOf(d).lecture()), {}).slides.front();
        const Lesson exported = SlideLesson(slide).lesson;
        QCOMPARE(exported.steps.front().place.phase, Phase::Lp);
        QCOMPARE(exported.steps.back().place.phase, Phase::Result);
        QCOMPARE(exported.result + 1, std::ssize(exported.steps));
        d.canvas.setFocus();
        d.keys("F5 PgUp");
        for (const Step& step : exported.steps) {
            d.settle();
            QCOMPARE(slideOnShow(d), 0);
            QCOMPARE(d.session.step().title, step.title);
            d.keys("PgDown");
        }
        QCOMPARE(slideOnShow(d), 1);
        d.keys("PgUp");
        d.settle();
        QCOMPARE(d.session.stepIndex(), d.session.lesson().result);
        d.keys("Esc");
    }

    void pressesDuringASolveAreNotLost() {
        Driver d;
        d.open(sample());
        d.keys("F5 PgDown PgDown PgDown");
        QTRY_COMPARE(d.session.stepIndex(), 2);
        QCOMPARE(slideOnShow(d), 1);
    }

    void presentingEditsOnlyByADragAndThatIsDropped() {
        Driver d;
        d.open(writeScratch("two.csv", "0,0,4,0\n6,1,6,5\n"));
        const Drawing before = d.drawing();
        const bool modified = d.document.modified();
        d.keys("Shift+F5");
        d.settle();
        d.click({2, 0});
        d.keys("Right Up Delete Ctrl+O Ctrl+S Ctrl+A Ctrl+X");
        QVERIFY(d.drawing() == before);
        d.settle();
        d.drag({2, 0}, {2, 2});
        QVERIFY(d.shape(0) == boxOf(0, 2, 4, 2));
        d.keys("Esc");
        QVERIFY(d.drawing() == before);
        QCOMPARE(d.document.modified(), modified);
        d.keys("Ctrl+Shift+Z");
        QVERIFY(d.shape(0) == boxOf(0, 2, 4, 2));
    }

    void theScreenGoesBlackAndInkIsWiped() {
        Driver d;
        d.open(sample());
        d.keys("F5");
        auto* ink = dynamic_cast<Ink*>(d.find("Ink"));
        for (const char* key : {"B", "."}) {
            d.keys(key);
            QCOMPARE(d.window.grab().toImage().pixelColor(200, 200), QColor(Qt::black));
            d.keys("PgDown");
            QVERIFY(!ink->blank());
            QCOMPARE(slideOnShow(d), 0);
        }
        d.keys("E");
        QTest::mouseClick(ink, Qt::LeftButton);
        QVERIFY(ink->strokeCount() == 1);
        d.keys("Delete");
        QVERIFY(ink->strokeCount() == 0);
    }

    void aSecondScreenHasTheNotesAndLosingItLosesNothing() {
        Driver d;
        d.open(sample());
        d.keys("F5 PgDown");
        d.settle();
        d.keys("PgDown");
        d.window.presenter().useScreens(d.window.screen(), d.window.screen());
        const QWidgetList windows = QApplication::topLevelWidgets();
        const auto console = std::ranges::find(windows, "Console", &QObject::objectName);
        QVERIFY(console != windows.end());
        QCOMPARE((*console)->findChild<QPlainTextEdit*>()->toPlainText(), "For the speaker alone");
        d.window.presenter().useScreens(d.window.screen(), nullptr);
        QCOMPARE(slideOnShow(d), 1);
        QCOMPARE(d.session.stepIndex(), 1);
    }

    void unsavedSlidesHaveARecoveryCopy() {
        const QString folder = QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
        const auto copies = [&] { return QDir(folder, "*.lecture").entryInfoList(); };
        Driver d;
        d.open(sample());
        d.keys("Ctrl+Shift+L");
        QTRY_COMPARE_WITH_TIMEOUT(copies().size(), 1, 60'000);
        QCOMPARE(readLecture(contentsOf(copies()[0].filePath()), {}).count(), 6);
        d.keys("Ctrl+S");
        QTRY_VERIFY(copies().isEmpty());
    }
};

STABLAB_TEST(LectureTest);

} // namespace stablab

#include "lecture_test.moc"
