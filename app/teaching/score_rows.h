#pragma once

#include "app/teaching/resolve.h"

namespace stablab {

/// One line of the score, in plain words.
struct ScoreRow {
    enum class Kind { Fractional, Pinned, Optimum, Rounding, Reference, Mean, Bound };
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

/// Explains the number in a row of this kind.
QString meaningOf(ScoreRow::Kind kind);

/// The rows are the same at every step, but for the weight of a dearer solution. A row whose number a later step shows
/// is blank. `answer` may be null.
std::vector<ScoreRow> scoreRowsOf(const Resolved* answer, const Reveal& reveal, bool searchingOptimum = false);

/// Inserts the row of a rounding that is kept for comparison, below that of the rounding on show.
void addReferenceRow(std::vector<ScoreRow>& rows, const Rounding& reference);

/// What the window says at the result: how good the lines are, and what to try next.
QString invitationAt(const Resolved& answer);

} // namespace stablab
