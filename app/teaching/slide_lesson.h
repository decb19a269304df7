#pragma once

#include "app/teaching/captions.h"
#include "app/teaching/frames.h"
#include "solver/exact/optimum.h"
#include "solver/rounding/solved_lp.h"

namespace stablab {

/// The method that is chosen, if it applies, and otherwise the default.
const Method& methodOf(const RoundingChoices& choices, const Incidence& incidence);
/// The thresholds that a number from 0 to 1 draws, from the chosen distribution.
Thresholds drawnThresholds(const RoundingChoices& choices, const Method& method, Kind kind, double uniform);

/// The best solution that a bounded search in this process finds. Small drawings get a proven one.
Optimum quickOptimum(const SolvedLp& solved, const Stop& stop = {});

/// A slide's drawing, solved and rounded as its view says, with the steps that the slide shows.
struct SlideLesson {
    /// The slide must have a drawing. Throws SolverError.
    explicit SlideLesson(const Slide& slide, const Stop& stop = {});

    std::shared_ptr<const SolvedLp> solved;
    Rounding rounding;
    /// If the slide can show it, and it is proven.
    std::optional<Optimum> optimum;
    Lesson lesson;
};

} // namespace stablab
