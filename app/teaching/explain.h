#pragma once

#include "app/files/phrases.h"

#include <QStringList>

namespace stablab {

/// "shape 7". People count from 1.
QString shapeName(ShapeId shape);
/// A line's position. In the lesson, x and y are kept for the sums x(r) and y(r), so a line is "at 3", not "x = 3".
QString placeText(const Rational& at);
/// "τx = 0.50".
QString thresholdOf(const Rounding& rounding, Axis axis);
/// "x(r) = 1/2", and "x(r) = 1/8 + 3/8 = 1/2".
QString sumOf(const SolvedLp& solved, Axis axis, ShapeId shape);
QString sumInFull(const SolvedLp& solved, Axis axis, ShapeId shape);
/// "ε = 1 − τy = 0.40": the least that each shape of a net has from that net's axis.
QString epsilonText(const Rounding& rounding, Freedom freedom, Axis axis);
/// "19/8": the LP weight that a net's bound charges.
QString netWeightText(const SolvedLp& solved, const Rounding& rounding, Axis axis);
/// "11/7 ÷ 0.55 ≈ 2.86": that bound.
QString netBoundText(const SolvedLp& solved, const Rounding& rounding, Axis axis);

/// A part of a rounding's cost, with what the bound allows for it.
struct BoundTerm {
    QString name;
    /// Nothing for the lines taken by threshold.
    std::optional<Axis> net;
    double cost = 0;
    double bound = 0;
};
std::vector<BoundTerm> termsOf(const Incidence& incidence, const Rounding& rounding);

/// The shape's constraint with its numbers: "3/8 + 5/8 = 1".
QString constraintText(const SolvedLp& solved, ShapeId shape);

/// Sentences for the card that appears under the pointer. The first is the heading.
QStringList explainShape(const SolvedLp& solved, const Rounding& rounding, ShapeId shape);
QStringList explainLine(const SolvedLp& solved, const Rounding& rounding, LineRef line);

/// "1.935 × LP ≈ 9.44".
QString guaranteedCostText(const SolvedLp& solved, const Method& method);
/// What holds of the cost at the answer's thresholds, and what only at the best ones.
QString guaranteeNote(const SolvedLp& solved, const Rounding& rounding);

/// What the picture shows the shapes of an axis's ε-net to be, such as "blue shapes" or "horizontal segments".
QString netShapesName(const Method& method, Axis axis);

} // namespace stablab
