#pragma once

#include "app/files/drawing.h"

#include <algorithm>

namespace stablab {

/// Some shapes and listed lines of a drawing, each in rising order.
struct Selection {
    std::vector<ShapeId> shapes;
    std::vector<ListedId> lines;

    bool empty() const { return shapes.empty() && lines.empty(); }
    std::size_t size() const { return shapes.size() + lines.size(); }
    bool has(ShapeId shape) const { return std::binary_search(shapes.begin(), shapes.end(), shape); }
    bool has(ListedId line) const { return std::binary_search(lines.begin(), lines.end(), line); }
    bool includes(const Selection& part) const;
    Selection united(const Selection& more) const;
    /// Returns this selection with each item of `some` added if it was absent, and removed if it was present.
    Selection toggled(const Selection& some) const;
    bool operator==(const Selection&) const = default;

    static Selection all(const Drawing& drawing);
};

} // namespace stablab
