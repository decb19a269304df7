#pragma once

#include "app/files/lecture.h"
#include "app/teaching/outcome_marks.h"
#include "app/teaching/step.h"
#include "solver/rounding/solved_lp.h"

namespace stablab {

/// A lecturer's own captions of one slide. A caption may quote the numbers of its step, so it is shown only with the
/// outcome that it was written for.
struct Captions {
    Captions() = default;
    explicit Captions(const Slide& slide) : texts(slide.script().captions), marks(slide.script().captionMarks) {}

    /// Gives this outcome's mark to each caption that has none yet.
    void bindTo(const OutcomeMarks& outcome);
    /// The keys of the captions that were written for another outcome.
    QStringList staleAt(const OutcomeMarks& outcome) const;
    /// Puts the other captions in place of the lesson's own. A caption brings back a step that the lesson left out.
    void applyTo(Lesson& lesson, const SolvedLp& solved, const Rounding& rounding) const;
    bool operator==(const Captions&) const = default;

    QMap<QString, QString> texts;
    QMap<QString, double> marks;
};

} // namespace stablab
