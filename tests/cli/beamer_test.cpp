#include "app/figures/export/lecture_slides.h"
#include "app/figures/export/printed_figure.h"
#include "app/figures/scene/typeset.h"
#include "app/files/examples.h"
#include "app/files/stab.h"
#include "tests/support/testing.h"

#include <QImage>

namespace stablab {

/// Figures at their size in print, and the way into a Beamer talk and back.
class BeamerTest : public QObject {
    Q_OBJECT

    static Run exporting(const QString& words) {
        return runProgram("stablab-cli",
                          ("export " + words).split(' ').replaceInStrings("CASES", sourcePath("tests/cases")));
    }
    static bool hasBeamer() { return isInstalled("pdftoppm") && runProgram("kpsewhich", {"beamer.cls"}).status == 0; }
    /// Returns TeX's complaints.
    static QString compile(const QString& name, const QString& kind, const QString& body) {
        writeScratch(name + ".tex",
                     (kind + "\\usepackage{tikz}\\begin{document}\n" + body + "\n\\end{document}").toUtf8());
        const Run run = runProgram("pdflatex", {"-interaction=nonstopmode", "-halt-on-error", name + ".tex"});
        return run.status != 0 ? run.out.right(1500) : run.out.split('\n').filter("Overfull").join('\n');
    }
    static Lecture lectureIn(const QString& name) { return readLecture(contentsOf(scratchPath(name)), name); }

private slots:
    void everyStepOfEveryExampleFitsWithLabelsOfSevenPoints() {
        for (const Example& example : allExamples()) {
            const Drawing& drawing = example.file.drawing;
            const WorkedSlide worked(slideOf(drawing, {}));
            for (const PrintWidth width :
                 {PrintWidth(), PrintWidth(widthNamed("7cm")), PrintWidth(widthNamed("6in"))}) {
                const Figure figure = printedSteps(worked.picture(), worked.lesson, width);
                const QRectF frame = figure.pages.front().frame;
                QVERIFY(width || frame.height() * figure.pointsPerPixel <= widthNamed("6.4cm"));
                CHECK_NEAR(frame.width() * figure.pointsPerPixel, width.value_or(widthNamed("10.6cm")), 1e-9);
                for (const Scene& page : figure.pages) {
                    QCOMPARE(page.frame, frame);
                    for (const SceneItem& item : page.items)
                        if (const auto* label = std::get_if<Text>(&item))
                            QVERIFY2(label->style.size * figure.pointsPerPixel >= 7 && frame.contains(textRect(*label)),
                                     qPrintable(
                                         QString("%1, %2: %3").arg(example.name).arg(frame.width()).arg(label->text)));
                }
            }
        }
    }

    void eachFormatHasTheWidth() {
        for (const char* format : {"pdf", "svg", "png", "tex", "ipe"})
            QCOMPARE(exporting(QString("CASES/teaching-squares.stab --width 2in -o w.") + format).status, 0);
        const auto source = [](const char* name) { return QString::fromLatin1(contentsOf(scratchPath(name))); };
        CHECK_CONTAINS(source("w.pdf"), "/MediaBox [0 0 144.0");
        CHECK_CONTAINS(source("w.svg"), "width=\"144pt\"");
        CHECK_CONTAINS(source("w.tex"), "paperwidth=144.");
        CHECK_CONTAINS(source("w.ipe"), "paper=\"144 ");
        QCOMPARE(QImage(scratchPath("w.png")).width(), 600);
        CHECK_NEAR(widthNamed("85 mm"), widthNamed("8,5CM"), 1e-9);
        CHECK_NEAR(widthNamed("722.7pt"), 720.0, 1e-9);
    }

    void whatDoesNotGoTogetherIsRefused() {
        for (const auto& [words, cause] : {std::array{"--width 7 -o a.pdf", "such as 7cm"},
                                           {"--width 1cm -o a.pdf", "from 5 cm"},
                                           {"--width 7cm -o a.csv", "--width"},
                                           {"--width 7cm -o a.html", "--width"},
                                           {"--width 7cm --handout -o a.pdf", "--width"},
                                           {"--fragment -o a.pdf", ".tex"},
                                           {"--pages 1 -o a.lecture", "--pages"}}) {
            const Run run = exporting(QString("CASES/thirds.stab ") + words);
            QCOMPARE(run.status, 2);
            CHECK_CONTAINS(run.err, cause);
        }
    }

    void aFragmentFitsAColumnInTheDocumentsOwnFont() {
        if (!hasBeamer())
            QSKIP("Beamer or pdftoppm is not installed");
        Drawing drawing = loadDrawing(casePath("weights")).drawing;
        drawing.info.title = drawing.shapes.front().label = hostileText;
        saveStab(scratchPath("hostile.stab"), drawing);
        QCOMPARE(exporting("hostile.stab --fragment --width 7cm -o column.tex").status, 0);
        const QString source = contentsOf(scratchPath("column.tex"));
        QVERIFY(source.lastIndexOf("\\providecolor") < source.indexOf("tikzpicture"));
        QCOMPARE(source.count("\\providecolor{stabVertical}"), 1);
        QCOMPARE(compile("paper", "\\documentclass{article}\\textwidth=7cm", "\\input{column}\n\n\\input{column}"), "");
        const QString fonts = runProgram("pdffonts", {"paper.pdf"}).out;
        QVERIFY2(fonts.contains("CMR8") && !fonts.contains("CMSS"), qPrintable(fonts));
        CHECK_CONTAINS(runProgram("pdftotext", {"paper.pdf", "-"}).out, "<b>a&b</b>");
    }

    void fragmentsFitAFrameWhosePagesComeBackAsSlides() {
        if (!hasBeamer())
            QSKIP("Beamer or pdftoppm is not installed");
        QCOMPARE(exporting("CASES/teaching-segments.stab --fragment -o one.tex").status, 0);
        QCOMPARE(exporting("CASES/three-halves.stab --fragment --steps -o steps.tex").status, 0);
        const QString one = "\\begin{frame}{The result}\\input{one}\\end{frame}\n";
        const QString steps = "\\begin{frame}{Step by step}\\input{steps}\\end{frame}\n";
        const Lesson lesson = WorkedSlide(slideOf(loadDrawing(casePath("three-halves")).drawing, {})).lesson;
        QCOMPARE(compile("talk", "\\documentclass{beamer}", one + steps), "");
        QCOMPARE(exporting("talk.pdf -o talk.lecture").err, "");
        const Lecture talk = lectureIn("talk.lecture");
        QCOMPARE(talk.count(), 1 + std::ssize(lesson.steps));
        CHECK_CONTAINS(talk.slides[1 + lesson.result].picture()->text, lesson.steps[lesson.result].title);
        QCOMPARE(talk.slides[0].picture()->png.size().height(), 1080);

        QCOMPARE(compile("wide", "\\documentclass[aspectratio=169,handout]{beamer}\\usetheme{Warsaw}", one + steps),
                 "");
        QCOMPARE(exporting("wide.pdf -o wide.lecture").status, 0);
        QCOMPARE(lectureIn("wide.lecture").count(), 2);
        CHECK_NEAR(1.0 * lectureIn("wide.lecture").slides[1].picture()->png.size().width(), 1920.0, 1);
    }

    void aRecompiledTalkKeepsItsLiveSlideAndEveryExportHasThePages() {
        if (!hasBeamer())
            QSKIP("Beamer or pdftoppm is not installed");
        const auto talkWith = [](const QString& extra) {
            return compile("class", "\\documentclass{beamer}\\usetheme{Madrid}",
                           "\\begin{frame}{Problem}Stab $n$ shapes.\\end{frame}" + extra +
                               "\\begin{frame}{Relaxation}Fractions\\pause{} are easy\\pause{} to "
                               "find.\\end{frame}\\begin{frame}{Thanks}Questions?\\end{frame}");
        };
        QCOMPARE(talkWith({}), "");
        QCOMPARE(exporting("class.pdf -o class.lecture").status, 0);
        Lecture lecture = lectureIn("class.lecture");
        lecture.slides[2].notes = "Pause here";
        lecture.slides.insert(lecture.slides.begin() + 3, slideOf(loadDrawing(casePath("thirds")).drawing, {}));
        lecture.slides[3].as<DrawingSlide>()->script.steps = {{Phase::Result}, {Phase::Lp}};
        saveLecture(scratchPath("class.lecture"), lecture);
        QCOMPARE(talkWith("\\begin{frame}{History}It is hard.\\end{frame}"), "");
        CHECK_CONTAINS(exporting("class.lecture --update-pages class.pdf -o class.lecture").err,
                       "5 pages updated, 1 added");
        lecture = lectureIn("class.lecture");
        QCOMPARE(lecture.slides[3].notes, "Pause here");
        QVERIFY(lecture.slides[3].picture()->page == 4 && lecture.slides[4].drawing());

        for (const QString options : {"", " --handout"}) {
            QCOMPARE(runProgram("stablab-cli", ("export class.lecture -o out.pdf" + options).split(' '), {},
                                {"PATH=/nowhere"})
                         .status,
                     0);
            CHECK_CONTAINS(runProgram("pdftotext", {"out.pdf", "-"}).out, "It is hard.");
            QCOMPARE(runProgram("pdfimages", {"-list", "out.pdf"}).out.count(" 1080 "), options.isEmpty() ? 6 : 5);
            QVERIFY(!options.isEmpty() ||
                    runProgram("pdfinfo", {"out.pdf"}).out.contains(QRegularExpression("Pages: +8\n")));
        }
        CHECK_CONTAINS(exporting("class.lecture -o class.ipe").err, "cannot hold a slide that is a picture");
    }
};

STABLAB_TEST(BeamerTest);

} // namespace stablab

#include "beamer_test.moc"
