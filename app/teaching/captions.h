#pragma once

#include "app/files/lecture.h"
#include "app/teaching/step.h"
#include "solver/rounding/solved_lp.h"

// A lecturer's caption may quote the numbers of its step, so it is shown only with the outcome that it was written for.

namespace stablab {

/// A checksum of what the steps of a lesson can say: the LP's value, and from the thresholds on the lines and their
/// cost.
struct OutcomeMarks {
    OutcomeMarks(const SolvedLp& solved, const Rounding& rounding);
    /// Of the step with that `captionKey`. Nothing for those before the LP is solved.
    std::optional<double> of(const QString& key) const;
    bool operator==(const OutcomeMarks&) const = default;

    double lp;
    double lines;
};

struct Captions {
    Captions() = default;
    explicit Captions(const Slide& slide) : texts(slide.captions), marks(slide.captionMarks) {}

    /// Gives each that has no mark that of this outcome.
    void bindTo(const OutcomeMarks& outcome);
    /// The keys of those that were written for another outcome.
    QStringList staleAt(const OutcomeMarks& outcome) const;
    /// Puts the others in place of the lesson's own, also for a step that it had left out.
    void applyTo(Lesson& lesson, const SolvedLp& solved, const Rounding& rounding) const;
    bool operator==(const Captions&) const = default;

    QMap<QString, QString> texts;
    QMap<QString, double> marks;
};

} // namespace stablab
