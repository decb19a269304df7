#include "app/figures/scene/bitmaps.h"
#include "app/window/start.h"
#include "app/window/talk/ink.h"
#include "tests/window/driver.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QSignalSpy>
#include <QThreadPool>

namespace stablab {

/// Pages and images as slides, in the window.
class PicturesTest : public QObject {
    Q_OBJECT

    static QString wordsOn(const Deck& deck) {
        QStringList words;
        for (const Slide& slide : deck.lecture().slides)
            words << (slide.picture() ? slide.picture()->text : "live");
        return words.join(' ');
    }
    static void choosePages(Driver& d, const QString& pages) {
        d.onDialog([pages](QDialog& dialog) {
            dialog.findChild<QLineEdit*>("Pages")->setText(pages);
            dialog.accept();
        });
    }
    /// Some file systems keep only whole seconds.
    static void recompile(const QString& path) {
        QFile file(path);
        QVERIFY(file.open(QFile::Append) &&
                file.setFileTime(QDateTime::currentDateTime().addSecs(5), QFile::FileModificationTime));
    }
    /// Frames of 3, 2 and 1 overlays, which are printed 4, 5 and 6.
    static Lecture threeFrames() {
        Lecture lecture;
        for (const int first : {1, 1, 1, 4, 4, 6}) {
            lecture.slides.push_back(pictureSlide(Qt::white, QString::number(lecture.count() + 1)));
            SlidePicture& page = *lecture.slides.back().as<SlidePicture>();
            page.pdf = "frames.pdf";
            page.page = lecture.count();
            page.frame = {first, 4 + first / 3};
        }
        return lecture;
    }

private slots:
    void aFrameIsOneThumbnailAndIsMovedAndDeletedWhole() {
        Driver d;
        d.open(writeScratch("frames.lecture", writeLecture(threeFrames())));
        QCOMPARE(d.find<QListWidget>("Slides")->count(), 3);
        d.run(ActionId::SlideDown);
        QCOMPARE(wordsOn(d.deck), "4 5 1 2 3 6");
        d.keys("Ctrl+L");
        QCOMPARE(wordsOn(d.deck), "4 5 1 2 3 live 6");
        d.keys("Ctrl+PgUp");
        d.run(ActionId::DeleteSlide);
        QCOMPARE(wordsOn(d.deck), "4 5 live 6");
    }

    void aTalkGoesByPrintedNumbersAndInkLastsThroughAFrame() {
        Driver d;
        d.open(writeScratch("frames.lecture", writeLecture(threeFrames())));
        d.keys("F5 Ctrl+PgDown");
        QCOMPARE(d.front().deck.current(), 3);
        d.keys("6 Return");
        QCOMPARE(d.front().deck.current(), 5);
        d.keys("4 Return E");
        auto* ink = dynamic_cast<Ink*>(d.find("Ink"));
        QTest::mouseClick(ink, Qt::LeftButton);
        d.keys("PgDown PgDown");
        QVERIFY(ink->strokeCount() == 1);
        d.keys("PgDown");
        QVERIFY(ink->strokeCount() == 0);
    }

    void aPdfOpensAsALectureAndItsUpdateIsOneUndoStep() {
        if (!isInstalled("pdftoppm"))
            QSKIP("pdftoppm is not installed");
        Driver d;
        choosePages(d, "1-3");
        QVERIFY(d.drop(writePdfPages("talk.pdf", {"Alpha", "Beta", "Gamma", "Spare"})));
        d.settle();
        QCOMPARE(wordsOn(d.deck), "Alpha Beta Gamma");
        QVERIFY(d.keeper.modified() && d.keeper.path().isEmpty());
        QTRY_VERIFY(d.find("About the pages")->isVisible());
        d.keys("PgDown");
        d.keys("Ctrl+L");
        const Lecture before = d.deck.lecture();

        QTRY_VERIFY(!d.find("About the pages")->isVisible());
        recompile(writePdfPages("talk.pdf", {"Alpha", "New", "Beta", "Gamma", "Spare"}));
        QTRY_VERIFY(d.find("Update the pages")->isVisible());
        d.find<QAbstractButton>("Update the pages")->click();
        d.settle();
        QCOMPARE(wordsOn(d.deck), "Alpha New Beta live Gamma");
        QCOMPARE(d.deck.current(), 3);
        d.keys("Ctrl+Z");
        QVERIFY(d.deck.lecture() == before);

        recompile(writeScratch("talk.pdf", "%PDF-1.5 half written"));
        d.answer(QMessageBox::Ok);
        d.keys("Ctrl+U");
        d.settle();
        CHECK_CONTAINS(d.lastMessage, "cut off");
        QVERIFY(d.deck.lecture() == before && d.deck.history().canRedo());

        d.onDialog([](QDialog& dialog) {
            dialog.findChild<QLineEdit*>()->setText("gamma");
            dialog.accept();
        });
        d.keys("Ctrl+K");
        QCOMPARE(d.deck.current(), 3);
    }

    void aPastedOrDroppedImageIsASlideButASpreadsheetsPictureIsNot() {
        Driver d("thirds");
        const auto paste = [&](const QString& text) {
            auto* data = new QMimeData;
            data->setImageData(QImage::fromData(imageBytes({30, 20}, Qt::red)));
            data->setText(text);
            QApplication::clipboard()->setMimeData(data);
            d.keys("Ctrl+V");
        };
        paste("9\t9");
        QVERIFY(!d.deck.isLecture() && d.drawing().shapes.count() == 5);
        paste({});
        QCOMPARE(d.deck.slide().picture()->png.size(), QSize(30, 20));
        QVERIFY(d.drop(writeScratch("Map of Bern.JPG", imageBytes({30, 20}, Qt::blue, "JPEG"))));
        d.settle();
        QCOMPARE(wordsOn(d.deck), "live  Map of Bern");
    }

    void aTalkKeepsProportionsAndUnpacksOnlyWhatIsNear() {
        Lecture lecture;
        for (int page = 0; page < 200; ++page)
            lecture.slides.push_back(pictureSlide(QColor(255, page, 7)));
        const int before = decodedCount();
        Driver d;
        d.open(writeScratch("many.lecture", writeLecture(lecture)));
        d.window.grab(); // Painting the slide strip starts the decoding of its thumbnails.
        for (QThreadPool* pool : d.window.findChildren<QThreadPool*>())
            pool->waitForDone();
        const int beforeTalk = decodedCount();
        d.keys("F5 PgDown");
        const QImage seen = d.front().window.grab().toImage();
        const int bar = (seen.width() - seen.height() * 4 / 3) / 2;
        const int band = (seen.height() - seen.width() * 3 / 4) / 2;
        const QPoint corner(std::max(bar, 0), std::max(band, 0));
        QCOMPARE(seen.pixelColor(corner + QPoint(2, 2)), QColor(255, 1, 7));
        QCOMPARE(seen.pixelColor(bar < 2 ? QPoint(2, band - 2) : QPoint(bar - 2, 2)), QColor(Qt::black));
        QTRY_VERIFY(decodedCount() - beforeTalk >= 3); // The slide on show, and the two that are prefetched after it.
        QVERIFY2(decodedCount() - before < 40, qPrintable(QString::number(decodedCount() - before)));
    }

    void theExportDialogTakesAWidth() {
        Driver d("teaching-squares");
        d.onDialog([](QDialog& dialog) {
            dialog.findChild<QComboBox*>("Width")->setCurrentText("2 in");
            dialog.accept();
        });
        d.chooseFile(scratchPath("narrow.svg"));
        d.keys("Ctrl+E");
        CHECK_CONTAINS(contentsOf(scratchPath("narrow.svg")), "width=\"144pt\"");
    }

    void aTalkWithNoEditorStartsAtOnceAndEndsAfterItsLastSlide() {
        const std::unique_ptr<Talk> talk =
            startTalk(writeScratch("two.lecture", writeLecture({.slides = {{"One"}, {"Two"}}})));
        QVERIFY(talk->isFullScreen() && talk->workspace().deck.current() == 0);
        talk->disconnect(qApp);
        const QSignalSpy ended(talk.get(), &Talk::ended);
        for (int press = 0; press < 3; ++press) {
            QVERIFY(ended.isEmpty());
            talk->workspace().actions[ActionId::Forward]->trigger();
        }
        QCOMPARE(ended.size(), 1);
    }
};

STABLAB_TEST(PicturesTest);

} // namespace stablab

#include "pictures_test.moc"
