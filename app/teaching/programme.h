#pragma once

#include "solver/rounding/solved_lp.h"

#include <QString>

// A drawing's own LP and its dual, written out. The variable of the vertical line i is xi and that of the horizontal
// line j is yj. Shape k has the row rk, and the dual variable pk.
namespace stablab {

/// "r3: x2 + x3 + y5 ≥ 1", with the tints of formula.h. Beyond `mostTerms`, a run of variables is shortened with "…".
QString primalRow(const Incidence& incidence, ShapeId shape, int mostTerms = 8);
/// "x2: p3 + p4 ≤ 1", shortened in the same way.
QString dualRow(const Incidence& incidence, LineRef line, int mostTerms = 8);

/// Says in whole sentences that the two objectives meet, or how far the pins keep them apart.
QString dualityNote(const SolvedLp& solved);

/// Both programmes in full, as two align* environments of amsmath that may break across pages. The pins are not part of
/// them.
QString programmeInLatex(const Incidence& incidence);

} // namespace stablab
