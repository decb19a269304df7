#include "app/figures/scene/paint.h"
#include "app/figures/scene/transition.h"
#include "tests/support/testing.h"

namespace stablab {

class TransitionTest : public QObject {
    Q_OBJECT

    static Scene blank() { return {{0, 0, 100, 100}, Qt::white}; }
    static Scene dots(const std::vector<double>& places) {
        Scene scene = blank();
        for (const double x : places)
            scene.keyed({"dot"}, [&] { scene.disc({x, 50}, 5, Qt::black); });
        return scene;
    }
    static std::vector<double> placesIn(const Scene& scene) {
        std::vector<double> places;
        for (const SceneItem& item : scene.items)
            places.push_back(std::get<Disc>(item).centre.x());
        return places;
    }

private slots:
    void thingsOfOneKeyMoveMergeAndPart() {
        QCOMPARE(placesIn(Transition(dots({10}), dots({50})).at(0.25)), std::vector{20.0});
        QCOMPARE(placesIn(Transition(dots({10, 90}), dots({50})).at(0.5)), (std::vector{30.0, 70.0}));
        QCOMPARE(placesIn(Transition(dots({50}), dots({10, 90})).at(0.5)), (std::vector{30.0, 70.0}));
    }

    void aLineGrowsFromItsRootAndWordsFade() {
        Scene with = blank();
        with.keyed(
            {"line"},
            [&] {
                with.line({20, 90}, {20, 10}, {Qt::red, 4});
            },
            QPointF(20, 90));
        with.text({50, 50}, "new", {14, Qt::black});
        const Scene half = Transition(blank(), with).at(0.5);
        QCOMPARE(std::get<Stroke>(half.items[0]).line, QLineF(20, 90, 20, 50));
        QCOMPARE(std::get<Text>(half.items[1]).style.color.alpha(), 64);
        QCOMPARE(renderImage(Transition(with, blank()).at(0.25), 1),
                 renderImage(Transition(blank(), with).at(0.75), 1));
    }

    void aBoxTipsOverIntoAPolygon() {
        Scene upright = blank();
        upright.keyed({"bar"}, [&] { upright.box({10, 10, 10, 40}, Qt::blue); });
        Scene lying = blank();
        lying.keyed({"bar"}, [&] { lying.polyline({{10, 50}, {50, 50}, {50, 60}, {10, 60}}, {}, Qt::blue); });
        QCOMPARE(std::get<Polyline>(Transition(upright, lying).at(0.5).items[0]).points[1], QPointF(30, 30));
    }
};

STABLAB_TEST(TransitionTest);

} // namespace stablab

#include "transition_test.moc"
