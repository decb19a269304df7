#pragma once

#include "app/files/phrases.h"

#include <QStringList>

namespace stablab {

/// "shape 7". People count from 1.
QString shapeName(ShapeId shape);
QString lineName(const Incidence& incidence, LineRef line);

/// The shape's constraint with its numbers: "3/8 + 5/8 = 1".
QString constraintText(const SolvedLp& solved, ShapeId shape);

/// Sentences for the card that appears under the pointer. The first is the heading.
QStringList explainShape(const SolvedLp& solved, const Rounding& rounding, ShapeId shape);
QStringList explainLine(const SolvedLp& solved, const Rounding& rounding, LineRef line);

/// What holds of the cost at the answer's thresholds, and what only at the best ones.
QString guaranteeNote(const SolvedLp& solved, const Rounding& rounding);

} // namespace stablab
