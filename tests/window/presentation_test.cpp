#include "app/figures/export/exporter.h"
#include "app/figures/export/tex_text.h"
#include "app/figures/scene/glyphs.h"
#include "app/figures/scene/paint.h"
#include "app/figures/scene/typeset.h"
#include "app/window/analysis/analysis_window.h"
#include "app/window/appearance.h"
#include "tests/window/driver.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>
#include <QSlider>
#include <QTextBrowser>

namespace stablab {

/// How the program looks and can be reached, and the Analysis window.
class PresentationTest : public QObject {
    Q_OBJECT

    /// As the Web Content Accessibility Guidelines define it.
    static double contrast(const QColor& a, const QColor& b) {
        const auto luminance = [](const QColor& c) {
            const auto linear = [](double v) { return v <= 0.04045 ? v / 12.92 : std::pow((v + 0.055) / 1.055, 2.4); };
            return 0.2126 * linear(c.redF()) + 0.7152 * linear(c.greenF()) + 0.0722 * linear(c.blueF()) + 0.05;
        };
        return std::max(luminance(a), luminance(b)) / std::min(luminance(a), luminance(b));
    }

    /// QPainter only approximates a line of one pixel, unless it paints at a `finer` scale.
    static QImage painted(const Scene& scene, int finer = 1) {
        QImage image(scene.frame.size().toSize() * finer, QImage::Format_RGB32);
        QPainter painter(&image);
        painter.scale(finer, finer);
        paintVector(painter, scene);
        return image.scaled(image.size() / finer, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    }

    static const PageView& analysis(Driver& d, int page) {
        for (QAction* action : d.window.actions())
            if (action->shortcut() == QKeySequence(QString("Alt+%1").arg(page % 10)))
                action->trigger();
        const PageView& view = d.window.findChild<AnalysisWindow*>()->view();
        QTest::qVerify(QTest::qWaitFor([&] { return !view.busy(); }, 120'000), "computed", "", __FILE__, __LINE__);
        return view;
    }
    static Figure figureOf(const PageView& view) { return analysisFigure(view.page(), *view.content()); }

private slots:
    void theWorstFamilyIsFoundOnRequest() {
        Driver d;
        const PageView& view = analysis(d, 9);
        d.find<QSlider>("levels k")->setValue(6);
        d.find<QPushButton>("Find the Worst")->click();
        QTRY_VERIFY(view.content()->prose().contains("67/41"));
        const AnalysisPage& page = view.page();
        QMap<QString, double> saved = view.settings();
        CHECK_CONTAINS(page.make({}, restoredSettings(page, saved, {}), {})->prose(), "67/41");
        QCOMPARE(savedSettings(page, restoredSettings(page, saved, {})), saved);
        saved["left.2.1"] = saved["left.2.2"] = 1e300;
        QVERIFY(restoredSettings(page, saved, {}).family == staircaseFamily(6));
        emit d.find<QComboBox>("Family")->activated(1);
        QTRY_VERIFY(view.content()->takeaway().contains("is false"));
    }

    void aFileOfManyPagesCanBeGivenUpBetweenThem() {
        Driver d("thirds");
        Figure figure = lessonFigure(d.session.picture(), d.session.lesson());
        for (const auto write : {writePdf, writeIpe}) {
            int pages = 0;
            figure.goOnAfterPage = [&] { return ++pages < 2; };
            QVERIFY(write(figure, figure.pages).isEmpty());
            QCOMPARE(pages, 2);
        }
    }

    void textAndIconsStandOutInBothThemes() {
        Driver d;
        for (const char* scheme : {"dark", "light"}) {
            setColorScheme(scheme);
            QApplication::processEvents();
            const Theme theme = d.canvas.theme();
            QCOMPARE(theme.paper.lightness() < 128, scheme == QString("dark"));
            for (const QColor& color :
                 {theme.ink, theme.softInk, theme.hue.x, theme.hue.y, theme.alarm, theme.optimum, theme.selection})
                QVERIFY2(contrast(color, theme.paper) >= 4.5, qPrintable(color.name()));
            const QImage icon = d.window.workspace().actions[ActionId::Play]->icon().pixmap(24).toImage();
            QVERIFY(contrast(icon.pixelColor(11, 12), d.window.palette().window().color()) > 7);
        }
    }

    void linesAreSharpAtEveryScaleFactor() {
        Driver d("teaching-segments");
        const Theme theme = d.canvas.theme();
        d.keys("G Ctrl+1");
        for (const double ratio : {1.0, 1.5, 2.0}) {
            const QImage image = renderImage(d.canvas.scene(), ratio);
            const QPoint middle = d.pixelOf({9, 1.5}) * ratio;
            int inked = 0;
            for (int x = middle.x() - 12; x <= middle.x() + 12; ++x) {
                const QColor color = image.pixelColor(x, middle.y());
                QVERIFY(color == theme.paper || color == theme.hue.x);
                inked += color == theme.hue.x ? 1 : 0;
            }
            QCOMPARE(inked, qRound(2.5 * ratio));
        }
    }

    void aRoundedBoxLooksAsQPainterDrawsIt() {
        for (const QRectF& box :
             {QRectF(5, 5, 40, 40), QRectF(3, 20, 50, 6), QRectF(20, 3, 5, 50), QRectF(-9, -9, 30, 90)})
            for (const double radius : {1.0, 2.5}) {
                // Pixels draws an outline on the pixels after a whole coordinate, and QPainter around it.
                Scene scene{{0, 0, 60, 60}, Qt::white};
                scene.box(box, QColor(0, 0, 0, 60), {Qt::black, 1}, radius);
                const QImage direct = renderImage(scene, 1);
                scene.frame.translate(-0.5, -0.5);
                const QImage expected = painted(scene, 8);
                for (int y = 1; y + 1 < direct.height(); ++y)
                    for (int x = 1; x + 1 < direct.width(); ++x)
                        QCOMPARE_LE(std::abs(qGray(direct.pixel(x, y)) - qGray(expected.pixel(x, y))), 40);
            }
    }

    void halfABoxLooksAsQPainterDrawsIt() {
        for (const QRectF& box : {QRectF(5, 5, 40, 40), QRectF(3, 20, 55, 7), QRectF(20, 3, 7, 55), QRectF(9, 9, 30, 0),
                                  QRectF(-30, -20, 140, 100), QRectF(-1e6, -10, 2e6, 80)}) {
            const std::array corners{box.topLeft(), box.topRight(), box.bottomRight(), box.bottomLeft()};
            for (std::size_t first = 0; first < corners.size(); ++first) {
                Scene scene{{0, 0, 60, 60}, Qt::white};
                scene.polyline({corners.at(first), corners.at((first + 1) % 4), corners.at((first + 2) % 4)}, {},
                               QColor(0, 0, 0, 200));
                const QImage direct = renderImage(scene, 1);
                const QImage expected = painted(scene);
                // Pixels only estimates how much of a pixel the diagonal covers, so the shades may differ a little.
                for (int y = 0; y < direct.height(); ++y)
                    for (int x = 0; x < direct.width(); ++x)
                        QCOMPARE_LE(std::abs(qGray(direct.pixel(x, y)) - qGray(expected.pixel(x, y))), 28);
            }
        }
    }

    void aFormulaStaysOnOneLine() {
        const TextStyle style{14};
        const QString text = "5 shapes with x(r) ≥ τx = 0.45 by lines";
        QCOMPARE(wrapped(text, style, textWidth("5 shapes with x(r) ≥ τx =", style)),
                 QStringList({"5 shapes with", "x(r) ≥ τx = 0.45 by lines"}));
        const double narrow = textWidth("0.45 by", style);
        for (const QString& line : wrapped(text, style, narrow))
            QVERIFY2(textWidth(line, style) <= narrow, qPrintable(line));
    }

    void rememberedGlyphsLookLikePlainText() {
        for (const QString text : {"net 3/8", "שלום abc!"}) {
            std::array<QImage, 2> images;
            for (const bool remembered : {false, true}) {
                QImage& image = images[remembered ? 1 : 0] = QImage(200, 40, QImage::Format_RGB32);
                image.fill(Qt::white);
                QPainter painter(&image);
                painter.setPen(Qt::black);
                painter.setFont(sceneFont(20, true));
                if (remembered)
                    drawShapedText(painter, {5, 30}, text, 20, true);
                else
                    painter.drawText(QPointF(5, 30), text);
            }
            QCOMPARE(images[1], images[0]);
        }
    }

    void closeLinesKeepTheirLabelsAndATieShowsItsCost() {
        Driver d;
        d.open(writeScratch("close.csv",
                            "x,y\n-.25,.25\n.75,2.5\n.25,4.75\n2.25,1\n3,3.75\n3.75,5.25\n4.5,0\n5.5,2.25\n"
                            ".25,1.25\n7.5,.75\n8.75,2.75\n9.25,5.25\n"));
        d.run(ActionId::Even); // The corner.
        d.settle();
        QCOMPARE(textsOf(d.canvas.scene()).count("0.50"), 5);
        d.run(ActionId::LargeMap);
        d.session.choose(withThreshold, Axis::X, 0.5);
        QCOMPARE(d.rounding().cost, 8);
        const auto plotSays = [&](const QString& text) {
            return textsOf(static_cast<SceneView*>(d.find("Cost plot"))->scene()).contains(text);
        };
        QTRY_VERIFY(plotSays("tie: 8"));
        d.deck.setChoice(&RoundingChoices::prune, true);
        QVERIFY(plotSays("tie: 8"));
    }

    void givenLinesShowWithTheirWeights() {
        Driver d;
        d.keys("Ctrl+T");
        d.open(writeScratch("given.stab", R"({"format": "stablab", "version": 1,
        "shapes": [{"x": [0, 6], "y": [0, 0]}, {"x": [3.75, 3.75], "y": [1, 4]}],
        "lines": {"vertical": [{"at": 3, "weight": 2.5}, {"at": 3.75}], "horizontal": [{"at": 6, "weight": 3}]}})"));
        CHECK_CONTAINS(d.canvasText(), "Weight 1 2.5");
        QVERIFY(!d.canvasText().contains("w="));
        d.keys("S"); // Beside the coordinates, each weight says what it is.
        CHECK_CONTAINS(d.canvasText(), "w=2.5");
        QCOMPARE(d.canvasText().count("w=1"), 1);
    }

    void noSegmentHidesAnother() {
        Driver d;
        d.open(writeScratch("along.csv", "x1,y1,x2,y2\n2,0,4,0\n0,0,6,0\n3,0,3,2\n"));
        d.keys("Home Ctrl+8");
        const Scene scene = d.canvas.scene();
        std::vector<QRectF> capsules;
        for (const SceneItem& item : scene.items)
            if (const auto* box = std::get_if<Box>(&item); box != nullptr && box->fill == d.canvas.theme().ink)
                capsules.push_back(box->rect);
        QCOMPARE(capsules.size(), 3U);
        for (std::size_t later = 0; later < capsules.size(); ++later)
            for (std::size_t earlier = 0; earlier < later; ++earlier)
                QVERIFY(!capsules[later].contains(capsules[earlier].center()) ||
                        capsules[later].width() < capsules[earlier].width());
    }

    void aFarLineDoesNotShrinkTheShapes() {
        const Driver d("weights"); // The shapes reach up to y = 8, and there is a line at y = 20.
        QVERIFY(regionOf(d.drawing()).bottom() < 9);
    }

    void theLegendExplainsOnlyWhatIsDrawn() {
        Driver d("teaching-squares");
        const auto legend = [&] { return textsOf(static_cast<SceneView*>(d.find("Caption"))->scene()).join(' '); };
        QVERIFY(!legend().contains("Left for"));
        d.keys("Ctrl+8");
        QVERIFY(legend().contains("Left for horizontal lines"));
        QVERIFY(!legend().contains("Left for vertical lines")); // The best thresholds leave it empty.
        QByteArray rows = "x1,y1,x2,y2\n";
        for (int i = 0; i < 900; ++i)
            rows += QString("%1,%2,%3,%4\n").arg(i % 30).arg(i / 30).arg(i % 30 + 1).arg(i / 30 + 1).toUtf8();
        d.open(writeScratch("crowd.csv", rows));
        d.keys("Ctrl+8");
        QVERIFY(legend().contains("Line of an ε-net"));
        QVERIFY(!legend().contains("Left for"));
    }

    void everyControlIsNamedExplainedAndReachable() {
        Driver d("teaching-segments");
        analysis(d, 1);
        int controls = 0;
        for (const QWidget* widget : d.window.findChildren<QWidget*>()) {
            const bool control = widget->inherits("QAbstractButton") || widget->inherits("QSlider") ||
                                 widget->inherits("QComboBox") || widget->inherits("QLineEdit") ||
                                 widget->inherits("QPlainTextEdit") || widget->inherits("QTableView") ||
                                 widget->inherits("QListWidget");
            const bool partOfQt = widget->objectName().startsWith("qt_") || widget->parent()->inherits("QTabBar") ||
                                  widget->parent()->inherits("QTableView");
            if (!control || partOfQt)
                continue;
            ++controls;
            QVERIFY2(!widget->accessibleName().isEmpty(),
                     qPrintable(widget->metaObject()->className() + (' ' + widget->objectName())));
            QVERIFY2(!widget->toolTip().isEmpty(),
                     qPrintable(widget->metaObject()->className() + (' ' + widget->objectName())));
            QVERIFY2((widget->focusPolicy() & Qt::TabFocus) != 0,
                     qPrintable(widget->metaObject()->className() + (' ' + widget->objectName())));
        }
        QVERIFY(controls > 60);
    }

    void theManualIsBundled() {
        Driver d;
        d.keys("F1");
        auto* pages = d.find<QListWidget>("Pages");
        for (int row = 0; row < pages->count(); ++row) {
            pages->setCurrentRow(row);
            const QString text = d.find<QTextBrowser>("Manual")->toPlainText();
            QVERIFY(text.startsWith(pages->item(row)->text()));
            QVERIFY(text.size() > 1000);
        }
        QCOMPARE(pages->count(), 1 + QDir(sourcePath("docs"), "*.md").count());
    }

    void everyAnalysisPageCopesWithEveryKindOfDrawing() {
        for (const QString name :
             {"", "teaching-segments", "teaching-squares", "weights", "harmonic-rows-4", "vertical-lines-only"}) {
            Driver d(name);
            for (int page = 1; page <= std::ssize(analysisPages()); ++page) {
                const Scene scene = figureOf(analysis(d, page)).pages.front();
                QVERIFY2(QRectF(-10, -10, 1140, 740).contains(scene.frame),
                         qPrintable(name + ' ' + QString::number(page)));
                QVERIFY2(!scene.items.empty(), qPrintable(name + ' ' + QString::number(page)));
                QVERIFY(analysis(d, page).content()->symbols().size() >= 4);
                for (const SceneItem& item : scene.items)
                    if (const auto* label = std::get_if<Text>(&item))
                        QVERIFY2(!label->text.contains('%'), qPrintable(label->text));
                const QString prose = analysis(d, page).content()->prose();
                QVERIFY2(!prose.contains("nan"), qPrintable(prose));
                QVERIFY2(!prose.contains('%'), qPrintable(prose));
                QVERIFY2(name.isEmpty() || prose.size() > 80, qPrintable(prose));
            }
        }
    }

    void thePartitionOpensOnANetThatHasShapes() {
        Driver d("teaching-squares");
        QVERIFY(d.rounding().plan.x.netShapes.empty());
        CHECK_CONTAINS(analysis(d, 1).content()->prose(), "here costs 4");
        QCOMPARE(d.find<QComboBox>("Axis")->currentText(), "Horizontal lines");
    }

    void theSquaresPageNamesTheChosenAxis() {
        Driver d("teaching-squares");
        CHECK_CONTAINS(analysis(d, 8).content()->prose(), "8/5 X");
        d.find<QComboBox>("Axis")->setCurrentIndex(1);
        CHECK_CONTAINS(analysis(d, 8).content()->prose(), "8/5 Y");
    }

    void noPageKeepsTheNumbersOfDeletedShapes() {
        const auto allProse = [](Driver& d) {
            QStringList texts;
            for (int page = 1; page <= std::ssize(analysisPages()); ++page)
                texts << analysis(d, page).content()->prose();
            return texts;
        };
        Driver d;
        const QStringList ofNothing = allProse(d);
        d.open(casePath("three-halves"));
        QVERIFY(allProse(d) != ofNothing);
        d.document.apply("Delete", {});
        d.settle();
        QCOMPARE(allProse(d), ofNothing);
    }

    void theAnalysisIsLive() {
        Driver d("teaching-segments");
        CHECK_CONTAINS(analysis(d, 2).content()->prose(), "expectation, 6.542");
        CHECK_CONTAINS(analysis(d, 5).content()->prose(), "1.9348");
        d.find<QSlider>("β")->setValue(60);
        CHECK_CONTAINS(analysis(d, 5).content()->prose(), "no better than");
        CHECK_CONTAINS(analysis(d, 6).content()->prose(), "1.9104");
        d.find<QAbstractButton>("Better distribution")->click();
        CHECK_CONTAINS(analysis(d, 2).content()->prose(), "the better distribution");

        CHECK_CONTAINS(analysis(d, 9).content()->prose(), "here 19/12");
        QWidget* figure = d.find("Figure");
        QTest::keyClick(figure, Qt::Key_Down);
        for (int i = 0; i < 30; ++i)
            QTest::keyClick(figure, Qt::Key_Left);
        QVERIFY(!analysis(d, 9).content()->prose().contains("here 19/12"));
        d.find<QSlider>("levels k")->setValue(12);
        CHECK_CONTAINS(analysis(d, 9).content()->prose(), "here 1.6371");
    }

    void everyAnalysisFigureIsSetByTexWithNoMissingCharacter() {
        if (!isInstalled("pdflatex"))
            QSKIP("pdflatex is not installed");
        Driver d("teaching-squares");
        for (int page = 1; page <= std::ssize(analysisPages()); ++page) {
            exportFigure(scratchPath("page.tex"), *exportFormatOf("a.tex"), figureOf(analysis(d, page)));
            const Scene scene = figureOf(analysis(d, page)).pages.front();
            QCOMPARE(itemsForTex(scene).size(), scene.items.size());
            QCOMPARE(runProgram("pdflatex", {"-interaction=nonstopmode", "-halt-on-error", "page.tex"}).status, 0);
        }
    }
};

STABLAB_TEST(PresentationTest);

} // namespace stablab

#include "presentation_test.moc"
