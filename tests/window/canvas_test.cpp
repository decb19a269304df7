#include "tests/support/scene_text.h"
#include "tests/window/driver.h"

#include <QRegularExpression>

namespace stablab {

/// What the main window's canvas shows, and how its marks answer the pointer.
class CanvasTest : public QObject {
    Q_OBJECT

private slots:
    void aLineJustBeyondASegmentMissesItsCapsule() {
        Driver d;
        d.show(Drawing::of({{boxOf(0, 0, 100, 0), boxOf(Rational(401, 4), 10, Rational(401, 4), 60)}}));
        d.settle();
        const double line = d.canvas.viewport().toPixel(Axis::X, 100.25);
        const QPointF middle = d.pixelOf({50, 0});
        QVERIFY(std::ranges::any_of(d.canvas.scene().items, [&](const SceneItem& item) {
            const auto* box = std::get_if<Box>(&item);
            return box != nullptr && box->radius > 0 && box->rect.contains(middle) && box->rect.right() < line - 1;
        }));
    }

    void theLinesNumbersGiveWayToCoordinatesWhileDrawing() {
        Driver d("teaching-segments");
        const auto hasNumberedLine = [&] {
            return sceneAsText(d.canvas.scene()).contains(QRegularExpression(R"(bold[^\n]* "1"\n)"));
        };
        QVERIFY(hasNumberedLine());
        d.keys("S");
        QVERIFY(!hasNumberedLine());
        d.session.goToStep(d.session.lesson().result - 1);
        QVERIFY(hasNumberedLine());
    }

    void theFirstSquareAmongSegmentsAnnouncesTheOtherMethod() {
        Driver d("teaching-segments");
        d.keys("U");
        QApplication::processEvents();
        d.click({3, 3});
        QTRY_VERIFY(d.canvasText().contains("These are not all segments"));
    }

    void theToolsHintLeavesTheMarginToTheFirstBar() {
        Driver d;
        d.keys("Ctrl+N");
        d.keys("S");
        QTRY_VERIFY(d.canvasText().contains("Drag to draw a segment"));
        d.drag({1, 1}, {1, 3});
        QTRY_VERIFY(!d.canvasText().contains("Drag to draw a segment"));
    }

    void disjointSegmentsAreNotDrawnTouching() {
        Driver d;
        Drawing drawing;
        drawing.shapes.push_back({boxOf(0, 0, 495, 0)});
        drawing.shapes.push_back({boxOf(505, 0, 1000, 0)});
        d.show(drawing);
        std::vector<QRectF> capsules;
        const Scene scene = d.canvas.scene();
        for (const SceneItem& item : scene.items)
            if (const auto* box = std::get_if<Box>(&item);
                box != nullptr && box->rect.width() > 200 && box->rect.height() < 20)
                capsules.push_back(box->rect);
        QCOMPARE(std::ssize(capsules), 2);
        QVERIFY(!grownBy(capsules[0], 3).intersects(grownBy(capsules[1], 3)));
    }

    void theMarginsAppearWithTheirBarsOrToHideShapes() {
        Driver d("teaching-segments");
        const auto hasMargin = [&] {
            return std::ranges::any_of(d.canvas.scene().items, [&](const SceneItem& item) {
                const auto* box = std::get_if<Box>(&item);
                return box != nullptr && box->rect == d.canvas.pictureLayout().margin.x;
            });
        };
        QVERIFY(hasMargin());
        d.session.goToStep(0);
        QVERIFY(!hasMargin());
        d.run(ActionId::ZoomIn);
        d.run(ActionId::ZoomIn);
        QTRY_VERIFY(hasMargin());
    }

    void aDenseDrawingIsStretchedUnlessItHasASquare() {
        Drawing drawing;
        for (int i = 0; i < 100; ++i)
            drawing.shapes.push_back({boxOf(i, i, i + 1, i)});
        QCOMPARE(stretchOf(drawing), 1);
        drawing.shapes.push_back({boxOf(0, 0, 0, 100)});
        QCOMPARE(stretchOf(drawing), 1 / 1.5);
        drawing.shapes.push_back({boxOf(0, 0, 1, 1)});
        QCOMPARE(stretchOf(drawing), 1);
    }

    void onlyADenseDrawingHasAKeyForBothGroups() {
        Driver d;
        d.open(sourcePath("resources/examples/04-teaching-squares.stab"));
        QVERIFY(!d.canvasText().contains("In both groups"));
        Drawing copies = d.drawing();
        while (copies.shapes.size() <= 100)
            copies.shapes.push_back(copies.shapes.back());
        d.show(copies);
        d.settle();
        d.session.choose(withThresholds, Thresholds{0.4, 0.6});
        CHECK_CONTAINS(d.canvasText(), "In both groups");
    }

    void theDotInTheCornerMovesBothThresholds() {
        Driver d("teaching-segments");
        const PictureLayout layout = d.canvas.pictureLayout();
        const auto at = [&](double x, double y) {
            return d.canvas.viewport().toPlane({layout.pixelOfValue(Axis::Y, y), layout.pixelOfValue(Axis::X, x)});
        };
        d.drag(at(0.5, 0.3), at(0.2, 0.8));
        CHECK_NEAR(d.rounding().tau.x, 0.2, 0.011);
        CHECK_NEAR(d.rounding().tau.y, 0.8, 0.011);
    }

    void aRuleSaysWhatItIs() {
        Driver d("teaching-segments");
        const PictureLayout layout = d.canvas.pictureLayout();
        d.moveTo(d.canvas.viewport().toPlane(layout.pillOf(Axis::X, d.rounding().tau.x, d.canvas.theme()).center()));
        CHECK_CONTAINS(d.canvas.toolTip(), "of the vertical lines");
        d.session.goToStep(0);
        QCOMPARE(d.canvas.toolTip(), "");
    }
};

STABLAB_TEST(CanvasTest);

} // namespace stablab

#include "canvas_test.moc"
