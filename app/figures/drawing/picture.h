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
    /// Both or neither.
    const SolvedLp* solved = nullptr;
    const Rounding* rounding = nullptr;
    /// They belong to an earlier drawing, so their lines are only hinted at and say nothing of the shapes.
    bool stale = false;
    const LineSet* optimum = nullptr;
    /// Where `solved` and `rounding` come from, for the cost map and the score. It may be null even so.
    const Resolved* answer = nullptr;
    /// An earlier rounding of the same shapes, to be drawn pale behind this one.
    const Rounding* reference = nullptr;
    const Attempt* attempt = nullptr;
    /// Set while a question is open, for the marks on what has been picked.
    const Quiz* quiz = nullptr;
    Reveal reveal;
    Overlays overlays;
    Hover hover;
    /// The values that the line being pointed at has among the lightest solutions.
    std::optional<std::pair<double, double>> freeRange;
    /// Every shape bears the name of its row in the LP, and its price.
    bool rowNames = false;
    /// The spacing of the snap grid, or 0 for none.
    double gridStep = 0;
    /// Whether the axes have numbers, in what room the lines' numbers leave.
    bool coordinates = true;
    /// Each shape bears its number from 1 in place of its label, however crowded it is.
    bool numbered = false;
    /// Whether this is the canvas. There shapes may reach beyond the plot, so the surround covers them, and the margins
    /// are drawn even while they are empty.
    bool covered = false;
    /// Only the shapes of the net whose viewpoint it has.
    bool alone = false;

    /// Then `addChart` draws it, in place of `addPlot` and `addSurround`.
    bool showsChart() const { return reveal.chart != Chart::None && solved != nullptr && !stale; }
};

/// The picture of a drawing at someone's place in its lesson, by default the result. Every picture of a rounding is
/// made here. `answer` is null while there is none. The arguments must outlive the picture.
Picture pictureOf(const Drawing& drawing, const Resolved* answer, const Overlays& overlays,
                  const Progress* progress = nullptr);

/// The grid, the shapes and the lines. Some of it reaches a little beyond the plot.
void addPlot(Scene& scene, const Picture& picture, const PictureLayout& layout, const Viewport& viewport,
             const Theme& theme);
/// The margins, the corner, the lines' numbers and the legend, over whatever reached beyond the plot.
void addSurround(Scene& scene, const Picture& picture, const PictureLayout& layout, const Viewport& viewport,
                 const Theme& theme);

} // namespace stablab
