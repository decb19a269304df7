#include "app/figures/export/lecture_slides.h"
#include "app/files/pinning.h"
#include "tests/window/driver.h"

#include <QClipboard>
#include <QLabel>
#include <QLineEdit>
#include <QScrollBar>
#include <QTabBar>
#include <QTableView>
#include <QToolButton>

namespace stablab {

/// The even solution, the pins, and the LP written out.
class BarsTest : public QObject {
    Q_OBJECT

    /// The point of the plane that is drawn at a value of the vertical line at `at`.
    static QPointF onBar(const Driver& d, double at, double value) {
        const Canvas& canvas = d.front().canvas;
        return {at, canvas.viewport().toPlane(Axis::Y, canvas.pictureLayout().pixelOfValue(Axis::X, value))};
    }
    /// Eight segments whose LP has one optimal solution, in which the line x = 6 has 3/7.
    static void showEight(Driver& d) {
        d.show(loadDrawing(sourcePath("resources/start.stab")).drawing);
        d.settle();
    }
    /// One segment, which the line x = 2 and the line y = 0 stab equally well.
    static void drawOne(Driver& d) {
        d.keys("Ctrl+N");
        d.document.apply("Draw", {d.drawing().withShapes({boxOf(0, 0, 4, 0)}), {}});
        d.keys("F");
        d.settle();
    }
    static const std::vector<DrawnPin>& pins(const Driver& d) { return d.front().document.drawing().info.pins.list; }
    static double firstValue(const Driver& d, Axis axis) { return d.session.solved()->lp.values[axis].front(); }

private slots:
    void aNewDrawingHasTheEvenSolutionAndOneClickGivesTheCorner() {
        Driver d;
        drawOne(d);
        QCOMPARE(firstValue(d, Axis::X), 0.5);
        CHECK_CONTAINS(d.find<QLabel>("Solution")->text(), "many");
        d.find<QToolButton>("Simplex")->click();
        d.settle();
        QVERIFY(d.session.solved()->lp.integral());
        QVERIFY(d.find<QToolButton>("Simplex")->isChecked() && !d.find<QToolButton>("Even")->isChecked());
    }

    void aSavedFileKeepsTheCornerAndAnImportGetsTheEvenSolution() {
        Driver d;
        d.open(
            writeScratch("old.stab", R"({"format": "stablab", "version": 1, "shapes": [{"x": [0, 4], "y": [0, 0]}]})"));
        QVERIFY(d.session.solved()->lp.integral());
        d.open(writeScratch("table.csv", "x1,y1,x2,y2\n0,0,4,0\n"));
        QCOMPARE(firstValue(d, Axis::X), 0.5);
    }

    void aLargeDrawingUsesTheCornerAndSaysSo() {
        Driver d;
        d.keys("Ctrl+N");
        PerShape<Shape> shapes;
        for (int i = 0; i <= mostShapesEven; ++i)
            shapes.push_back(boxOf(2 * i, 2 * i, 2 * i + 1, 2 * i));
        d.document.apply("Draw", {d.drawing().withShapes(shapes), {}});
        d.settle();
        QVERIFY(d.session.solved()->choice.kind == SolutionKind::Corner);
        CHECK_CONTAINS(d.find<QLabel>("Solution")->text(), QString::number(mostShapesEven));
    }

    void theOtherBarsGiveWayDuringADragWhichIsOneUndoStep() {
        Driver d;
        drawOne(d);
        d.press(onBar(d, 2, 0.45));
        d.moveTo(onBar(d, 2, 0.3));
        d.moveTo(onBar(d, 2, 0.21));
        d.settle();
        QCOMPARE(firstValue(d, Axis::Y), 0.75);
        d.release(onBar(d, 2, 0.21));
        QVERIFY((pins(d) == std::vector<DrawnPin>{{Axis::X, 2, Rational(1, 4)}}));
        d.keys("Ctrl+Z");
        QVERIFY(pins(d).empty());
        QCOMPARE(d.drawing().shapes.count(), 1);
    }

    void aClickReleasesAPinAndOneCommandReleasesAll() {
        Driver d;
        showEight(d);
        d.keys("J Z");
        d.settle();
        d.keys("J Z Escape");
        d.settle();
        QCOMPARE(pins(d).size(), 2);
        d.click(onBar(d, 0, 0.1));
        QCOMPARE(pins(d).size(), 1);
        d.keys("Shift+R");
        QVERIFY(pins(d).empty());
    }

    void aTypedValueIsExactAndAWrongOneChangesNothing() {
        Driver d;
        drawOne(d);
        d.keys("Ctrl+J");
        d.type("2/7");
        d.settle();
        QVERIFY(pins(d).at(0).value == Rational(2, 7));
        d.keys("Ctrl+J");
        d.type("3");
        CHECK_CONTAINS(d.canvasText(), "from 0 to 1");
        QVERIFY(pins(d).at(0).value == Rational(2, 7));
    }

    void aBarStopsWhereItWouldStarveAShape() {
        Driver d;
        drawOne(d);
        d.document.apply("Pin", {withPin(d.drawing(), Axis::Y, 0, Rational(2, 3)), {}});
        d.settle();
        d.press(onBar(d, 2, 0.3));
        d.moveTo(onBar(d, 2, 0.15));
        d.moveTo(onBar(d, 2, 0));
        CHECK_CONTAINS(d.canvasText(), "stops at 1/3");
        d.release(onBar(d, 2, 0));
        QVERIFY(pins(d).at(0).value == Rational(1, 3));
    }

    void pointingAtABarGivesItsRange() {
        Driver d;
        drawOne(d);
        d.moveTo(onBar(d, 2, 0.2));
        QTRY_VERIFY(d.canvasText().contains("From 0 to 1"));
    }

    void aDearerSolutionIsNeverCalledOptimalOrEarly() {
        Driver d;
        showEight(d);
        d.document.apply("Pin", {withPin(d.drawing(), Axis::X, 6, Rational(1)), {}});
        d.settle();
        QVERIFY(d.session.solved()->lp.dearer);
        CHECK_NEAR(d.session.solved()->plain().value(), 19.0 / 7, 1e-12);
        for (const Step& step : d.session.lesson().steps) {
            QString words = step.title + step.caption + step.more + step.formula.join(' ');
            for (const Inequality& line : step.reveal.chain)
                words += line.relation;
            if (step.place.phase != Phase::Method) // It says "without pins".
                QVERIFY2(!words.contains(QRegularExpression("× optimum|early|So far|×.LP")), qPrintable(words));
        }
    }

    void aPinFollowsItsShapesOrIsReleasedInTheSameUndoStep() {
        Driver d;
        drawOne(d);
        d.document.apply("Pin", {withPin(d.drawing(), Axis::X, 2, Rational(1, 3)), {}});
        Drawing longer = d.drawing();
        longer.shapes.front().box = boxOf(0, 0, 6, 0);
        d.document.apply("Resize", {longer, {}});
        QVERIFY((pins(d) == std::vector<DrawnPin>{{Axis::X, 3, Rational(1, 3)}}));
        d.keys("Ctrl+A Shift+T");
        QVERIFY(pins(d).at(0).axis == Axis::Y);
        d.keys("Delete");
        QVERIFY(pins(d).empty());
        CHECK_CONTAINS(d.canvasText(), "released");
        d.keys("Ctrl+Z");
        QCOMPARE(pins(d).size(), 1);
    }

    void theSavedFileAndItsExportsHaveTheSolutionOnShow() {
        Driver d;
        drawOne(d);
        d.keys("J Z");
        d.settle();
        d.chooseFile(scratchPath("pinned.stab"));
        d.keys("Ctrl+S");
        const DrawingFile file = loadDrawing(scratchPath("pinned.stab"));
        QVERIFY(file.view.solution == SolutionKind::Even);
        QVERIFY(WorkedSlide(slideOf(file.drawing, file.view)).answer->solved->lp.values ==
                d.session.solved()->lp.values);
        CHECK_NEAR(firstValue(d, Axis::X), 7.0 / 12, 1e-12);
    }

    void aFileWithFaultyPinsOpensWithoutThem() {
        Driver d;
        d.open(
            writeScratch("faulty.stab", R"({"format": "stablab", "version": 1, "shapes": [{"x": [0, 4], "y": [0, 0]}],
            "pins": {"vertical": [{"at": 1, "value": 1}]}})"));
        QVERIFY(pins(d).empty());
        CHECK_CONTAINS(d.canvasText(), "no candidate line");
    }

    void aPinInATalkLeavesThePreparedSlideAlone() {
        Driver d;
        showEight(d);
        d.keys("Shift+F5");
        d.settle();
        d.drag(onBar(d, 6, 0.3), onBar(d, 6, 0.9));
        QCOMPARE(pins(d).size(), 1);
        QVERIFY(d.drawing().info.pins.list.empty());
    }

    void theRowsAreWrittenOutAndLightUpWithTheirShapes() {
        Driver d;
        showEight(d);
        d.keys("Shift+W");
        const auto* table = d.find<QTableView>("Rows of the LP");
        const auto cell = [&](int row, int column, int role = Qt::DisplayRole) {
            return table->model()->index(row, column).data(role);
        };
        QCOMPARE(cell(1, 0).toString(), "r2: x1 + x2 + y1 ≥ 1");
        QCOMPARE(cell(1, 1).toString(), "1, tight");
        QCOMPARE(cell(1, 2).toString(), "6/7");
        CHECK_CONTAINS(d.canvasText(), "r2: p = 6/7");
        CHECK_CONTAINS(d.find<QLabel>("Duality")->text(), "both are optimal");
        QVERIFY(!cell(1, 0, Qt::BackgroundRole).isValid());
        d.moveTo({2, 0});
        QVERIFY(cell(1, 0, Qt::BackgroundRole).isValid());
        d.find<QTabBar>("Primal or dual")->setCurrentIndex(1);
        QCOMPARE(cell(0, 0).toString(), "x1: p1 + p2 ≤ 1");
    }

    void aLongRowWrapsInsteadOfLosingItsEnd() {
        Driver d("grid-gap-6-4");
        d.keys("Shift+W");
        const auto* table = d.find<QTableView>("Rows of the LP");
        const QFontMetrics metrics = table->fontMetrics();
        int longRows = 0;
        for (const int side : {0, 1}) {
            d.find<QTabBar>("Primal or dual")->setCurrentIndex(side);
            d.settle();
            for (int row = 0; row < table->model()->rowCount(); ++row) {
                table->verticalScrollBar()->setValue(row);
                const QString text = table->model()->index(row, 0).data().toString();
                if (metrics.horizontalAdvance(text) > table->columnWidth(0)) {
                    ++longRows;
                    QCOMPARE_GE(table->rowHeight(row), 2 * metrics.height());
                }
            }
        }
        QCOMPARE_GT(longRows, 0);
    }

    void theCopiedLatexCompilesAndFitsItsPages_data() {
        QTest::addColumn<QString>("name");
        QTest::newRow("weights") << "weights";
        QTest::newRow("more rows than a page holds") << "grid-gap-6-4";
    }
    void theCopiedLatexCompilesAndFitsItsPages() {
        QFETCH(QString, name);
        Driver d(name);
        d.keys("Shift+W");
        d.find<QToolButton>("Copy as LaTeX")->click();
        const QByteArray latex = QGuiApplication::clipboard()->text().toUtf8();
        CHECK_CONTAINS(latex, "\\max");
        if (!isInstalled("pdflatex"))
            QSKIP("this needs pdflatex");
        writeScratch("lp.tex",
                     "\\documentclass{article}\\usepackage{amsmath}\\begin{document}\n" + latex + "\\end{document}\n");
        QCOMPARE(runProgram("pdflatex", {"-halt-on-error", "lp.tex"}).status, 0);
        QVERIFY(!contentsOf(scratchPath("lp.log")).contains("Overfull \\vbox"));
    }
};

STABLAB_TEST(BarsTest);

} // namespace stablab

#include "bars_test.moc"
