#include "app/figures/scene/pixels.h"

#include <algorithm>
#include <cmath>

namespace stablab {
namespace {

int nearestPixel(double position) {
    constexpr double far = 1e5;
    return qRound(std::clamp(position, -far, far));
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
    if (box.radius > 0 || box.pen.dash != Dash::Solid)
        return false;
    const Patch edges{column(box.rect.left()), row(box.rect.top()), column(box.rect.right()), row(box.rect.bottom())};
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
