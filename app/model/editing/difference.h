#pragma once

#include "app/files/drawing.h"
#include "geometry/number_text.h"

#include <algorithm>

namespace stablab {

/// The stretch in which two lists differ, so that moving one shape of 100,000 stores one shape.
template <class T>
struct Splice {
    std::size_t head = 0; ///< How many items agree at the front,
    std::size_t tail = 0; ///< and at the back.
    std::vector<T> middle;

    static Splice between(const std::vector<T>& from, const std::vector<T>& to) {
        const auto [a, b] = std::mismatch(from.begin(), from.end(), to.begin(), to.end());
        const auto end =
            std::mismatch(from.rbegin(), std::reverse_iterator(a), to.rbegin(), std::reverse_iterator(b)).second.base();
        return {static_cast<std::size_t>(b - to.begin()), static_cast<std::size_t>(to.end() - end), {b, end}};
    }

    /// Applies the splice to `list`, and turns the splice into its inverse.
    void swapInto(std::vector<T>& list) {
        const auto first = list.begin() + static_cast<std::ptrdiff_t>(head);
        const auto last = list.end() - static_cast<std::ptrdiff_t>(tail);
        std::vector<T> replaced(first, last);
        list.insert(list.erase(first, last), middle.begin(), middle.end());
        middle = std::move(replaced);
    }
};

/// What turns one drawing into another.
struct Difference {
    DrawingInfo info;
    Splice<DrawnShape> shapes;
    Splice<DrawnLine> lines;

    static Difference between(const Drawing& from, const Drawing& to) {
        return {to.info, Splice<DrawnShape>::between(from.shapes, to.shapes),
                Splice<DrawnLine>::between(from.lines, to.lines)};
    }

    /// Returns the changed drawing, and turns this difference into its inverse.
    Drawing swapInto(Drawing drawing) {
        std::swap(drawing.info, info);
        shapes.swapInto(drawing.shapes);
        lines.swapInto(drawing.lines);
        return drawing;
    }

    /// Whether a file that holds the new numbers could be opened again.
    bool storable() const {
        const auto fits = [](const Interval& side) {
            return withinNumberLimits(side.low) && withinNumberLimits(side.high);
        };
        return std::ranges::all_of(
                   info.pins.list,
                   [](const DrawnPin& pin) { return withinNumberLimits(pin.at) && withinNumberLimits(pin.value); }) &&
               std::ranges::all_of(info.attempt.lines.x, withinNumberLimits) &&
               std::ranges::all_of(info.attempt.lines.y, withinNumberLimits) &&
               std::all_of(shapes.middle.begin(), shapes.middle.end(),
                           [&](const DrawnShape& s) { return fits(s.box.x) && fits(s.box.y); }) &&
               std::all_of(lines.middle.begin(), lines.middle.end(),
                           [](const DrawnLine& line) { return withinNumberLimits(line.at); });
    }
};

} // namespace stablab
