#include "geometry/disguise.h"
#include "geometry/generators.h"
#include "geometry/number_text.h"
#include "tests/support/testing.h"

#include <set>

namespace stablab {

class DisguiseTest : public QObject {
    Q_OBJECT

    static std::vector<Instance> samples() {
        std::vector<Instance> all{harmonicRows(4), {{boxOf(0, 0, 0, 0)}}, {{boxOf(0, 0, 1, 1), boxOf(3, 3, 5, 4)}}};
        const Rational far = parseRational("1000000000000000000000000000001/3");
        all.push_back({{unitSquareAt(far, -far), unitSquareAt(far + 1, 0), unitSquareAt({-1, 7}, 1)}});
        all.push_back({{boxOf(0, 0, 2, {1, 3}), boxOf(1, {1, 3}, 3, {2, 3})}});
        for (const Kind kind :
             {Kind::HorizontalSegments, Kind::VerticalSegments, Kind::Segments, Kind::UnitSquares, Kind::Rectangles})
            for (const int seed : {1, 2})
                all.push_back(randomInstance(kind, 9, seed));
        return all;
    }

    /// The sets of shapes that one line stabs, of either direction.
    static std::set<std::vector<int>> stabbedSets(const PerShape<Shape>& shapes) {
        std::set<std::vector<int>> sets;
        for (const Axis axis : axes)
            for (const Shape& edge : shapes)
                for (const Rational& at : {edge[axis].low, edge[axis].high}) {
                    std::vector<int> stabbed;
                    for (const ShapeId id : shapes.ids())
                        if (shapes[id][axis].contains(at))
                            stabbed.push_back(id.index);
                    sets.insert(stabbed);
                }
        return sets;
    }

    static Interval extentOf(const PerShape<Shape>& shapes, Axis axis) {
        Interval extent = shapes.front()[axis];
        for (const Shape& shape : shapes)
            extent = {std::min(extent.low, shape[axis].low), std::max(extent.high, shape[axis].high)};
        return extent;
    }

private slots:
    void theKindAndWhatStabsWhatStayAndNoLineServesTwo() {
        for (const Instance& instance : samples()) {
            std::vector<PerShape<Shape>> earlier{instance.shapes};
            for (const Disguise& disguise : disguisesOf(instance, 12, 5)) {
                PerShape<Shape> shapes;
                for (const Shape& shape : instance.shapes)
                    shapes.push_back(disguise(shape));
                QCOMPARE(classify(shapes), classify(instance.shapes));
                QVERIFY(stabbedSets(shapes) == stabbedSets(instance.shapes));
                for (const PerShape<Shape>& another : earlier)
                    for (const Axis axis : axes)
                        QVERIFY(extentOf(shapes, axis).high < extentOf(another, axis).low ||
                                extentOf(another, axis).high < extentOf(shapes, axis).low);
                earlier.push_back(shapes);
            }
        }
    }

    void mostDifferByMoreThanAShift() {
        for (const Kind kind : {Kind::Segments, Kind::UnitSquares}) {
            const Instance instance = randomInstance(kind, 12, 3);
            std::set<std::vector<Rational>> looks;
            for (const Disguise& disguise : disguisesOf(instance, 30, 1)) {
                std::vector<Rational> look;
                for (const Shape& shape : instance.shapes)
                    for (const Axis axis : axes)
                        look.push_back(disguise(shape)[axis].low - disguise(instance.shapes.front())[axis].low);
                looks.insert(look);
            }
            QVERIFY(looks.size() >= 24);
        }
    }
};

STABLAB_TEST(DisguiseTest);

} // namespace stablab

#include "disguise_test.moc"
