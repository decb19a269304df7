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
    const Drawing* drawing = nullptr;
    /// Both or neither.
    const SolvedLp* solved = nullptr;
    const Rounding* rounding = nullptr;
    /// They belong to an earlier drawing, so their lines are only hinted at and say nothing of the shapes.
    bool stale = false;
    const LineSet* optimum = nullptr;
    const Attempt* attempt = nullptr;
    /// Set while a question is open, for the marks on what has been picked.
    const Quiz* quiz = nullptr;
    Reveal reveal;
    Overlays overlays;
    Hover hover;
    /// The spacing of the snap grid, or 0 for none.
    double gridStep = 0;
    /// Each shape bears its number from 1 in place of its label, however crowded it is.
    bool numbered = false;
    /// Whether shapes may reach beyond the plot, so that the surround has to cover them. In an export they never do.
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

/// What there is room to draw of the shapes in view. The legend explains no more than that.
struct ShapeDetail {
    bool tints = true;
    bool forcingMarks = true;
    /// Whether some segments of one line are drawn apart.
    bool sideBySide = false;
};

/// The grid, the lines and the shapes. Some of it reaches a little beyond the plot.
ShapeDetail addPlot(Scene& scene, const Picture& picture, const PictureLayout& layout, const Viewport& viewport,
                    const Theme& theme);
/// The margins, the axes' numbers and the legend, over whatever reached beyond the plot.
void addSurround(Scene& scene, const Picture& picture, const PictureLayout& layout, const Viewport& viewport,
                 const Theme& theme, ShapeDetail detail);

} // namespace stablab
