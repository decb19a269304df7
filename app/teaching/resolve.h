#pragma once

#include "app/teaching/captions.h"
#include "app/teaching/score.h"
#include "solver/rounding/cost_map.h"

namespace stablab {

/// All that follows from the choices made for one drawing. It never changes, so threads may share it.
struct Resolved {
    // What it was resolved from.
    RoundingChoices choices;
    Captions captions;
    std::shared_ptr<const SolvedLp> solved;
    /// The cheapest known lines, proven or not. Null if nobody has looked for them.
    std::shared_ptr<const Optimum> optimum;
    /// The method's cost at all thresholds. Null while it is being worked out.
    std::shared_ptr<const CostMap> costs;

    /// It names the method that applies, and the thresholds after linking.
    Rounding rounding;
    Freedom freedom = Freedom::None;
    bool linked = false;
    /// All the steps, with the lecturer's captions.
    Lesson lesson;

    const Method& method() const { return *rounding.method; }
    const Optimum* provenOptimum() const { return optimum && optimum->proven ? optimum.get() : nullptr; }
    Score score() const { return {solved->lp, rounding, provenOptimum()}; }
    OutcomeMarks marks() const { return {*solved, rounding}; }
};

/// The window, the speaker's console, the thumbnails and every export call this function, so they cannot disagree.
/// Throws SolverError.
Resolved resolve(const RoundingChoices& choices, const Captions& captions, std::shared_ptr<const SolvedLp> solved,
                 std::shared_ptr<const Optimum> optimum = nullptr, std::shared_ptr<const CostMap> costs = nullptr);

/// The cost map to give to `resolve` with these choices.
std::shared_ptr<const CostMap> costMapFor(const RoundingChoices& choices, const SolvedLp& solved,
                                          const Stop& stop = {});
/// The method that is chosen, if it applies, and otherwise the default.
const Method& methodOf(const RoundingChoices& choices, const Incidence& incidence);

} // namespace stablab
