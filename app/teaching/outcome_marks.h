#pragma once

#include "solver/rounding/solved_lp.h"

#include <QString>

namespace stablab {

/// Checksums of what the steps of a lesson can quote. A lecturer's caption is saved with one, and is shown only while
/// the outcome still has it. They depend on the order of the lines and not on their positions, so that nudging a shape
/// keeps its captions.
class OutcomeMarks {
public:
    /// `solved` and `rounding` must outlive this object.
    OutcomeMarks(const SolvedLp& solved, const Rounding& rounding) : solved_(solved), rounding_(rounding) {}

    /// The checksum for the step with that `captionKey`: of the LP's values, and from the thresholds on also of the
    /// taken lines. The steps before the LP is solved have none.
    std::optional<double> of(const QString& key) const;
    /// Whether a caption that was saved with `mark`, by this or an earlier release, is about this outcome.
    bool accepts(const QString& key, double mark) const;

private:
    const SolvedLp& solved_;
    const Rounding& rounding_;
};

} // namespace stablab
