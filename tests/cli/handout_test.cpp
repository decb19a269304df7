#include "app/figures/export/pdf_outline.h"
#include "app/files/lecture.h"
#include "tests/support/testing.h"

namespace stablab {

/// A lecture on paper, read back by Poppler.
class HandoutTest : public QObject {
    Q_OBJECT

    static QString exportedText(const QString& from, const QStringList& options) {
        const Run run = runProgram("stablab-cli", QStringList{"export", from, "-o", "out.pdf"} + options);
        return run.status != 0 ? run.err
                               : runProgram("pdftotext", {"-raw", "out.pdf", "-"}).out.remove(' ').remove('\n');
    }

private slots:
    void initTestCase() {
        if (!isInstalled("pdftotext"))
            QSKIP("pdftotext is not installed");
        Lecture lecture = readLecture(contentsOf(sourcePath("tests/files/version-1.lecture")), "a.lecture");
        lecture.slides[0].text = hostileText;
        saveLecture(scratchPath("week.lecture"), lecture);
    }

    void slidesAndHandoutHaveTheLecturersWordsButNotTheNotes() {
        for (const QStringList& options : {QStringList(), {"--handout", "--paper", "letter"}}) {
            const QString text = exportedText("week.lecture", options);
            CHECK_CONTAINS(text, QString(hostileText).remove(' '));
            CHECK_CONTAINS(text, "Myownwords");
            QVERIFY(!text.contains("speaker"));
        }
        CHECK_CONTAINS(runProgram("pdfinfo", {"out.pdf"}).out, "612 x 792");
    }

    void theHandoutCanHaveALegendButHasNoAnswerToAQuestion() {
        Slide slide = slideOf(loadDrawing(casePath("teaching-segments")).drawing, {});
        slide.as<DrawingSlide>()->view.overlays.legend = true;
        for (const Script::Show show : {Script::Show::View, Script::Show::Try}) {
            slide.as<DrawingSlide>()->script.show = show;
            saveLecture(scratchPath("one.lecture"), {.slides = {slide}});
            const QString text = exportedText("one.lecture", {"--handout"});
            CHECK_CONTAINS(text, show == Script::Show::Try ? "Tryityourself" : "Itsvaluereachesτ");
            QCOMPARE(text.contains("5linesstaball"), show == Script::Show::View);
        }
    }

    void anUntitledLectureIsNamedAfterItsFirstSlide() {
        saveLecture(scratchPath("untitled.lecture"), {.slides = {{.title = "Opening"}, {.title = "Closing"}}});
        for (const QStringList& options : {QStringList(), {"--handout"}}) {
            exportedText("untitled.lecture", options);
            CHECK_CONTAINS(runProgram("pdfinfo", {"out.pdf"}).out.simplified(), "Title: Opening");
        }
    }

    void everyPdfStatesItsLanguage() {
        for (const QStringList& options : {QStringList(), {"--steps"}, {"--sheet"}}) {
            runProgram("stablab-cli",
                       QStringList{"export", sourcePath("resources/examples/01-first.stab"), "-o", "said.pdf"} +
                           options);
            QVERIFY(contentsOf(scratchPath("said.pdf")).contains("/Lang (en)"));
            if (isInstalled("pdfinfo"))
                QCOMPARE(runProgram("pdfinfo", {"said.pdf"}).err, "");
        }
    }

    void bookmarksKeepTheFilesIdentifier() {
        const QByteArray pdf = "\n1 0 obj\n<< /Type /Catalog >>\nendobj\n/Type /Pages /Kids [ 2 0 R ]\ntrailer\n<< "
                               "/Size 3 /Root 1 0 R\n/ID [ <ab> <ab> ]\n>>\nstartxref\n9\n";
        const QByteArray marked = withOutline(pdf, {{"A", 0}});
        CHECK_CONTAINS(QString(marked.mid(pdf.size())), "/ID [ <ab> <ab> ]");
        exportedText("week.lecture", {});
        CHECK_CONTAINS(QString(contentsOf(scratchPath("out.pdf")).right(250)), "/ID [");
    }

    void eachSlideHasABookmark() {
        exportedText("week.lecture", {});
        const Run outline = runProgram("pdftohtml", {"-xml", "-stdout", "-i", "out.pdf"});
        CHECK_CONTAINS(outline.out, "<item page=\"1\">Words only</item>");
        QVERIFY(outline.out.count("<item ") >= 5);
        QCOMPARE(outline.err, "");
    }

    void aSheetHasExactCoordinatesAndAnswersOnlyOnRequest() {
        const QString question = exportedText(writeScratch("task.csv", "0,1/3,2,1/3\n"), {"--sheet"});
        CHECK_CONTAINS(question, "1/3");
        QVERIFY(!question.contains("Answer"));
        CHECK_CONTAINS(exportedText("week.lecture", {"--sheet", "--answers"}), "Answer");
    }

    void analysisPagesAndBundledLecturesExport() {
        CHECK_CONTAINS(exportedText(casePath("teaching-segments"), {"--page", "segments"}), "1.9348");
        CHECK_CONTAINS(exportedText(sourcePath("resources/lectures/2-five-minutes.lecture"), {}), "Whattoremember");
    }
};

STABLAB_TEST(HandoutTest);

} // namespace stablab

#include "handout_test.moc"
