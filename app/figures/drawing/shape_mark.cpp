#include "app/figures/drawing/shape_mark.h"

#include "app/figures/drawing/viewport.h"

namespace stablab {
namespace {

class MarkPainter {
public:
    MarkPainter(Scene& scene, const ShapeMark& mark, const Theme& theme)
        : scene_(scene), mark_(mark), theme_(theme), rect_(mark.rect), color_(lookColor(mark.look, theme)),
          unit_(theme.scale * mark.weight), thin_(rect_.width() == 0 || rect_.height() == 0),
          recedes_(mark.look == ShapeLook::Stabbed || mark.look == ShapeLook::Settled) {}

    void addBody() {
        const PerAxis<bool> inNet = mark_.inNet;
        const QRectF tinted = thin_ ? rect_.adjusted(-8 * unit_, -8 * unit_, 8 * unit_, 8 * unit_) : rect_;
        const auto tint = [&](Axis axis) { return faded(theme_.hue[axis], (recedes_ ? 0.2 : 0.32) * mark_.weight); };
        part("tint", [&] {
            if (inNet.x && inNet.y) {
                scene_.box({tinted.topLeft(), QPointF(tinted.center().x(), tinted.bottom())}, tint(Axis::X));
                scene_.box({QPointF(tinted.center().x(), tinted.top()), tinted.bottomRight()}, tint(Axis::Y));
            } else if (inNet.x || inNet.y) {
                scene_.box(tinted, tint(inNet.x ? Axis::X : Axis::Y));
            } else if (!thin_) {
                scene_.box(rect_, faded(color_, (recedes_ ? 0.08 : 0.13) * mark_.weight));
            }
        });
        part("shape", [&] {
            if (!thin_)
                return scene_.box(rect_, {}, {color_, (recedes_ ? 2 : 3) * unit_});
            // The first sets it off from a line along it.
            for (const Pen& pen : {Pen{theme_.paper, segmentWidth() + 2 * unit_}, Pen{color_, segmentWidth()}})
                scene_.line(rect_.topLeft(), rect_.bottomRight(), pen);
        });
    }

    void addSigns() {
        if (thin_)
            part("ends", [&] {
                const QPointF half = (segmentWidth() / 2 + 2 * unit_) * QPointF(1, 1);
                for (const QPointF end : {rect_.topLeft(), rect_.bottomRight()})
                    mark_.weight < 1 ? scene_.box({end - half, end + half}, color_)
                                     : scene_.disc(end, half.x() + 0.5 * unit_, color_, {theme_.paper, unit_});
            });
        if (mark_.look == ShapeLook::Missed) {
            scene_.cross(rect_.center(), 10 * unit_, {theme_.paper, 7 * unit_});
            scene_.cross(rect_.center(), 9 * unit_, {color_, 4 * unit_});
        }
        // A stub of the line that it waits for, so that colour is not the only sign.
        for (const Axis axis : axes)
            if (mark_.look == ShapeLook::Open && mark_.inNet[axis]) {
                const double room =
                    thin_ ? 11 * unit_ : 0.3 * coordinate(rect_.bottomRight() - rect_.topLeft(), other(axis));
                const QPointF arm = orientedPoint(axis, 0, std::min(11 * unit_, room));
                part(axis == Axis::X ? "upright stub" : "level stub", [&] {
                    scene_.line(rect_.center() - arm, rect_.center() + arm, {theme_.hue[axis], 4 * unit_});
                });
            }
    }

private:
    double segmentWidth() const { return (recedes_ ? 4 : 5) * unit_; }

    template <class Draw>
    void part(std::string_view name, const Draw& draw) {
        mark_.id ? scene_.keyed({name, mark_.id->index}, draw) : draw();
    }

    Scene& scene_;
    const ShapeMark& mark_;
    const Theme& theme_;
    QRectF rect_;
    QColor color_;
    double unit_;
    bool thin_;
    bool recedes_;
};

} // namespace

QColor lookColor(ShapeLook look, const Theme& theme) {
    const double paleness = look == ShapeLook::Stabbed ? 0.55 : look == ShapeLook::Settled ? 0.28 : 0;
    return look == ShapeLook::Missed ? theme.alarm : mixed(theme.ink, theme.paper, paleness);
}

void addShapeMarks(Scene& scene, const std::vector<ShapeMark>& marks, const Theme& theme) {
    for (const ShapeMark& mark : marks)
        MarkPainter(scene, mark, theme).addBody();
    for (const ShapeMark& mark : marks)
        MarkPainter(scene, mark, theme).addSigns();
}

} // namespace stablab
