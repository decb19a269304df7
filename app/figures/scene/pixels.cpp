#include "app/figures/scene/pixels.h"

#include <algorithm>
#include <cmath>

namespace stablab {
namespace {

constexpr double farthestPixel = 1e5;

int nearestPixel(double position) {
    return qRound(std::clamp(position, -farthestPixel, farthestPixel));
}

} // namespace

Pixels::Pixels(QImage& image, QPointF origin)
    : bits_(reinterpret_cast<QRgb*>(image.bits())), stride_(image.bytesPerLine() / 4), size_(image.size()),
      ratio_(image.devicePixelRatio()), origin_(origin) {}

void Pixels::clear(const QColor& color) {
    fill({0, 0, size_.width(), size_.height()}, color.rgb());
}

bool Pixels::draw(const SceneItem& item) {
    if (const auto* stroke = std::get_if<Stroke>(&item))
        return drawStroke(*stroke);
    if (const auto* box = std::get_if<Box>(&item))
        return drawBox(*box);
    if (const auto* path = std::get_if<Polyline>(&item))
        return drawHalfBox(*path);
    if (const auto* crowd = std::get_if<Crowd>(&item)) {
        drawCrowd(*crowd);
        return true;
    }
    return false;
}

int Pixels::column(double x) const {
    return nearestPixel((x - origin_.x()) * ratio_);
}
int Pixels::row(double y) const {
    return nearestPixel((y - origin_.y()) * ratio_);
}
int Pixels::thickness(const Pen& pen) const {
    return std::max(1, nearestPixel(pen.width * ratio_));
}

void Pixels::fill(Patch patch, QRgb color) {
    const int left = std::max(patch.left, 0);
    const int width = std::min(patch.right, size_.width()) - left;
    const int bottom = std::min(patch.bottom, size_.height());
    if (width <= 0)
        return;
    // Red and blue are blended together in one word, green in another.
    const unsigned opacity = qAlpha(color) + qAlpha(color) / 128;
    const unsigned kept = 256 - opacity;
    const unsigned redBlue = (color & 0xff00ffU) * opacity;
    const unsigned green = (color & 0xff00U) * opacity;
    const auto blend = [=](QRgb& pixel) {
        pixel = 0xff000000U | ((((pixel & 0xff00ffU) * kept + redBlue) >> 8U) & 0xff00ffU) |
                ((((pixel & 0xff00U) * kept + green) >> 8U) & 0xff00U);
    };
    const int top = std::max(patch.top, 0);
    const qsizetype stride = stride_;
    QRgb* const start = bits_ + left;
    if (width == 1 && kept == 0) { // Vertical hairlines are the commonest item, so they skip the per-row loop.
        for (int y = top; y < bottom; ++y)
            start[y * stride] = color;
    } else if (width == 1) {
        for (int y = top; y < bottom; ++y)
            blend(start[y * stride]);
    } else {
        for (int y = top; y < bottom; ++y) {
            if (kept == 0)
                std::fill_n(start + y * stride, width, color);
            else
                std::for_each_n(start + y * stride, width, blend);
        }
    }
}

bool Pixels::drawStroke(const Stroke& stroke) {
    const QLineF& line = stroke.line;
    const bool upright = line.x1() == line.x2();
    if (!upright && line.y1() != line.y2())
        return false;
    const int thick = thickness(stroke.pen);
    const int side = (upright ? column(line.x1()) : row(line.y1())) - thick / 2;
    const int from = upright ? row(std::min(line.y1(), line.y2())) : column(std::min(line.x1(), line.x2()));
    const int to = upright ? row(std::max(line.y1(), line.y2())) : column(std::max(line.x1(), line.x2()));
    const bool solid = stroke.pen.dash == Dash::Solid;
    const int dash = solid ? to - from : nearestPixel(stroke.pen.dashLength() * ratio_);
    const int period = std::max(1, dash + nearestPixel(stroke.pen.gapLength() * ratio_));
    const QRgb color = stroke.pen.color.rgba();
    for (int start = from; start < to; start += period) {
        const int end = std::min(start + dash, to);
        fill(upright ? Patch{side, start, side + thick, end} : Patch{start, side, end, side + thick}, color);
    }
    return true;
}

bool Pixels::drawBox(const Box& box) {
    if (box.pen.dash != Dash::Solid)
        return false;
    const Patch edges{column(box.rect.left()), row(box.rect.top()), column(box.rect.right()), row(box.rect.bottom())};
    if (box.radius > 0)
        return drawRoundedBox(box, edges);
    if (box.fill.isValid())
        fill(edges, box.fill.rgba());
    if (box.pen.draws()) {
        const int thick = thickness(box.pen);
        const Patch in{edges.left - thick / 2 + thick, edges.top - thick / 2 + thick, edges.right - thick / 2,
                       edges.bottom - thick / 2};
        const Patch out{in.left - thick, in.top - thick, in.right + thick, in.bottom + thick};
        const QRgb color = box.pen.color.rgba();
        fill({out.left, out.top, out.right, in.top}, color);
        fill({out.left, std::max(in.top, in.bottom), out.right, out.bottom}, color);
        fill({out.left, in.top, in.left, in.bottom}, color);
        fill({std::max(in.left, in.right), in.top, out.right, in.bottom}, color);
    }
    return true;
}

bool Pixels::drawRoundedBox(const Box& box, Patch edges) {
    // Whole pixels would visibly change a wider outline.
    if (!box.pen.draws() || box.pen.width > 1.35 || box.radius > 6)
        return false;
    const int thick = thickness(box.pen);
    const int before = thick / 2;
    const Patch out{edges.left - before, edges.top - before, edges.right - before + thick,
                    edges.bottom - before + thick};
    const double radius =
        std::min({box.radius * ratio_ + thick / 2.0, (out.right - out.left) / 2.0, (out.bottom - out.top) / 2.0});
    const int bend = static_cast<int>(radius);
    if (bend < thick)
        return false;
    const QColor inside = box.fill.isValid() ? box.fill : QColor(Qt::transparent);
    const Patch flat{out.left + bend, out.top + bend, out.right - bend, out.bottom - bend};
    fill({out.left + thick, flat.top, out.right - thick, flat.bottom}, inside.rgba());
    fill({flat.left, out.top + thick, flat.right, flat.top}, inside.rgba());
    fill({flat.left, flat.bottom, flat.right, out.bottom - thick}, inside.rgba());
    const QRgb outline = box.pen.color.rgba();
    fill({flat.left, out.top, flat.right, out.top + thick}, outline);
    fill({flat.left, out.bottom - thick, flat.right, out.bottom}, outline);
    fill({out.left, flat.top, out.left + thick, flat.bottom}, outline);
    fill({out.right - thick, flat.top, out.right, flat.bottom}, outline);

    for (int down = 0; down < bend; ++down)
        for (int along = 0; along < bend; ++along) {
            const double depth = radius + 0.5 - std::hypot(radius - along - 0.5, radius - down - 0.5);
            const double covered = std::clamp(depth, 0.0, 1.0);
            const QRgb filled = faded(inside, std::clamp(depth - thick / 2.0, 0.0, 1.0)).rgba();
            const QRgb outlined = faded(box.pen.color, covered - std::clamp(depth - thick, 0.0, 1.0)).rgba();
            for (const int y : {out.top + down, out.bottom - 1 - down})
                for (const int x : {out.left + along, out.right - 1 - along}) {
                    fill({x, y, x + 1, y + 1}, filled);
                    fill({x, y, x + 1, y + 1}, outlined);
                }
        }
    return true;
}

bool Pixels::drawHalfBox(const Polyline& path) {
    if (path.points.size() != 3 || path.pen.draws() || !path.fill.isValid())
        return false;
    // The right angle is at `corner`. The vertical leg ends at `tip`, and the horizontal leg at `toe`.
    const QPointF corner = path.points[1];
    const bool tipFirst = path.points[0].x() == corner.x();
    const QPointF tip = path.points[tipFirst ? 0 : 2];
    const QPointF toe = path.points[tipFirst ? 2 : 0];
    if (tip.x() != corner.x() || toe.y() != corner.y())
        return false;
    const int leg = column(corner.x());
    const int end = column(toe.x());
    const int base = row(corner.y());
    const int apex = row(tip.y());
    // Clamping a vertex would change the diagonal's slope.
    if (std::max({std::abs(leg), std::abs(end), std::abs(base), std::abs(apex)}) >= farthestPixel)
        return false;
    if (base == apex)
        return true;

    const int width = std::abs(end - leg);
    const double slope = static_cast<double>(width) / std::abs(base - apex);
    const double ramp = std::max(1.0, slope); // The diagonal covers this many pixels of a row in part.
    for (int y = std::max(std::min(base, apex), 0); y < std::min(std::max(base, apex), size_.height()); ++y) {
        const auto fillFromLeg = [&](int from, int to, double coverage) {
            fill(end > leg ? Patch{leg + from, y, leg + to, y + 1} : Patch{leg - to, y, leg - from, y + 1},
                 faded(path.fill, coverage).rgba());
        };
        const double length = slope * std::abs(y + 0.5 - apex);
        const int whole = std::max(0, qRound(length - ramp / 2));
        fillFromLeg(0, whole, 1);
        for (int x = whole; x < std::min(width, qRound(length + ramp / 2)); ++x)
            fillFromLeg(x, x + 1, 0.5 + (length - x - 0.5) / ramp);
    }
    return true;
}

void Pixels::drawCrowd(const Crowd& crowd) {
    const QRgb color = crowd.color.rgba();
    for (const QRectF& rect : crowd.rects) {
        const Patch p{column(rect.left()), row(rect.top()), column(rect.right()) + 1, row(rect.bottom()) + 1};
        if (p.right - p.left <= 2 || p.bottom - p.top <= 2) {
            fill(p, color);
            continue;
        }
        fill({p.left, p.top, p.right, p.top + 1}, color);
        fill({p.left, p.bottom - 1, p.right, p.bottom}, color);
        fill({p.left, p.top + 1, p.left + 1, p.bottom - 1}, color);
        fill({p.right - 1, p.top + 1, p.right, p.bottom - 1}, color);
    }
}

} // namespace stablab
