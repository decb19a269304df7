#include "geometry/disguise.h"

#include "geometry/random.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace stablab {
namespace {

using Coordinates = std::set<Rational>;
using Moves = std::map<Rational, Rational>;

/// The greatest multiple of `step` that is not above `value`.
Rational multipleBelow(const Rational& value, const Rational& step) {
    Rational multiple = Rational::nearest(value.toDouble(), step);
    // Each iteration corrects the rounding error of the previous conversion to double.
    while (value < multiple || multiple + step <= value)
        multiple = multiple + (value < multiple && multiple - step <= value
                                   ? -step
                                   : Rational::nearest((value - multiple).toDouble(), step));
    return multiple;
}

/// The least number of the form 1, 2 or 5 times a power of ten that is greater than the positive `number`.
Rational roundAbove(const Rational& number) {
    for (int exponent = static_cast<int>(std::floor(std::log10(number.toDouble()))) - 1;; ++exponent)
        for (const char* digit : {"1", "2", "5"})
            if (Rational round = Rational::fromDigits(digit, exponent); round > number)
                return round;
}

template <class Item>
void shuffle(std::vector<Item>& items, Random& random) {
    for (int last = static_cast<int>(items.size()) - 1; last > 0; --last)
        std::swap(items[last], items[random.between(0, last)]);
}

/// Doubles about half of the gaps between neighbouring coordinates, so the new coordinates keep the grid spacing.
Moves stretched(const Coordinates& all, Random& random) {
    Moves moves{{*all.begin(), 0}};
    for (auto at = std::next(all.begin()); at != all.end(); ++at)
        moves[*at] = moves.rbegin()->second + (*at - *std::prev(at)) * random.between(1, 2);
    return moves;
}

/// Gives the coordinates new remainders modulo `side`, in the same order. Coordinates that differ by a multiple of
/// `side` move by the same amount, so a box with that side length keeps its size.
Moves respaced(const Coordinates& all, const Rational& side, Random& random) {
    const auto whole = [&](const Rational& at) { return multipleBelow(at - *all.begin(), side); };
    Moves remainders;
    for (const Rational& at : all)
        remainders[at - *all.begin() - whole(at)] = 0;
    const int count = static_cast<int>(remainders.size());
    const int cells = static_cast<int>(roundAbove(count).toDouble());
    std::vector<int> widths(count, cells / count);
    std::fill_n(widths.begin(), cells % count, cells / count + 1);
    shuffle(widths, random);
    for (int index = 0, cell = 0; auto& [remainder, moved] : remainders) {
        moved = side * Rational(cell, cells);
        cell += widths[index++];
    }
    Moves moves;
    for (const Rational& at : all)
        moves[at] = whole(at) + remainders[at - *all.begin() - whole(at)];
    return moves;
}

Disguise disguiseFromZero(const Instance& instance, const PerAxis<Coordinates>& all, Random& random) {
    const Kind kind = classify(instance.shapes);
    while (true) {
        Disguise disguise;
        disguise.transposed = kind != Kind::HorizontalSegments && kind != Kind::VerticalSegments && random.coin();
        for (const Axis axis : axes) {
            Moves& moves = disguise.moved[axis];
            moves = kind == Kind::UnitSquares ? respaced(all[axis], instance.shapes.front()[axis].length(), random)
                                              : stretched(all[axis], random);
            if (const Rational end = moves.rbegin()->second; random.coin())
                for (auto& [from, to] : moves)
                    to = end - to;
        }
        PerShape<Shape> shapes = instance.shapes;
        std::ranges::transform(shapes, shapes.begin(), std::cref(disguise));
        if (classify(shapes) == kind) // Rectangles can all end up the same size by chance, which changes the kind.
            return disguise;
    }
}

} // namespace

Shape Disguise::operator()(const Shape& shape) const {
    Shape image;
    for (const Axis axis : axes)
        image[transposed ? other(axis) : axis] =
            Interval::between(moved[axis].at(shape[axis].low), moved[axis].at(shape[axis].high));
    return image;
}

std::pair<Axis, Rational> Disguise::operator()(Axis axis, const Rational& at) const {
    return {transposed ? other(axis) : axis, moved[axis].at(at)};
}

std::vector<Disguise> disguisesOf(const Instance& instance, int count, std::uint64_t seed) {
    PerAxis<Coordinates> all;
    for (const Axis axis : axes) {
        for (const Shape& shape : instance.shapes)
            all[axis].insert({shape[axis].low, shape[axis].high});
        for (const Line& line : instance.lines ? (*instance.lines)[axis] : std::vector<Line>())
            all[axis].insert(line.at);
    }
    Random random(seed);
    std::vector<Disguise> disguises;
    PerAxis<Rational> extent;
    for (int index = 0; index < count; ++index) {
        const Disguise& disguise = disguises.emplace_back(disguiseFromZero(instance, all, random));
        for (const Axis axis : axes) {
            Rational& longest = extent[disguise.transposed ? other(axis) : axis];
            longest = std::max({longest, disguise.moved[axis].begin()->second, disguise.moved[axis].rbegin()->second});
        }
    }
    for (const Axis axis : axes) {
        const Rational pitch = roundAbove(extent[axis] > 0 ? extent[axis] : 1);
        std::vector<Rational> starts;
        for (Rational start; std::ssize(starts) < count; start = start + pitch)
            if (start > *all[axis].rbegin() || start + pitch <= *all[axis].begin())
                starts.push_back(start);
            else
                start = multipleBelow(*all[axis].rbegin(), pitch);
        shuffle(starts, random);
        for (int index = 0; index < count; ++index)
            for (auto& [from, to] : disguises[index].moved[disguises[index].transposed ? other(axis) : axis])
                to = to + starts[index];
    }
    return disguises;
}

} // namespace stablab
