#include "geometry/outline.h"

#include "geometry/kernel.h"

#include <CGAL/Intersections_2/Iso_rectangle_2_Segment_2.h>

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
    // Each edge must run along a side of the box, and all of them together must go round it.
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
    for (const Outline& outline : region)
        for (std::size_t i = 0; i < outline.size(); ++i) {
            const Kernel::Point_2 from = kernelPoint(outline[i]);
            const Kernel::Point_2 to = kernelPoint(outline[(i + 1) % outline.size()]);
            if (from != to && CGAL::do_intersect(box, Kernel::Segment_2(from, to)))
                return Containment::Crossing;
            const bool rises = to.y() > corner.y();
            if ((from.y() > corner.y()) != rises && CGAL::left_turn(from, to, corner) == rises)
                inside = !inside;
        }
    return inside ? Containment::Inside : Containment::Outside;
}

} // namespace stablab
