#pragma once

#include "app/figures/drawing/picture.h"
#include "app/model/solving/session.h"

namespace stablab {

/// With more shapes, the LP cannot be solved again within a frame, so the bars stay as they are.
inline constexpr int mostShapesWithLiveBars = 300;

/// The LP's bars as things to handle: by a drag, by the keys, or by typing a value. Each of those pins a line.
class Bars {
public:
    explicit Bars(Session& session) : session_(session) {}

    /// Whether the picture on show has bars that can be handled.
    bool live() const;
    /// The line whose bar, or whose value's label, is under a pixel.
    std::optional<LineRef> at(QPointF pixel, const PictureLayout& layout, const Viewport& viewport,
                              const Theme& theme) const;
    double valueOf(LineRef line) const;
    bool isPinned(LineRef line) const;
    /// The values that the line has among the lightest solutions. Nothing if that could not be worked out.
    std::optional<std::pair<double, double>> freeRangeOf(LineRef line) const;
    /// What a hover card adds about the bar.
    QString explain(LineRef line) const;

    /// Shows the line pinned to the simple fraction nearest to `value`, as part of a drag.
    void preview(LineRef line, double value);
    /// Ends the drag with one undo step.
    void finishDrag();
    /// To the next twelfth up (+1) or down (−1).
    void step(LineRef line, int direction);
    /// Pins the line to exactly that value, or releases it.
    void set(LineRef line, const std::optional<Rational>& value, Document::Merge merge = Document::Merge::No);
    /// The shape that stopped the last move, because all its lines are pinned.
    std::optional<ShapeId> blockingShape() const { return blocking_; }
    void forgetBlockingShape() { blocking_.reset(); }

private:
    /// The drawing with that pin, raised to the least value that starves no shape.
    Drawing pinned(LineRef line, std::optional<Rational> value);

    Session& session_;
    std::optional<ShapeId> blocking_;
    /// The last range that was worked out, and what it was for.
    struct CachedRange {
        std::shared_ptr<const Incidence> incidence;
        Pins others;
        LineRef line;
        std::optional<std::pair<double, double>> range;
    };
    mutable CachedRange cached_;
};

} // namespace stablab
