#include "app/files/stab.h"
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
             {ink.left(), ink.top(), image.width() - 1 - ink.right(), image.height() - 1 - ink.bottom()}) {
            QVERIFY2(margin > 0, qPrintable(QString::number(margin)));
            QVERIFY2(margin < 24, qPrintable(QString::number(margin)));
        }
    }

    void stepsArePagesViewsOrNumberedFiles() {
        const QString three = casePath("three-halves");
        QVERIFY(exported(three, "step.svg", {"--steps"}));
        QVERIFY(exported(three, "steps.ipe", {"--steps"}));
        QVERIFY(exported(three, "steps.pdf", {"--steps"}));
        const qsizetype steps = QDir(scratchPath({})).entryList({"step-??.svg"}).size();
        QVERIFY(steps >= 10);
        QCOMPARE(contentsOf(scratchPath("steps.ipe")).count("<view "), steps);
        if (!isInstalled("pdftotext"))
            QSKIP("pdftotext is not installed");
        QCOMPARE(textOfPdf("steps.pdf").count('\f'), steps);
        CHECK_CONTAINS(textOfPdf("steps.pdf"), "Thepricesprovethatnosolutionisbelow");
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

    void whatIsAddedOrMovedInIpeComesBack() {
        QVERIFY(exported(casePath("three-halves"), "trip.ipe"));
        QByteArray xml = contentsOf(scratchPath("trip.ipe"));
        CHECK_CONTAINS(xml, R"(active="shapes")");
        CHECK_CONTAINS(xml, R"(<layer name="figure" edit="no"/>)");
        Drawing expected = loadDrawing(casePath("three-halves")).drawing;
        xml.insert(xml.indexOf(" custom="), R"( matrix="1 0 0 1 13.3 -640")");
        expected.shapes.front().box = translated(expected.shapes.front().box, {{133, 640}, -10});
        // Earlier releases made "figure" the active layer.
        xml.replace("<view ", R"(<layer name="mine"/><view )").replace("layers=\"", "layers=\"mine ");
        for (const QByteArray layer : {"shapes", "figure", "mine"}) {
            xml.replace("</page>", "<path layer=\"" + layer + "\" stroke=\"black\">0 32 m 128 32 l</path></page>");
            expected.shapes.push_back({boxOf(0, {1, 2}, 2, {1, 2})});
        }
        const DrawingFile file = readDrawing(xml, "trip.ipe");
        QVERIFY(file.drawing.shapes == expected.shapes);
        QCOMPARE(file.notices, QStringList());
        if (!isInstalled("ipetoipe") || !isInstalled("pdflatex"))
            QSKIP("Ipe or pdflatex is not installed");
        for (const QStringList& options : {QStringList{"-pdf"}, QStringList{"-pdf", "-nozip"}}) {
            const QStringList files{writeScratch("trip.ipe", xml), "trip.pdf"};
            QCOMPARE(runProgram("ipetoipe", options + files, {}, {"IPELATEXDIR=" + scratchPath({})}).status, 0);
            QVERIFY(loadDrawing(scratchPath("trip.pdf")).drawing.shapes == expected.shapes);
        }
    }

    void tikzNeedsOnlyTheBaseFonts() {
        if (!isInstalled("pdflatex") || !isInstalled("pdffonts"))
            QSKIP("pdflatex or pdffonts is not installed");
        Drawing drawing = drawing_;
        QString latin;
        for (char16_t c = 0x21; c < 0x180; ++c)
            latin += QChar(c).isPrint() ? QString(QChar(c)) : QString();
        latin += QStringLiteral("…–—‘’“”•€™≤≥≈≠→∞");
        drawing.shapes.clear();
        for (int i = 0; i < latin.size(); ++i)
            drawing.shapes.push_back({unitSquareAt(i % 20, i / 20), latin.mid(i, 1)});
        drawing.info.title = QStringLiteral("§ ¶ £ © ° ß … “a”");
        saveStab(scratchPath("signs.stab"), drawing);
        QVERIFY(exported("signs.stab", "signs.tex"));
        const Run run = runProgram("pdflatex", {"-interaction=nonstopmode", "-halt-on-error", "signs.tex"});
        QVERIFY2(run.status == 0, qPrintable(run.out.right(800)));
        for (const QString& font : runProgram("pdffonts", {"signs.pdf"}).out.trimmed().split('\n').mid(2))
            CHECK_CONTAINS(font, "+CM");
        CHECK_CONTAINS(textOfPdf("signs.pdf"), "§¶");
    }

    void whatTexCannotTakeComesWithAWarning() {
        QByteArray rows;
        for (int i = 0; i < 14'000; ++i)
            rows += QString("%1,%2\n").arg(i % 120).arg(i / 120).toUtf8();
        const auto said = [](const QString& out, const QByteArray& table) {
            return runProgram("stablab-cli", {"export", "-", "-o", out, "--gap", "1"}, table).err;
        };
        CHECK_CONTAINS(said("many.tex", rows), "memory of pdflatex");
        CHECK_CONTAINS(said("wide.ipe", "0,0,400,300"), "16,383 pt");
        QCOMPARE(said("few.tex", "0,0"), "");
        QCOMPARE(said("narrow.ipe", "0,0,40,30"), "");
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
        QVERIFY(exported("in.stab", "out.stab"));
        QVERIFY(exported("in.stab", "out.csv"));
        QCOMPARE(contentsOf(scratchPath("out.stab")), contentsOf(scratchPath("in.stab")));
        QVERIFY(loadDrawing(scratchPath("out.csv")).drawing.instance() == drawing_.instance());
        CHECK_CONTAINS(runProgram("stablab-cli", {"export", casePath("weights"), "-o", "lines.csv"}).err,
                       "not the given lines");
    }
};

STABLAB_TEST(ExportTest);

} // namespace stablab

#include "export_test.moc"
