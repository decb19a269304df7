#include "tests/window/driver.h"

#include <QLabel>

namespace stablab {

/// What the window says before a shape is placed, after a search, and beside a reference.
class ForesightTest : public QObject {
    Q_OBJECT

    static void showSquares(Driver& d, const std::vector<std::pair<int, int>>& corners) {
        Instance instance;
        for (const auto& [x, y] : corners)
            instance.shapes.push_back(unitSquareAt(x, y));
        d.show(Drawing::of(instance));
        d.settle();
        d.canvas.camera().show({-2, -2, 8, 6});
    }

private slots:
    void aHoveringSquareShowsWhatItWouldChange() {
        Driver d;
        showSquares(d, {{0, 0}, {2, 2}});
        d.keys("U");
        d.moveTo({1.5, 1.5});
        QTRY_VERIFY(d.canvasText().contains("LP 2 → 2, fewest 2 → 2"));
        d.moveTo({3.9, -0.9});
        QVERIFY(!d.canvasText().contains("→ 2")); // The old answer goes at once.
        QTRY_VERIFY(d.canvasText().contains("LP 2 → 3, fewest 2 → 3"));
        CHECK_CONTAINS(d.find("Score")->accessibleDescription(), "With fractions 2 → 3; Fewest possible 2 → 3");
        d.keys("V");
        QVERIFY(!d.find("Score")->accessibleDescription().contains("→"));
    }

    void aSegmentBeingDrawnShowsItsPlaceItsLengthAndItsEffect() {
        Driver d;
        showSquares(d, {{0, 0}, {2, 2}});
        d.keys("S");
        d.press({3.5, -1});
        d.moveTo({5, -1});
        CHECK_CONTAINS(d.canvasText(), "(3.5, -1), length 1.5");
        QTRY_VERIFY(d.canvasText().contains("LP 2 → 3, fewest 2 → 3"));
        d.release({5, -1});
        QVERIFY(!d.session.foresight().change());
    }

    void aStepBeforeTheResultForeseesNothing() {
        Driver d;
        showSquares(d, {{0, 0}, {2, 2}});
        d.keys("Home U");
        d.moveTo({1.5, 1.5});
        QVERIFY(!d.session.foresight().change());
    }

    void theGapMapKeepsItsPromise() {
        Driver d;
        showSquares(d, {{0, 0}});
        d.keys("Ctrl+9");
        QTRY_VERIFY(d.canvasText().contains("No single unit square raises the integrality gap above 1."));

        Drawing drawing = loadDrawing(casePath("three-halves")).drawing;
        drawing.shapes.pop_back();
        d.show(drawing);
        QVERIFY(d.session.foresight().map() == nullptr);
        QTRY_VERIFY(d.session.foresight().map() != nullptr);
        const GapMap::Place best = d.session.foresight().map()->places.back();
        QVERIFY(best.gap >= Rational(3, 2));
        d.canvas.toast({});
        CHECK_CONTAINS(d.canvasText(), "The darkest gives");

        drawing.shapes.resize(mostShapesForGapMap + 1);
        d.show(drawing);
        d.canvas.toast({});
        CHECK_CONTAINS(d.canvasText(), "too large for the gap map");
    }

    void aClickOnTheGreenGivesTheGapThatItPromised() {
        Driver d;
        showSquares(d, {{0, 0}, {2, 0}});
        d.keys("U Ctrl+9");
        QTRY_VERIFY(d.session.foresight().map() != nullptr);
        d.click({1.5, 1.56}); // Snapping alone would make it touch both others along one line.
        QTRY_VERIFY(d.drawing().shapes.count() == 3 && d.session.foresight().map() != nullptr);
        QVERIFY(d.session.foresight().map()->gap == Rational(4, 3));
    }

    void compareKeepsARoundingUntilTheShapesChange() {
        Driver d("teaching-segments");
        d.keys("C");
        d.session.choose(withMethod, &halfMethod());
        CHECK_CONTAINS(d.find("Score")->accessibleDescription(), "This rounding 7; Reference 5");
        const QStringList texts = textsOf(d.canvas.scene());
        QCOMPARE(texts.count("+") - texts.count("−"), 2);
        d.keys("Z Z");
        d.settle();
        QVERIFY(!d.drawing().info.pins.list.empty() && d.session.progress().reference);
        d.keys("Shift+U");
        QVERIFY(!d.session.progress().reference);
        QVERIFY(!d.front().actions[ActionId::Compare]->isChecked());
    }

    void aSearchSelectsWhatItChangedAndRetiresTheOldWords() {
        Drawing drawing = Drawing::of({{unitSquareAt(0, 0), unitSquareAt(2, 2)}}, "Gap 1");
        drawing.info.notes = "Two lines.";
        const Edit once = changedInto(drawing, {unitSquareAt(0, 0), unitSquareAt(3, 2), unitSquareAt(5, 5)});
        QCOMPARE(once.selection.shapes, (std::vector{ShapeId(1), ShapeId(2)}));
        QCOMPARE(once.drawing.info.title, "Changed from “Gap 1”");
        CHECK_CONTAINS(once.drawing.info.notes, "before it was changed.\nTwo lines.");
        QVERIFY(changedInto(once.drawing, {unitSquareAt(0, 0)}).drawing.info == once.drawing.info);
    }

    void aMessageEndsWithTheNextEdit() {
        Driver d("teaching-segments");
        d.canvas.toast("Now the gap is 3/2.");
        d.keys("Shift+U");
        QVERIFY(!d.canvasText().contains("Now the gap"));
    }

    void theAdviceExplainsTheGuaranteeOfOtherSquares() {
        Driver d("three-halves-given-lines");
        QTRY_VERIFY(d.find<QLabel>("Advice")->text().contains("the guarantee is 2, not 29/15"));
        d.show(Drawing::of({{unitSquareAt(0, 0), boxOf(2, 2, 4, 4)}}));
        QTRY_VERIFY(d.find<QLabel>("Advice")->text().contains("squares of different sizes"));
        QCOMPARE(d.session.solved()->incidence().kind, Kind::Rectangles);
    }
};

STABLAB_TEST(ForesightTest);

} // namespace stablab

#include "foresight_test.moc"
