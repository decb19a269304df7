#include "geometry/outline.h"

#include "geometry/kernel.h"

#include <CGAL/Intersections_2/Iso_rectangle_2_Segment_2.h>
#include <CGAL/Polygon_2_algorithms.h>

#include <algorithm>

namespace stablab {
namespace {

Kernel::Point_2 kernelPoint(const Point& point) {
    return {point.x.exact().value, point.y.exact().value};
}

} // namespace

std::optional<Shape> tracedBox(Outline path, bool closed) {
    path.erase(std::unique(path.begin(), path.end()), path.end());
    if (path.size() > 1 && path.front() == path.back()) {
        path.pop_back();
        closed = true;
    }
    Shape box;
    for (const Axis axis : axes) {
        const auto [low, high] = std::ranges::minmax_element(path, {}, [&](const Point& point) { return point[axis]; });
        box[axis] = {(*low)[axis], (*high)[axis]};
    }
    if (box.x.isPoint() || box.y.isPoint())
        return box;
    if (!closed)
        return std::nullopt;
    // Every edge must run along a side of the box, and the path must enclose a non-zero area.
    Kernel::FT area = 0;
    for (std::size_t i = 0; i < path.size(); ++i) {
        const Point& from = path[i];
        const Point& to = path[(i + 1) % path.size()];
        if (std::ranges::none_of(
                axes, [&](Axis a) { return from[a] == to[a] && (from[a] == box[a].low || from[a] == box[a].high); }))
            return std::nullopt;
        area += CGAL::area(kernelPoint(path.front()), kernelPoint(from), kernelPoint(to));
    }
    return CGAL::is_zero(area) ? std::nullopt : std::optional(box);
}

std::optional<Shape> clipped(const Shape& shape, const Shape& box) {
    Shape part;
    for (const Axis axis : axes) {
        part[axis] = {std::max(shape[axis].low, box[axis].low), std::min(shape[axis].high, box[axis].high)};
        if (part[axis].low > part[axis].high || part[axis].isPoint() != shape[axis].isPoint())
            return std::nullopt;
    }
    return part;
}

Containment containment(const Shape& shape, const std::vector<Outline>& region) {
    const Kernel::Point_2 corner = kernelPoint({shape.x.low, shape.y.low});
    const Kernel::Iso_rectangle_2 box(corner, kernelPoint({shape.x.high, shape.y.high}));
    bool inside = false;
    for (const Outline& outline : region) {
        std::vector<Kernel::Point_2> path(outline.size());
        std::ranges::transform(outline, path.begin(), kernelPoint);
        for (std::size_t i = 0; i < path.size(); ++i)
            if (const Kernel::Segment_2 edge(path[i], path[(i + 1) % path.size()]);
                !edge.is_degenerate() && CGAL::do_intersect(box, edge))
                return Containment::Crossing;
        // A path may cross itself. Polygon_2::bounded_side forbids that, but bounded_side_2 applies the even-odd rule.
        inside ^= CGAL::bounded_side_2(path.begin(), path.end(), corner, Kernel()) == CGAL::ON_BOUNDED_SIDE;
    }
    return inside ? Containment::Inside : Containment::Outside;
}

} // namespace stablab
