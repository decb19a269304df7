#include "geometry/generators.h"

#include "geometry/random.h"

#include <algorithm>
#include <cmath>

namespace stablab {
namespace {

/// The number of positions on one axis for a box that meets `met` consecutive lines. A box that meets no line has a
/// single position, outside the grid.
int gridPlaces(int lines, int met) {
    return met == 0 ? 1 : std::max(0, lines - met + 1);
}

Interval gridExtent(int place, int met) {
    const int first = met == 0 ? -1 : place;
    const int last = met == 0 ? -1 : place + met - 1;
    return {Rational(4 * first - 1, 4), Rational(4 * last + 1, 4)};
}

} // namespace

Instance randomInstance(Kind kind, int count, std::uint64_t seed) {
    Random random(seed);
    const int board = static_cast<int>(6 * std::sqrt(count)) + 4; // In quarter units, as are the sizes.
    const auto extent = [&](int size, int step) {
        const int low = step * random.between(0, board / step);
        return Interval{Rational(low, 4), Rational(low + size, 4)};
    };
    // Segments sit on a coarser grid, so that some share a line.
    const auto segment = [&](Axis along) {
        const Interval length = extent(2 * random.between(2, 6), 2);
        return Shape::oriented(along, length, extent(0, 2));
    };
    const auto box = [&](int width, int height) {
        const Interval x = extent(width, 1);
        return Shape{x, extent(height, 1)};
    };
    const auto shape = [&](int index) {
        switch (kind) {
        case Kind::HorizontalSegments: return segment(Axis::X);
        case Kind::VerticalSegments: return segment(Axis::Y);
        case Kind::Segments: return segment((index < 2 ? index == 0 : random.coin()) ? Axis::X : Axis::Y);
        case Kind::UnitSquares: return box(4, 4);
        case Kind::Rectangles: break;
        }
        const int width = index < 2 ? 3 + 3 * index : random.between(2, 8);
        return box(width, random.between(2, 8));
    };
    Instance instance;
    for (int index = 0; index < count; ++index)
        instance.shapes.push_back(shape(index));
    return instance;
}

Instance harmonicRows(int rows) {
    const int width = 3 * rows;
    // Distinct cuts are at least width / (rows × (rows − 1)) apart, so this gap separates no overlapping pair.
    const Rational gap(3, 4 * std::max(rows - 1, 3));
    Instance instance;
    for (int row = 1; row <= rows; ++row)
        for (int i = 0; i < row; ++i)
            instance.shapes.push_back(
                {{Rational(i * width, row) + gap, Rational((i + 1) * width, row) - gap}, {row, row}});
    return instance;
}

Instance gapGrid(int lines, int stabs) {
    Instance instance;
    instance.lines.emplace();
    for (const Axis axis : axes)
        for (int at = 0; at < lines; ++at)
            (*instance.lines)[axis].push_back({at});
    for (int wide = 0; wide <= stabs; ++wide)
        for (int i = 0; i < gridPlaces(lines, wide); ++i)
            for (int j = 0; j < gridPlaces(lines, stabs - wide); ++j)
                instance.shapes.push_back({gridExtent(i, wide), gridExtent(j, stabs - wide)});
    return instance;
}

std::int64_t gapGridSize(int lines, int stabs) {
    std::int64_t size = 0;
    for (int wide = 0; wide <= stabs; ++wide)
        size += std::int64_t{gridPlaces(lines, wide)} * gridPlaces(lines, stabs - wide);
    return size;
}

} // namespace stablab
