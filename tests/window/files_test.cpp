#include "app/figures/export/lecture_slides.h"
#include "app/files/file_error.h"
#include "app/files/stab.h"
#include "app/model/exporting/products.h"
#include "app/window/dialogs/printing.h"
#include "app/window/start.h"
#include "tests/window/driver.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QPrinter>
#include <QProcess>
#include <QPushButton>

namespace stablab {

class FilesTest : public QObject {
    Q_OBJECT
private slots:
    void aSavedFileReopensAtTheSameMethodThresholdsStepAndView() {
        Driver d;
        d.window.files().openExample("teaching-segments");
        d.keys("S");
        d.drag({1, 6}, {3, 6});
        d.settle();
        d.keys("M X Home PgDown PgDown Ctrl+5 Ctrl++");
        d.chooseFile(scratchPath("lecture"));
        d.keys("Ctrl+S");
        QVERIFY(!d.keeper.modified());
        CHECK_CONTAINS(d.window.windowTitle(), "lecture.stab");
        const Drawing drawing = d.drawing();
        const Thresholds tau = d.rounding().tau;
        const QPoint pixel = d.pixelOf({1, 1});

        d.keys("Ctrl+N");
        QVERIFY(d.drawing().shapes.empty());
        d.chooseFile(scratchPath("lecture.stab"));
        d.keys("Ctrl+O");
        d.settle();
        QVERIFY(d.drawing() == drawing);
        QVERIFY(&d.session.answer()->method() == &netsMethod());
        QVERIFY(d.rounding().tau == tau);
        QVERIFY(d.session.deck().slide().view().overlays.prices);
        QCOMPARE(d.session.step().place.phase, Phase::Lp);
        QCOMPARE(d.pixelOf({1, 1}), pixel);
        auto* recent = d.window.findChild<QMenu*>("recent");
        emit recent->aboutToShow();
        QVERIFY(recent->actions().front()->text().endsWith("lecture.stab"));
    }

    void aDroppedTableIsSavedUnderANewName() {
        const QString original = writeScratch("cells.csv", "x;y\n0,5;2\n");
        Driver d;
        QVERIFY(d.drop(original));
        d.settle();
        QVERIFY(d.shape(0) == unitSquareAt({1, 2}, 2));
        d.onDialog([](QDialog& dialog) { dialog.accept(); });
        d.keys("Ctrl+S");
        QCOMPARE(d.keeper.path(), scratchPath("cells.stab"));
        QCOMPARE(contentsOf(original), "x;y\n0,5;2\n");
    }

    void aBadFileOrAFailedSaveLeavesTheDrawing() {
        Driver d;
        QVERIFY(QDir().mkpath(scratchPath("folder")));
        QVERIFY(QFile::copy(casePath("thirds"), scratchPath("folder/a.stab")));
        d.open(scratchPath("folder/a.stab"));
        d.keys("N Del");
        const Drawing drawing = d.drawing();
        d.answer(QMessageBox::Ok);
        d.open(writeScratch("bad.csv", "x,y\n1,<b>\n"));
        CHECK_CONTAINS(d.lastMessage, "bad.csv: line 2: column y: \"<b>\"");

        // Windows keeps a watched folder, so it is the file that gives way.
        QVERIFY(QFile::remove(scratchPath("folder/a.stab")));
        QVERIFY(QDir().mkpath(scratchPath("folder/a.stab")));
        d.answer(QMessageBox::Save);
        d.answer(QMessageBox::Ok);
        QVERIFY(!d.window.close());
        CHECK_CONTAINS(d.lastMessage, "cannot be written");
        d.answer(QMessageBox::Cancel);
        QVERIFY(!d.window.close());
        QVERIFY(d.drawing() == drawing);
        QVERIFY(d.keeper.modified());
        QVERIFY(d.deck.history().canUndo());
        d.answer(QMessageBox::Discard);
        QVERIFY(d.window.close());
    }

    void drawAndWaitToBeKilled() {
        if (qEnvironmentVariableIsEmpty("STABLAB_TEST_VICTIM"))
            QSKIP("only the next test runs this");
        qputenv("XDG_DATA_HOME", qgetenv("STABLAB_TEST_VICTIM"));
        Driver d("thirds");
        d.keys("N Del");
        QTest::qWait(120'000);
    }

    void aKilledProgramsDrawingIsOffered() {
        QProcess victim;
        qputenv("STABLAB_TEST_VICTIM", qgetenv("XDG_DATA_HOME"));
        victim.start(QCoreApplication::applicationFilePath(), {"files_test", "drawAndWaitToBeKilled"});
        const auto copies = [] { return recoveryCopies().size(); };
        QTRY_VERIFY_WITH_TIMEOUT(copies() == 1 && QFile::exists(recoveryCopies().front().replace(".stab", ".path")),
                                 60'000);
        {
            Driver d;
            QVERIFY(AbandonedCopy::find().empty()); // Its owner is alive.
            victim.kill();
            QVERIFY(victim.waitForFinished());
            d.onDialog([](QDialog& dialog) { dynamic_cast<QMessageBox&>(dialog).defaultButton()->click(); });
            start(d.window, {});
            QVERIFY(d.drawing().shapes.size() == 3);
            QVERIFY(d.keeper.modified());
            QVERIFY(d.keeper.path() == casePath("thirds"));
            QCOMPARE(copies(), 1);
        }
        QCOMPARE(copies(), 0);
    }

    void everyProductHasAPreviewAndIsExported() {
        for (const QString& source : {casePath("thirds"), sourcePath("tests/files/version-1.lecture")}) {
            Driver d;
            d.open(source);
            d.deck.goTo(1);
            d.settle();
            for (const Product& product : allProducts()) {
                const QString extension = product.formats.empty() ? "pdf" : product.formats.front()->extension;
                const QString path =
                    scratchPath(QString("%1 %2.%3").arg(product.title).arg(d.deck.current()).arg(extension));
                d.onDialog([&](QDialog& dialog) {
                    dialog.findChild<QListWidget*>()->setCurrentRow(static_cast<int>(&product - allProducts().data()));
                    QTRY_VERIFY_WITH_TIMEOUT(!dialog.findChild<QLabel*>("Preview")->pixmap().isNull(), 60'000);
                    dialog.accept();
                });
                d.chooseFile(path);
                d.keys("Ctrl+E");
                const QMap<QString, QString> signs{
                    {"pdf", "%PDF"}, {"html", "<html"}, {"tex", "tikzpicture"}, {"csv", "x1,y1"}};
                CHECK_CONTAINS(QString(contentsOf(path)), signs.value(extension, "no sign is known"));
            }
        }
    }

    /// The Export dialog cancels a preview as soon as another product is chosen.
    void everyProductCanBeCancelledBeforeItBegins() {
        const Stop stop;
        stop.request();
        for (const QString& source : {casePath("thirds"), sourcePath("tests/files/version-1.lecture")}) {
            Driver d;
            d.open(source);
            QCOMPARE(workOut(d.deck.lecture(), stop).size(), 1);
            for (int slide = 0; slide < d.deck.lecture().count(); ++slide) {
                d.deck.goTo(slide);
                ExportSubject subject(d.session, d.deck.slide().view());
                subject.answer.reset();
                for (const Product& product : allProducts())
                    try {
                        product.figure(subject, Proportions::Fitted, stop);
                        if (product.write != nullptr)
                            product.write(
                                subject, scratchPath(QString("cancelled.") + product.formats.front()->extension), stop);
                    } catch (const FileError& error) {
                        QVERIFY2(!d.deck.slide().showsDrawing(), error.what());
                    }
            }
        }
    }

    void theFileMenuExportsAndSaysWhenItCannot() {
        Driver d("teaching-squares");
        d.chooseExport("Data");
        d.chooseFile(scratchPath("model.mps"));
        d.keys("Ctrl+Shift+E");
        QVERIFY(contentsOf(scratchPath("model.mps")).endsWith("ENDATA\n"));
        d.keys("Ctrl+Shift+C");
        QVERIFY(QApplication::clipboard()->image().width() > 1000);

        QVERIFY(QDir().mkpath(scratchPath("taken.pdf")));
        d.chooseExport("Figure");
        d.chooseFile(scratchPath("taken"));
        d.answer(QMessageBox::Yes);
        d.answer(QMessageBox::Ok);
        d.keys("Ctrl+E");
        CHECK_CONTAINS(d.lastMessage, "The export failed");
    }

    void aFigureHasTheLpsNamesWhileTheLpIsWrittenOut() {
        Driver d("thirds");
        const auto exportedNames = [&](const QString& name) {
            d.chooseExport("Figure");
            d.chooseFile(scratchPath(name));
            d.keys("Ctrl+E");
            return contentsOf(scratchPath(name)).contains(">r<");
        };
        QVERIFY(!exportedNames("plain.svg"));
        d.keys("Shift+W");
        QVERIFY(exportedNames("named.svg"));
    }

    void printingHeedsTheRangeTheOrderAndTheCopies() {
        if (!isInstalled("pdftotext"))
            QSKIP("pdftotext is not installed");
        const Figure figure = lectureFigure({}, workOut({.slides = {{.title = "A"}, {.title = "B"}, {.title = "C"}}}));
        for (const bool collated : {true, false}) {
            QPrinter printer;
            printer.setOutputFileName(scratchPath("printed.pdf"));
            printer.setFromTo(2, 3);
            printer.setPageOrder(QPrinter::LastPageFirst);
            printer.setCopyCount(2);
            printer.setCollateCopies(collated);
            QVERIFY(print(printer, figure));
            QCOMPARE(runProgram("pdftotext", {"printed.pdf", "-"})
                         .out.remove(QRegularExpression(R"(Slide \d)"))
                         .simplified(),
                     collated ? "C B C B" : "C C B B");
        }
    }

    void theGalleryAndTheGeneratorOpenDrawings() {
        Driver d;
        d.onDialog([](QDialog& dialog) {
            auto* list = dialog.findChild<QListWidget*>();
            QVERIFY(list->count() >= 10);
            QVERIFY(!list->item(2)->icon().isNull());
            list->setCurrentRow(2);
            dialog.accept();
        });
        d.keys("Ctrl+G");
        QCOMPARE(d.drawing().info.title, "Harmonic rows");
        d.onDialog([](QDialog& dialog) {
            dialog.findChild<QComboBox*>()->setCurrentText("Grid");
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        d.keys("Ctrl+R");
        QCOMPARE(d.drawing().shapes.count(), 79);
    }
};

STABLAB_TEST(FilesTest);

} // namespace stablab

#include "files_test.moc"
