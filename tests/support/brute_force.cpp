#include "tests/support/brute_force.h"

#include "geometry/random.h"

#include <algorithm>
#include <limits>

namespace stablab {

Instance smallInstance(Kind kind, int shapes, bool weighted, std::uint64_t seed) {
    constexpr int board = 9;
    Random random(seed);
    Instance instance;
    for (int i = 0; i < shapes; ++i) {
        const bool level = kind == Kind::HorizontalSegments || (kind == Kind::Segments && random.coin());
        const int length = random.between(0, 3);
        const PerAxis<int> size = kind == Kind::UnitSquares ? PerAxis<int>{2, 2}
                                  : kind == Kind::Rectangles
                                      ? PerAxis<int>{length, random.between(0, 3)}
                                      : PerAxis<int>::oriented(level ? Axis::X : Axis::Y, length, 0);
        Shape shape;
        for (const Axis axis : axes) {
            const int low =
                random.between(0, kind == Kind::UnitSquares || kind == Kind::Rectangles ? board : board - 3);
            shape[axis] = {Rational(low, 3), Rational(low + size[axis], 3)};
        }
        instance.shapes.push_back(shape);
    }
    if (weighted) {
        const std::array<Rational, 8> weights{0, 1, 1, 2, 3, Rational(5, 2), Rational(1, 1'000'000), 1'000'000};
        const int choices = seed % 4 == 0 ? 7 : 5;
        instance.lines.emplace();
        for (int at = 0; at <= board + 3; ++at)
            for (const Axis axis : {Axis::X, Axis::Y, Axis::Y})
                if (axis == Axis::X || random.coin())
                    (*instance.lines)[axis].push_back(
                        {Rational(at, 3), weights[random.between(at % 5 == 0 ? 0 : 1, choices)]});
    }
    return instance;
}

double bruteForceOptimum(const Instance& instance, PerAxis<bool> allowed) {
    std::vector<double> cheapest(std::size_t{1} << instance.shapes.size(), std::numeric_limits<double>::infinity());
    cheapest[0] = 0;
    for (const Axis axis : axes) {
        std::vector<Line> lines = instance.lines ? (*instance.lines)[axis] : std::vector<Line>();
        for (std::size_t i = 0; i < instance.shapes.size() && !instance.lines; ++i)
            lines.push_back({instance.shapes[ShapeId(i)][axis].high});
        for (std::size_t i = 0; i < lines.size() && allowed[axis]; ++i) {
            std::size_t stabbed = 0;
            for (const ShapeId shape : instance.shapes.ids())
                stabbed |= std::size_t{instance.shapes[shape][axis].contains(lines[i].at)} << shape.index;
            const double weight = lines[i].weight.toDouble();
            for (std::size_t set = 0; set < cheapest.size(); ++set)
                cheapest[set | stabbed] = std::min(cheapest[set | stabbed], cheapest[set] + weight);
        }
    }
    return cheapest.back();
}

} // namespace stablab
