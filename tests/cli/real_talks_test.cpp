#include "app/figures/scene/bitmaps.h"
#include "app/files/slide_runs.h"
#include "tests/support/testing.h"

namespace stablab {

/// Talks as people make them in Beamer and Ipe: notes, overlays, navigation bars, and fragments inside them.
class RealTalksTest : public QObject {
    Q_OBJECT

    static Run exporting(const QString& words) { return runProgram("stablab-cli", ("export " + words).split(' ')); }
    static QByteArray input(const QString& name) { return contentsOf(sourcePath("tests/inputs/beamer/" + name)); }
    /// Makes talk.pdf. Beamer needs the second run for its navigation bar and its count of frames.
    static void compile(const QByteArray& source, int runs = 1) {
        QFile::remove(scratchPath("talk.aux"));
        writeScratch("talk.tex", source);
        for (int run = 0; run < runs; ++run) {
            const Run tex = runProgram("pdflatex", {"-interaction=nonstopmode", "-halt-on-error", "talk.tex"});
            QVERIFY2(tex.status == 0, qPrintable(tex.out.right(1200)));
        }
    }
    Lecture made(const QString& words = "talk.pdf") {
        QFile::remove(scratchPath("made.lecture"));
        said_ = exporting(words + " -o made.lecture").err;
        return readLecture(contentsOf(scratchPath("made.lecture")), said_);
    }
    Lecture updated(const Lecture& lecture) {
        saveLecture(scratchPath("old.lecture"), lecture);
        return made("old.lecture --update-pages talk.pdf");
    }
    static QString framesIn(const Lecture& lecture) {
        QStringList frames;
        for (const SlideRun& run : runsOf(lecture))
            frames << QString("%1 %2 ×%3")
                          .arg(run.number)
                          .arg(ownTitleOf(lecture.slides[run.first]))
                          .arg(run.end - run.first);
        return frames.join(", ");
    }
    static int pixelsLike(const Slide& slide, const QColor& color) {
        const QImage image = decoded(slide.picture()->png).convertToFormat(QImage::Format_RGB32);
        const std::span pixels(reinterpret_cast<const QRgb*>(image.constBits()), image.sizeInBytes() / sizeof(QRgb));
        return static_cast<int>(std::ranges::count(pixels, color.rgb()));
    }

    QString said_;

private slots:
    void initTestCase() {
        if (!isInstalled("pdftoppm") || runProgram("kpsewhich", {"beamer.cls"}).status != 0)
            QSKIP("Beamer or pdftoppm is not installed");
        writeScratch("fig.stab", input("fig.stab"));
        QCOMPARE(exporting("fig.stab --fragment -o fig.tex").status, 0);
    }

    void notesOnAnySideStayPrivate_data() {
        QTest::addColumn<QByteArray>("side");
        QTest::addColumn<QByteArray>("style");
        QTest::newRow("right") << QByteArray("right") << QByteArray("default");
        QTest::newRow("top") << QByteArray("top") << QByteArray("compress");
        QTest::newRow("left, with no miniature") << QByteArray("left") << QByteArray("plain");
        QTest::newRow("bottom, with no miniature") << QByteArray("bottom") << QByteArray("plain");
    }
    void notesOnAnySideStayPrivate() {
        QFETCH(QByteArray, side);
        QFETCH(QByteArray, style);
        compile(
            input("notes-right.tex").replace("=right}", '=' + side + "}\\setbeamertemplate{note page}[" + style + ']'));
        const Lecture talk = made();
        CHECK_CONTAINS(said_, "The " + side + " half of 2 pages");
        QCOMPARE(talk.slides[0].notes, "PRIVATE: the answer is four.");
        QCOMPARE(talk.slides[0].picture()->text, "Quiz\nHow many lines stab these?");
        QCOMPARE(talk.slides[1].picture()->png.size(), QSize(1440, 1080));
        QCOMPARE(exporting("made.lecture -o page.html").status + exporting("made.lecture --handout -o out.pdf").status,
                 0);
        QVERIFY(!contentsOf(scratchPath("page.html")).contains("PRIVATE"));
        QVERIFY(!runProgram("pdftotext", {"out.pdf", "-"}).out.contains("PRIVATE"));
    }

    void anUpdateKeepsTypedNotesAndTheUsersChoice() {
        compile(input("notes-right.tex"));
        Lecture talk = made();
        const Lecture whole = made("talk.pdf --notes none");
        talk.slides[1].notes = "Typed";
        compile(input("notes-right.tex").replace("PRIVATE", "NEWER"));
        talk = updated(talk);
        QCOMPARE(talk.slides[0].notes, "NEWER: the answer is four.");
        QCOMPARE(talk.slides[1].notes, "Typed");
        CHECK_CONTAINS(said_, "On the PDF's page 2, the notes that you typed were kept");
        QCOMPARE(updated(whole).slides[0].picture()->png.size(), QSize(2880, 1080));
    }

    void theNotesOfARotatedPageHaveNoHeading() {
        for (const QByteArray angle : {"90", "270"}) {
            compile(input("notes-right.tex")
                        .replace("\\begin{document}", "\\pdfpageattr{/Rotate " + angle + "}\\begin{document}"));
            QCOMPARE(made().slides[0].notes, "PRIVATE: the answer is four.");
        }
    }

    void typedNotesReachTheOverlaysThatTheirFrameGains() {
        compile(input("overlays.tex"));
        Lecture talk = made();
        talk.slides.back().notes = "Typed";
        compile(input("overlays.tex").replace("}g", "}\\pause g"));
        talk = updated(talk);
        QCOMPARE(talk.slides[6].notes + talk.slides[7].notes, "TypedTyped");
    }

    void aVeryWideSlideIsNotNotesAndAPageOfNotesIsNamed() {
        compile("\\documentclass[aspectratio=329]{beamer}\\begin{document}\\begin{frame}{Wide}Left\\hfill "
                "Right\\end{frame}\\end{document}");
        CHECK_CONTAINS(made().slides[0].picture()->text, "Right");
        compile(input("notes-right.tex").replace(" on second screen=right", ""));
        made();
        CHECK_CONTAINS(said_, "Pages 2, 4 look like Beamer's private notes");
    }

    void whatIsCroppedAwayOrCommentedIsNotStored() {
        compile(input("cropbox.tex"));
        QVERIFY(!writeLecture(made()).contains("CROPPED AWAY"));
        compile(input("annot-notes.tex"));
        QCOMPARE(pixelsLike(made().slides[0], Qt::yellow), 0);
        CHECK_CONTAINS(said_, "comments were left out");
    }

    void rotatedAndRepairedPagesAreTaken() {
        compile(input("rotated.tex"));
        const QSize size = made().slides[0].picture()->png.size();
        QVERIFY(size.height() == 1080 && size.width() > 1080);
        const QByteArray pdf = contentsOf(scratchPath("talk.pdf"));
        QByteArray wrongLength = pdf;
        wrongLength.replace(pdf.indexOf("/Length ") + 8, 3, "9  ");
        for (const QByteArray& bytes : {"\xEF\xBB\xBF\r\n" + pdf, wrongLength, pdf + QByteArray(4000, '\0')}) {
            writeScratch("talk.pdf", bytes);
            CHECK_CONTAINS(made().slides[0].picture()->text, "A wide table");
        }
    }

    void aTalkMadeInIpeGivesItsPagesWhenAsked() {
        if (!isInstalled("ipetoipe"))
            QSKIP("Ipe is not installed");
        writeScratch("ipe.ipe", input("ipe-talk.ipe"));
        QCOMPARE(runProgram("ipetoipe", {"-pdf", "ipe.ipe"}).status, 0);
        QCOMPARE(framesIn(made("ipe.pdf --pages 2-")), "1 Second page ×1, 2 Third page ×1");
        QVERIFY(made("ipe.pdf").slides[0].showsDrawing());
        CHECK_CONTAINS(said_, "--pages");
    }

    void framesHaveTheirTitlesAndNumbers() {
        compile(input("headline.tex"), 2);
        QCOMPARE(framesIn(made()), "1 Intervals ×1, 2 Thresholds ×1, 3 Nets ×1");
        compile(input("overlays.tex").replace("[frame number]", "{}"));
        QCOMPARE(framesIn(made()), "1 One ×4, 2 Two ×2, 3 Three ×1");
        QCOMPARE(exporting("made.lecture --handout -o out.pdf").status, 0);
        QCOMPARE(runProgram("pdfimages", {"-list", "out.pdf"}).out.count(" 1080 "), 3);
        compile(input("overlays.tex").replace("e\\pause f", "\\only<1>{e}\\only<2>{f}"), 2);
        QCOMPARE(framesIn(made("talk.pdf --pages 3-")), "1 One ×2, 2 Two ×2, 3 Three ×1");
        QCOMPARE(framesIn(made("talk.pdf --pages 5-")), "2 Two ×2, 3 Three ×1");
    }

    void aLiveSlideStaysAfterItsFrameWhenThatGainsOverlays() {
        compile(input("overlays.tex"));
        Lecture talk = made();
        talk.slides.insert(talk.slides.begin() + 6, Slide{"Live"});
        compile(input("overlays.tex").replace("\\pause f", "\\pause f\\pause x\\pause y").replace("}g", "}\\pause g"));
        QCOMPARE(framesIn(updated(talk)), "1 One ×4, 2 Two ×4, 0 Live ×1, 3 Three ×2");
    }

    void notesFollowSimilarFramesThatChangePlaces() {
        QByteArrayList lines = input("exercises.tex").split('\n');
        compile(lines.join('\n'));
        Lecture talk = made();
        for (Slide& slide : talk.slides)
            slide.notes = "On " + ownTitleOf(slide);
        lines.move(5, 3);
        compile(lines.join('\n').replace("(4,4)", "(4,5)"));
        talk = updated(talk);
        QCOMPARE(framesIn(talk), "1 Exercise 3 ×1, 2 Exercise 1 ×1, 3 Exercise 2 ×1");
        for (const Slide& slide : talk.slides)
            QCOMPARE(slide.notes, "On " + ownTitleOf(slide));
        QVERIFY2(!said_.contains("check"), qPrintable(said_));
    }

    void aFragmentsOverlaysCountFromWhereItStands() {
        QCOMPARE(exporting("fig.stab --fragment --steps -o fig-steps.tex").status, 0);
        const qsizetype steps = contentsOf(scratchPath("fig-steps.tex")).count("\\only<");
        compile(input("pause.tex"));
        const Lecture talk = made("talk.pdf --pages 1-3");
        QCOMPARE(talk.slides[0].picture()->pages, 1 + steps);
        QVERIFY(!talk.slides[0].picture()->text.contains("Stab "));
        CHECK_CONTAINS(talk.slides[1].picture()->text, "Stab ");
        QVERIFY(!talk.slides[2].picture()->text.contains("Stab "));
    }

    void aFragmentIsReadableOnADarkPageAndTakesTheDocumentsColours() {
        compile(input("dark.tex"));
        QVERIFY(pixelsLike(made().slides[0], Qt::white) > 200'000);
        compile(input("dark.tex")
                    .replace("fg=white,bg=black!90", "bg=gray")
                    .replace("\\begin{document}", "\\definecolor{stabVertical}{HTML}{00FF00}\\begin{document}"));
        const Slide light = made().slides[0];
        QVERIFY(pixelsLike(light, Qt::white) < 100'000 && pixelsLike(light, Qt::green) > 100);
    }

    void aFragmentCompilesWhereBabelMakesSignsActive() {
        if (runProgram("kpsewhich", {"czech.ldf"}).status != 0)
            QSKIP("Czech babel is not installed");
        compile(input("babel.tex"));
        compile(input("babel.tex").replace("czech", "slovak").replace("\\usetikzlibrary{babel}", ""));
        // As Turkish does.
        compile(input("babel.tex")
                    .replace("\\input{fig}", "\\catcode`\\!\\active\\catcode`\\:\\active\\catcode`\\=\\active\\input{"
                                             "fig}\\catcode61 12 \\catcode58 12 \\catcode33 12 "));
    }
};

STABLAB_TEST(RealTalksTest);

} // namespace stablab

#include "real_talks_test.moc"
