#include "app/formats/stab.h"
#include "tests/support/testing.h"

#include <QImage>
#include <QXmlStreamReader>

namespace stablab {

/// Exports, read back by other programs.
class ExportTest : public QObject {
    Q_OBJECT

    static bool exported(const QString& from, const QString& to, const QStringList& more = {}) {
        return runProgram("stablab-cli", QStringList{"export", from, "-o", to} + more).status == 0;
    }
    /// TeX and PDF readers are free with spaces.
    static QString textOfPdf(const QString& name) {
        return runProgram("pdftotext", {"-raw", name, "-"}).out.remove(' ');
    }
    static QString squeezed() { return QString(hostileText).remove(' '); }

    Drawing drawing_;

private slots:
    void initTestCase() {
        drawing_ = loadDrawing(casePath("teaching-segments")).drawing;
        drawing_.info.title = hostileText;
        drawing_.shapes[ShapeId(0)].label = hostileText;
        drawing_.shapes[ShapeId(6)].label = QStringLiteral("τx Zürich {^~#\"} ]]> \x01");
        drawing_.shapes[ShapeId(8)].label = QStringLiteral("Жук 漢");
        drawing_.shapes.push_back({boxOf({1, 3}, {-2, 3}, {1, 3}, {-2, 3})});
        saveStab(scratchPath("in.stab"), drawing_);
    }

    void svgIsWellFormedAndKeepsTheText() {
        QVERIFY(exported("in.stab", "out.svg"));
        QXmlStreamReader xml(contentsOf(scratchPath("out.svg")));
        QStringList texts;
        while (!xml.atEnd())
            if (xml.readNext() == QXmlStreamReader::StartElement && (xml.name() == u"text" || xml.name() == u"title"))
                texts << xml.readElementText(QXmlStreamReader::IncludeChildElements);
        QVERIFY(!xml.hasError());
        QCOMPARE(texts.count(hostileText), 3);
    }

    void pngIsCroppedWithNothingClipped() {
        QVERIFY(exported("in.stab", "out.png"));
        const QImage image(scratchPath("out.png"));
        QRect ink;
        for (int y = 0; y < image.height(); ++y)
            for (int x = 0; x < image.width(); ++x)
                if (image.pixel(x, y) != qRgb(255, 255, 255))
                    ink |= QRect(x, y, 1, 1);
        for (const int margin :
             {ink.left(), ink.top(), image.width() - 1 - ink.right(), image.height() - 1 - ink.bottom()})
            QVERIFY2(margin > 0 && margin < 24, qPrintable(QString::number(margin)));
    }

    void stepsArePagesViewsOrNumberedFiles() {
        const QString three = casePath("three-halves");
        QVERIFY(exported(three, "step.svg", {"--steps"}) && exported(three, "steps.ipe", {"--steps"}) &&
                exported(three, "steps.pdf", {"--steps"}));
        const qsizetype steps = QDir(scratchPath({})).entryList({"step-??.svg"}).size();
        QVERIFY(steps >= 10);
        QCOMPARE(contentsOf(scratchPath("steps.ipe")).count("<view "), steps);
        if (!isInstalled("pdftotext"))
            QSKIP("pdftotext is not installed");
        QCOMPARE(textOfPdf("steps.pdf").count('\f'), steps);
        CHECK_CONTAINS(textOfPdf("steps.pdf"), "Whynothingischeaper");
    }

    void pdfKeepsTheText() {
        if (!isInstalled("pdftotext"))
            QSKIP("pdftotext is not installed");
        QVERIFY(exported("in.stab", "out.pdf"));
        QCOMPARE(textOfPdf("out.pdf").count(squeezed()), 2);
    }

    void tikzCompilesToOnePageWithTheText() {
        if (!isInstalled("pdflatex") || !isInstalled("pdftotext"))
            QSKIP("pdflatex or pdftotext is not installed");
        QVERIFY(exported("in.stab", "tikz.tex", {"--tau-x", "0.7", "--tau-y", "0.6", "--show", "prices"}));
        const Run run =
            runProgram("pdflatex", {"-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "tikz.tex"});
        QVERIFY2(run.status == 0, qPrintable(run.out.right(800)));
        QCOMPARE(textOfPdf("tikz.pdf").count('\f'), 1);
        QCOMPARE(textOfPdf("tikz.pdf").count(squeezed()), 2);
    }

    void ipeImportsAsTheSameShapesAlsoAfterIpeHasSavedIt() {
        QVERIFY(exported("in.stab", "out.ipe", {"--steps"}));
        QVERIFY(loadDrawing(scratchPath("out.ipe")).drawing == drawing_);
        if (!isInstalled("iperender") || !isInstalled("ipetoipe") || !isInstalled("pdflatex"))
            QSKIP("Ipe or pdflatex is not installed");
        const QStringList folder{"IPELATEXDIR=" + scratchPath({})};
        QCOMPARE(runProgram("iperender", {"-png", "-view", "3", "out.ipe", "ipe.png"}, {}, folder).status, 0);
        QVERIFY(!QImage(scratchPath("ipe.png")).allGray());
        QCOMPARE(runProgram("ipetoipe", {"-xml", "out.ipe", "again.ipe"}, {}, folder).status, 0);
        QVERIFY(loadDrawing(scratchPath("again.ipe")).drawing.shapes == drawing_.shapes);
    }

    void aDrawingTooLargeForIpeIsRefused() {
        CHECK_CONTAINS(runProgram("stablab-cli", {"export", "-", "-o", "far.ipe"}, "0,0,5e6,5e6").err,
                       "Ipe cannot hold");
    }

    void clpReachesTheSameValue() {
        if (!isInstalled("clp"))
            QSKIP("clp is not installed");
        for (const QString name : {"weights", "teaching-squares", "grid-gap-6-4", "vertical-lines-only"})
            for (const QString file : {"model.lp", "model.mps"}) {
                QVERIFY(exported(casePath(name), file));
                const QString out = runProgram("clp", {file, "-solve"}).out;
                CHECK_NEAR(out.section("Optimal objective ", 1).section(' ', 0, 0).toDouble(),
                           solvedCase(name).lp.value(), 1e-6);
            }
    }

    void mpsKeepsToTheFixedColumns() {
        Drawing drawing = Drawing::of({{boxOf(0, 0, 0, 0), boxOf(1, 1, 1, 1), boxOf(2, 2, 2, 2)},
                                       {{{{0, {1, 3}}, {1, {1, 300'000}}, {2, {2'000'000, 3}}}, {}}}});
        saveStab(scratchPath("thirds.stab"), drawing);
        CHECK_CONTAINS(runProgram("stablab-cli", {"export", "thirds.stab", "-o", "thirds.mps"}).err,
                       "some are rounded");
        QStringList costs;
        for (const QString& line : QString(contentsOf(scratchPath("thirds.mps"))).split('\n'))
            if (line.mid(14).startsWith("cost"))
                costs << line.mid(24);
        QCOMPARE(costs, QStringList({".33333333333", "3.3333333e-6", "666666.66667"}));
    }

    void aStabFileAndATableHoldTheInstance() {
        QVERIFY(exported("in.stab", "out.stab") && exported("in.stab", "out.csv"));
        QCOMPARE(contentsOf(scratchPath("out.stab")), contentsOf(scratchPath("in.stab")));
        QVERIFY(loadDrawing(scratchPath("out.csv")).drawing.instance() == drawing_.instance());
        CHECK_CONTAINS(runProgram("stablab-cli", {"export", casePath("weights"), "-o", "lines.csv"}).err,
                       "not the given lines");
    }
};

STABLAB_TEST(ExportTest);

} // namespace stablab

#include "export_test.moc"
