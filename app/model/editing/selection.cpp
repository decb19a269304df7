#include "app/model/editing/selection.h"

#include <iterator>

namespace stablab {

bool Selection::includes(const Selection& part) const {
    return std::includes(shapes.begin(), shapes.end(), part.shapes.begin(), part.shapes.end()) &&
           std::includes(lines.begin(), lines.end(), part.lines.begin(), part.lines.end());
}

Selection Selection::united(const Selection& more) const {
    Selection result;
    std::ranges::set_union(shapes, more.shapes, std::back_inserter(result.shapes));
    std::ranges::set_union(lines, more.lines, std::back_inserter(result.lines));
    return result;
}

Selection Selection::toggled(const Selection& some) const {
    Selection result;
    std::ranges::set_symmetric_difference(shapes, some.shapes, std::back_inserter(result.shapes));
    std::ranges::set_symmetric_difference(lines, some.lines, std::back_inserter(result.lines));
    return result;
}

Selection Selection::all(const Drawing& drawing) {
    Selection selection;
    for (const ShapeId shape : drawing.shapes.ids())
        selection.shapes.push_back(shape);
    for (const ListedId line : drawing.lines.ids())
        selection.lines.push_back(line);
    return selection;
}

} // namespace stablab
