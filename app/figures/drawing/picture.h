#pragma once

#include "app/figures/drawing/layout.h"
#include "app/teaching/attempt.h"
#include "app/teaching/progress.h"
#include "app/teaching/quiz.h"
#include "app/teaching/step.h"
#include "geometry/stabbing.h"
#include "solver/rounding/solved_lp.h"

namespace stablab {

/// The shape or candidate line that is being pointed at.
struct Hover {
    std::optional<ShapeId> shape;
    std::optional<LineRef> line;
    bool operator==(const Hover&) const = default;
};

/// What a picture of a drawing shows. It owns nothing.
struct Picture {
    /// A task shows its shapes' numbers only up to this many shapes, since more would hide the drawing.
    static constexpr int mostNumbered = 40;

    const Drawing* drawing = nullptr;
    /// `solved` and `rounding` are both set or both null.
    const SolvedLp* solved = nullptr;
    const Rounding* rounding = nullptr;
    /// True if `solved` and `rounding` belong to an earlier version of the drawing. Their lines are then drawn faintly,
    /// and the shapes are not marked as stabbed or missed.
    bool stale = false;
    const LineSet* optimum = nullptr;
    /// The source of `solved` and `rounding`, needed for the cost map and the score. It may be null even if they are
    /// set.
    const Resolved* answer = nullptr;
    /// An earlier rounding of the same shapes, to be drawn pale behind this one.
    const Rounding* reference = nullptr;
    const Attempt* attempt = nullptr;
    /// Set while a question is open, so that the picked choices can be marked.
    const Quiz* quiz = nullptr;
    Reveal reveal;
    Overlays overlays;
    Hover hover;
    /// The range of LP values that the line under the mouse takes among the optimal solutions.
    std::optional<std::pair<double, double>> freeRange;
    /// Whether every shape is labelled with the name of its LP row. The canvas adds the value of its dual variable.
    bool rowNames = false;
    /// The spacing of the snap grid, or 0 for none.
    double gridStep = 0;
    /// Whether the axes show coordinates, in the space that the lines' labels leave free.
    bool coordinates = true;
    /// Whether the taken lines are numbered in the order of their taking.
    bool linesNumbered = true;
    /// Whether each shape shows its number, from 1, in place of its label, however crowded the picture is.
    bool numbered = false;
    /// True on the editing canvas. Shapes may reach beyond the plot there, so `addSurround` paints over them.
    bool covered = false;
    /// Whether to draw only the shapes of the ε-net on the axis `reveal.viewpoint`.
    bool alone = false;

    /// Names every line and shape as the written LP does, in place of any chart.
    void nameAsInTheLp() {
        reveal.chart = Chart::None;
        if (solved != nullptr && quiz == nullptr)
            reveal.names = rowNames = reveal.candidates = reveal.values = true;
    }
    /// If true, draw the picture with `addChart`, in place of `addPlot` and `addSurround`.
    bool showsChart() const { return reveal.chart != Chart::None && solved != nullptr && !stale; }
};

/// Returns the picture of a drawing at the lesson step in `progress`, or at the result by default. Every picture of a
/// rounding is made here. `answer` is null until the drawing is solved. The arguments must outlive the picture.
Picture pictureOf(const Drawing& drawing, const Resolved* answer, const Overlays& overlays,
                  const Progress* progress = nullptr);

/// The grid, the shapes and the lines. Some of it reaches a little beyond the plot.
void addPlot(Scene& scene, const Picture& picture, const PictureLayout& layout, const Viewport& viewport,
             const Theme& theme);
/// The margins, the corner, the lines' numbers and the legend, over whatever reached beyond the plot.
void addSurround(Scene& scene, const Picture& picture, const PictureLayout& layout, const Viewport& viewport,
                 const Theme& theme);

} // namespace stablab
