#include "app/teaching/trial.h"

namespace stablab {

void Trial::follow(const Drawing& drawing) {
    attempt_ = Attempt(drawing, drawing.info.attempt.lines);
    hint_.clear();
}

void Trial::askForHint(const SolvedLp& solved, const Rounding& rounding, const Optimum* optimum) {
    hint_ = hintFor(solved, attempt_,
                    optimum != nullptr ? *optimum : optimumFromRounding(solved.relaxation(), rounding), ++hintsGiven_);
}

Step Trial::step(const SolvedLp& solved, const Rounding& rounding, const Optimum* optimum) const {
    if (comparing_)
        return comparisonStep(solved, attempt_, rounding, optimum);
    Step step = attemptStep(solved, attempt_);
    step.remark = hint_;
    return step;
}

} // namespace stablab
