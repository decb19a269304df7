#pragma once

#include "app/figures/drawing/picture.h"
#include "app/figures/drawing/shape_mark.h"
#include "app/figures/scene/typeset.h"

#include <functional>

// What the layers of a picture share. The charts and the web page use some of them too.

namespace stablab {

inline Key keyOf(std::string_view part, LineRef line) {
    return {part, line.id.index, static_cast<int>(line.axis)};
}

struct PictureContext {
    Scene& scene;
    const Picture& picture;
    const PictureLayout& layout;
    const Viewport& viewport;
    const Theme& theme;

    bool solved() const { return picture.solved != nullptr; }
    bool current() const { return solved() && !picture.stale; }
    const Incidence& incidence() const { return picture.solved->incidence(); }
    const LpSolution& lp() const { return picture.solved->lp; }
    const Rounding& rounding() const { return *picture.rounding; }

    bool showsValues() const { return solved() && picture.reveal.values && picture.overlays.values; }
    bool showsPrices() const {
        return current() && (picture.reveal.prices || (picture.overlays.prices && picture.reveal.values));
    }
    bool showsOptimum() const {
        return current() && picture.optimum != nullptr &&
               (picture.reveal.optimum || (picture.overlays.optimum && picture.reveal.finished));
    }
    /// The axis's hue, washed out if the solution is stale.
    QColor hue(Axis axis) const { return picture.stale ? mixed(theme.hue[axis], theme.paper, 0.7) : theme.hue[axis]; }

    double pixelOf(LineRef line) const {
        return viewport.toPixel(line.axis, incidence().lines[line.axis][line.id].at.toDouble());
    }
    /// The candidates of one axis that cross the plot. O(log m).
    LineRange visibleLines(Axis axis) const;
    /// Whether every shape of the drawing lies within these pixels.
    bool holdsAllShapes(const QRectF& area) const;
    /// Why a line is taken, as far as the current lesson step has revealed.
    Reason reasonShown(LineRef line) const;
    /// The lines on show, in the order in which they were taken.
    std::vector<LineRef> takenLines() const;
    /// The shape or line to highlight: the one under the mouse, or else the one that the lesson step is about.
    Hover focus() const;
    /// The line in focus, or those lines of the shape in focus that matter in this step.
    std::vector<LineId> highlightedLines(Axis axis) const;
    /// Taken lines are thinner in a dense drawing, as its shapes are.
    Pen takenPenOf(Axis axis, Reason reason) const;
    /// A line of one axis across the plot.
    void addLine(Axis axis, double pixel, const Pen& pen) const;
    /// Like `addLine`, but with a Key, so that in a transition the line grows from its bar in the margin.
    void growLine(std::string_view part, LineRef line, const Pen& pen) const;
};

/// Styles that the plot shares with the legend and the margins.
Pen candidatePen(const QColor& hue, const Theme& theme);
Pen valuePen(const QColor& hue, const Theme& theme);
Pen takenPen(const QColor& hue, Reason reason, const Theme& theme);
Pen highlightPen(Axis axis, const Theme& theme);
Pen optimumPen(const Theme& theme);
Pen referencePen(const Theme& theme);
Pen attemptPen(const Theme& theme);
Text priceLabel(QPointF at, const QString& price, const Theme& theme);
inline constexpr double chipRadius = 4;
/// Draws a chip: the small square that marks a shape's total LP value on one axis. The caller gives it a fill if the
/// total reaches the threshold.
void addChip(Scene& scene, QPointF at, std::optional<QColor> fill, const Theme& theme, double radius = chipRadius);

/// A shape and where it is in pixels.
struct PlacedShape {
    ShapeId id;
    QRectF rect;
};
std::vector<PlacedShape> shapesInView(const PictureContext& context);
/// Such a box has a colour that nothing else explains.
bool showsDenseBoxInBothGroups(const PictureContext& context);

/// The candidates, the lines that have a value, and the optimum.
void addLinesBehind(const PictureContext& context);
/// The taken lines and the student's own, which run over the shapes.
void addLinesInFront(const PictureContext& context);
/// `inFront` is called after the shapes' bodies are drawn, and before their dots and labels.
void addShapes(
    const PictureContext& context, const std::function<void()>& inFront = [] {});
void addShapeNumbers(const PictureContext& context);
// The labels around the plot share one `space`, so that none overlaps another.
void addMargin(const PictureContext& context, Axis axis, LabelSpace& space);
void addCornerAndRules(const PictureContext& context, LabelSpace& space);
void addGutter(const PictureContext& context, Axis axis, LabelSpace& space);
void addLegend(const PictureContext& context);

/// The threshold of an axis, which a rule (a line across its margin) marks. Empty if the picture has no such rule.
std::optional<double> ruleOf(const Picture& picture, Axis axis);
/// Whether the corner shows the cost map. The map is hidden before the result step, since it would reveal the answer.
bool showsCostMap(const Picture& picture);

} // namespace stablab
