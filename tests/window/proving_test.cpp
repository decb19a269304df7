#include "app/window/controls/reduced_motion.h"
#include "tests/window/driver.h"

namespace stablab {

/// A proof in the window: what moves, and what can be dragged.
class ProvingTest : public QObject {
    Q_OBJECT

    static void goTo(Session& session, const LessonPlace& place) {
        session.goOnTo(session.lesson().indexOf(place), false);
    }
    static void dragGrip(Canvas& canvas, std::size_t index, double by) {
        const ChartControls::Grip grip = canvas.chartControls().grips.at(index);
        const QPoint from = grip.area.center().toPoint();
        const QPoint to = from + orientedPoint(grip.along, by * grip.pixelsPerUnit, 0).toPoint();
        QTest::mousePress(&canvas, Qt::LeftButton, {}, from);
        QTest::mouseMove(&canvas, to);
        QTest::mouseRelease(&canvas, Qt::LeftButton, {}, to);
    }

private slots:
    void theCombTheThresholdsAndTheCutAreDraggedInATalkAndEditNothing() {
        for (const auto& [name, place] : {std::pair("teaching-squares", LessonPlace{Phase::Comb}),
                                          {"teaching-segments", {Phase::Random}},
                                          {"teaching-squares", {Phase::Expected, 1}}}) {
            Driver d(name);
            d.keys("F5");
            d.settle();
            Workspace& talk = d.window.talk()->workspace();
            goTo(talk.session, place);
            const Knob start = talk.session.picture().reveal.knobs.front();
            const QImage before = talk.canvas.grab().toImage();
            dragGrip(talk.canvas, 0, 0.2);
            CHECK_NEAR(talk.session.picture().reveal.knobs.front().value, start.value + 0.2, 0.011);
            QVERIFY(talk.canvas.grab().toImage() != before);
            d.keys("Shift+X");
            CHECK_NEAR(talk.session.picture().reveal.knobs.front().value, start.value + 0.2 - start.step, 0.011);
            QVERIFY(talk.session.rounding()->origin == ThresholdOrigin::Best && !talk.deck.history().canUndo());
            d.keys("PgDown PgUp");
            QVERIFY(talk.session.picture().reveal.knobs.front() == start);
            d.keys("Esc");
        }
    }

    void aLineOfTheChainLeadsToItsStep() {
        Driver d("teaching-segments");
        goTo(d.session, {Phase::Guarantee});
        const auto links = d.canvas.chartControls().links;
        QCOMPARE(links.size(), 3U); // No shape is left at these thresholds, so there is no comb to lead to.
        QTest::mouseClick(&d.canvas, Qt::LeftButton, {}, links.at(1).first.center().toPoint());
        QCOMPARE(captionKey(d.session.step().place), "expected");
    }

    void moreHasTheFullSentences() {
        Driver d("teaching-segments");
        goTo(d.session, {Phase::Prices});
        QVERIFY(!d.session.shownStep().caption.contains("both are optimal"));
        CHECK_CONTAINS(d.find("Caption")->accessibleDescription(), "both are optimal");
        d.keys("Shift+M");
        CHECK_CONTAINS(d.session.shownStep().caption, "both are optimal");
    }

    void aStepMovesBothWaysAndAnyKeyFinishesIt() {
        Driver d("teaching-segments");
        Motion& motion = d.canvas.motion();
        motion.setEnabled(true);
        for (const Qt::Key key : {Qt::Key_PageDown, Qt::Key_PageUp}) {
            QTest::keyClick(&d.canvas, key);
            QVERIFY(motion.running());
            QVERIFY(motion.frame().items.size() > d.canvas.scene().items.size());
            QTest::keyClick(&d.canvas, Qt::Key_Shift);
            QVERIFY(!motion.running());
        }
        motion.setEnabled(false);
        QTest::keyClick(&d.canvas, Qt::Key_PageDown);
        QVERIFY(!motion.running());
    }

    void theDesktopsWishForReducedMotionIsRead() {
        if (thisSystem != System::Linux)
            QSKIP("only Linux keeps it in a file");
        const QByteArray desktop = qgetenv("XDG_CURRENT_DESKTOP");
        const QByteArray home = qgetenv("XDG_CONFIG_HOME");
        qputenv("XDG_CURRENT_DESKTOP", "KDE");
        qputenv("XDG_CONFIG_HOME", QFileInfo(scratchPath("kdeglobals")).path().toLocal8Bit());
        const bool before = systemAsksForReducedMotion();
        writeScratch("kdeglobals", "[KDE]\nAnimationDurationFactor=0\n");
        const bool after = systemAsksForReducedMotion();
        qputenv("XDG_CURRENT_DESKTOP", desktop);
        qputenv("XDG_CONFIG_HOME", home);
        QVERIFY(!before && after);
    }
};

STABLAB_TEST(ProvingTest);

} // namespace stablab

#include "proving_test.moc"
