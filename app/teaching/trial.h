#pragma once

#include "app/teaching/attempt_wording.h"

namespace stablab {

/// One go at "Try it yourself". The student's lines are part of the drawing, so they outlast it.
class Trial {
public:
    explicit Trial(const Drawing& drawing) : attempt_(drawing, drawing.info.attempt.lines) {}

    /// Checks the lines anew, and drops the hint, which was about the old ones.
    void follow(const Drawing& drawing);
    const Attempt& attempt() const { return attempt_; }

    /// Whether the lines stand beside the answer.
    bool comparing() const { return comparing_; }
    void setComparing(bool comparing) { comparing_ = comparing; }
    /// Each call gives more away. `optimum` is the best solution known, or null.
    void askForHint(const SolvedLp& solved, const Rounding& rounding, const Optimum* optimum);

    /// The words under the picture.
    Step step(const SolvedLp& solved, const Rounding& rounding, const Optimum* optimum) const;

private:
    Attempt attempt_;
    bool comparing_ = false;
    int hintsGiven_ = 0;
    QString hint_;
};

} // namespace stablab
