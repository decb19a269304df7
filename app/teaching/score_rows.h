#pragma once

#include "app/teaching/resolve.h"

namespace stablab {

/// One line of the score, in plain words.
struct ScoreRow {
    enum class Kind { Fractional, Pinned, Optimum, Rounding, Mean, Bound };
    Kind kind;
    QString name;
    /// Empty while the lesson has not come to it, and "…" or "?" while it is not known.
    QString text;
    /// The length of its bar, or 0 for none.
    double value = 0;
    /// For the rounding, the part of the value that is the cost of vertical lines.
    double vertical = 0;
    /// Whether the lines miss a shape.
    bool fails = false;
};

/// The rows are the same at every step, but for the weight of a dearer solution. A row whose number a later step shows
/// is blank. `answer` may be null.
std::vector<ScoreRow> scoreRowsOf(const Resolved* answer, const Reveal& reveal, bool searchingOptimum = false);

/// What the window says at the result: how good the lines are, and what to try next.
QString invitationAt(const Resolved& answer);

} // namespace stablab
