#include "app/figures/export/figure.h"
#include "app/figures/scene/typeset.h"
#include "app/teaching/search_wording.h"
#include "geometry/generators.h"
#include "tests/window/driver.h"

#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace stablab {

/// The first minute, Predict, hints, and pictures that can be read.
class LearningTest : public QObject {
    Q_OBJECT

    static QString caption(const Driver& d) { return d.find("Caption")->accessibleDescription(); }
    static void goTo(Driver& d, const LessonPlace& place) { d.session.goToStep(d.session.lesson().indexOf(place)); }

private slots:
    void theCanvasStaysPutUnderANewcomersFirstShape() {
        Driver d;
        d.window.openFirstDrawing();
        d.keys("Ctrl+N U");
        d.settle();
        QApplication::processEvents();
        const QSize before = d.canvas.size();
        d.click({2, 2});
        d.settle();
        QApplication::processEvents();
        QCOMPARE(d.drawing().shapes.count(), 1);
        QCOMPARE(d.canvas.size(), before);
    }

    void theSpeedIsOfferedOnlyWhileSomethingPlays() {
        Driver d("teaching-segments");
        QVERIFY(!d.find("Speed")->isVisible());
        d.keys("Space");
        QVERIFY(d.find("Speed")->isVisible());
    }

    void newOnTheFirstScreenIsReadyForTheDragThatItAsksFor() {
        Driver d;
        d.window.openFirstDrawing();
        d.keys("Ctrl+N");
        d.drag({1, 1}, {4, 1});
        QCOMPARE(d.drawing().shapes.count(), 1);
    }

    void aShapeAtTheEdgeStaysInViewWhenTheWindowShrinks() {
        Driver d;
        d.window.openFirstDrawing();
        d.keys("Ctrl+N");
        d.settle();
        QApplication::processEvents();
        const QRectF seen = d.canvas.viewport().region();
        d.drag({seen.right() - 1.5, 2}, {seen.right() - 0.5, 2});
        d.settle();
        QCOMPARE(d.canvas.viewport().region(), seen);
        d.window.resize(d.window.width() * 3 / 4, d.window.height());
        QApplication::processEvents();
        QVERIFY(d.canvas.camera().showsAll(d.drawing()));
    }

    void endAndEscapeLeadBackFromAProofToTheDrawing() {
        Driver d("teaching-segments");
        for (const char* key : {"End", "Esc"}) {
            goTo(d, {Phase::Guarantee});
            d.keys(key);
            QCOMPARE(d.session.stepIndex(), d.session.lesson().result);
        }
    }

    void aSearchSaysWhichShapesItAdded() {
        const auto told = [](int changed, int added) {
            return describeSearch({.changed = changed, .added = added}, false).section("after ", 1);
        };
        QCOMPARE(told(1, 1), "adding 1 shape");
        QCOMPARE(told(3, 1), "changing 2 shapes and adding 1 shape");
        const SearchResult found = makeInteresting({.shapes = {unitSquareAt(0, 0)}}, shapesToBeFractional, {});
        QCOMPARE(found.added, found.instance.shapes.count() - 1);
    }

    void aStepShowsItsChartWhateverToolWasInHand() {
        Driver d("teaching-segments");
        d.session.choose(withThresholds, Thresholds{0.7, 0.6});
        d.keys("S");
        goTo(d, {Phase::Comb});
        QCOMPARE(d.session.step().place.phase, Phase::Comb);
        QVERIFY(!d.canvas.chartControls().grips.empty());
    }

    void undoBringsAShapeBackIntoView() {
        Driver d("teaching-segments");
        d.document.apply("Replace", {Drawing::of({.shapes = {unitSquareAt(100, 100)}}), {}});
        d.keys("F Ctrl+Z");
        QVERIFY(d.canvas.camera().showsAll(d.drawing()));
    }

    void aMessageCoversNoShape() {
        Driver d("teaching-segments");
        d.canvas.toast("A message");
        double top = 0;
        for (const SceneItem& item : d.canvas.scene().items)
            if (const auto* label = std::get_if<Text>(&item); label != nullptr && label->text == "A message")
                top = textRect(*label).top();
        QVERIFY(top > d.canvas.pictureLayout().plot.bottom());
    }

    void predictAnswersAClickAtOnceAndKeepsScore() {
        Driver d("teaching-segments");
        d.session.choose(withThresholds, Thresholds{0.7, 0.6});
        d.keys("Q PgDown");
        CHECK_CONTAINS(caption(d), "Click each line whose value is at least");
        QCOMPARE(d.find("Score")->accessibleDescription(), "");
        QVERIFY(!d.canvasText().contains("≥ τ"));
        d.click({9, 1.5});
        CHECK_CONTAINS(caption(d), "No. This line has 5/8, below τx = 0.70.");
        d.click({3.5, 5.5});
        CHECK_CONTAINS(caption(d), "There is more");
        d.click({2, 0});
        QVERIFY(d.session.question() == nullptr);
        CHECK_CONTAINS(caption(d), "we take them as whole lines");

        d.keys("PgDown");
        d.find<QPushButton>("Skip")->click();
        QCOMPARE(d.session.step().place.phase, Phase::Left);
        d.keys("PgDown PgDown Right Right Return");
        CHECK_CONTAINS(caption(d), "Right. The line at 1 is the last");
        d.keys("End End");
        CHECK_CONTAINS(caption(d), "1 of 3 right at the first try, and 1 skipped");
        QVERIFY(!d.keeper.modified());
    }

    void tryItKeepsTheNotesBackAndHintsOnRequest() {
        Driver d;
        d.window.files().openExample("first");
        d.settle();
        const auto notes = [&] { return d.find("Title and notes")->accessibleDescription(); };
        CHECK_CONTAINS(notes(), "need 3");
        d.keys("T");
        QVERIFY(!notes().contains("need 3"));
        d.keys("A");
        CHECK_CONTAINS(caption(d), "it can be done at cost 3");
        d.keys("A");
        CHECK_CONTAINS(caption(d), "line at");
    }

    void aNetSeesOnlyItsOwnLines() {
        Driver d("teaching-segments");
        d.session.choose(withThresholds, Thresholds{0.7, 0.6});
        goTo(d, {Phase::NetX, 99});
        // The vertical net's line at 12 stabs this segment, which the horizontal net has yet to stab.
        QVERIFY(std::ranges::any_of(d.canvas.scene().items, [&](const SceneItem& item) {
            const auto* box = std::get_if<Box>(&item);
            return box != nullptr && box->rect.contains(d.pixelOf({12, 4})) && box->fill == d.canvas.theme().ink;
        }));
        d.keys("PgDown");
        CHECK_CONTAINS(caption(d), "ignores the other's lines");
    }

    void aThinDrawingFillsThePageButSquaresStaySquare() {
        Driver d;
        const Drawing rows = Drawing::of(harmonicRows(6));
        d.show(transposed(rows, {}).drawing);
        const auto stretch = [&] { return d.canvas.viewport().scale(Axis::Y) / d.canvas.viewport().scale(Axis::X); };
        QVERIFY(stretch() < 0.5);
        d.settle();
        const Viewport exact = *pictureFigure(d.session.picture(), Proportions::True).viewport;
        QCOMPARE(exact.scale(Axis::X), exact.scale(Axis::Y));
        d.keys("Shift+U");
        QCOMPARE(stretch(), 1.0);
    }

    void segmentsOnOneLineAreDrawnApart() {
        Driver d;
        d.open(writeScratch("along.csv", "0,0,6,0\n1,0,4,0\n2,0,5,0\n0,3,2,3\n3,3,5,3\n"));
        d.keys("Home Ctrl+8");
        QSet<int> heights;
        for (const SceneItem& item : d.canvas.scene().items)
            if (const auto* capsule = std::get_if<Box>(&item);
                capsule != nullptr && capsule->fill == d.canvas.theme().ink)
                heights << qRound(capsule->rect.center().y() - d.canvas.viewport().toPixel(Axis::Y, 0));
        QVERIFY(heights.contains({-9, 0, 9}) && heights.size() == 4); // The two on y = 3 do not meet, and stay on it.
    }

    void closeBarsAllKeepTheirLabels() {
        Driver d;
        d.open(writeScratch("close.stab",
                            contentsOf(casePath("three-halves-given-lines"))
                                .replace("\"shapes\": [", "\"shapes\": [{\"x\": [90, 91], \"y\": [60, 61]},")));
        LabelSpace space(d.canvas.rect());
        int labels = 0;
        for (const SceneItem& item : d.canvas.scene().items)
            if (const auto* label = std::get_if<Text>(&item); label != nullptr && label->text == "0.50")
                labels += space.claim(textRect(*label).adjusted(0, 1, 0, -1)) ? 1 : 0;
        QCOMPARE(labels, 4);
    }
};

STABLAB_TEST(LearningTest);

} // namespace stablab

#include "learning_test.moc"
