#pragma once

#include "app/teaching/attempt.h"
#include "app/teaching/reveal.h"
#include "solver/rounding/solved_lp.h"

#include <QStringList>

namespace stablab {

// A picture in words: for the exercise sheet, the web page's tables, and a screen reader in the window.

/// Its rows are made when they are asked for, from things that must outlive it. The first cell of each names the row.
struct WordTable {
    QString caption;
    QStringList heading;
    int count = 0;
    std::function<QStringList(int)> row;

    std::vector<QStringList> rows() const;
    /// "shape 3; x: 1 to 2; y: 3".
    QString sentence(int index) const;
};

/// With `solved`, also what each shape has from the LP.
WordTable shapeTable(const Drawing& drawing, const SolvedLp* solved = nullptr);
WordTable givenLineTable(const Drawing& drawing);
WordTable valueTable(const SolvedLp& solved);

/// "Still open: shapes 2, 5.", or "Every shape is stabbed."
QString openText(const std::vector<ShapeId>& open);
/// The lines that are taken by then, and what they leave open if the picture shows that. Empty before the first.
QString takenText(const SolvedLp& solved, const Rounding& rounding, const Reveal& reveal);
QString attemptText(const Attempt& attempt);

} // namespace stablab
