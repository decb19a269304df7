#pragma once

#include "app/files/lecture.h"
#include "app/teaching/step.h"

namespace stablab {

/// What one press of Page Down shows of a slide's drawing.
struct Frame {
    /// In the drawing's whole lesson.
    int step = 0;
    /// Whether the audience is asked for lines there.
    bool asks = false;
    bool operator==(const Frame&) const = default;
};

/// Returns a slide's frames in order, at least one. The window, the speaker's console, the PDF and the web page all use
/// this list.
std::vector<Frame> framesOf(const Slide& slide, const Lesson& lesson);
/// The frame after (+1) or before (−1) `from`, which need not be one of them. Nothing means the neighbouring slide.
std::optional<Frame> frameBeside(const std::vector<Frame>& frames, Frame from, int direction);

/// The view in which a slide is reached going forward (+1) or back (−1). It needs no solution.
ViewState viewOnArrival(const Slide& slide, int direction);

/// Makes the slide show `steps`, which must be sorted and not empty. The whole lesson and the range from the LP to the
/// result are stored as modes, not as lists of steps, so they stay valid when the rounding changes.
void showOnly(Slide& slide, const Lesson& lesson, const std::vector<int>& steps);

/// Leaves one step for each frame.
void keepFrames(Lesson& lesson, const std::vector<Frame>& frames);

} // namespace stablab
