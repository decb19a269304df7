#pragma once

#include "geometry/axis.h"

#include <QString>

#include <optional>
#include <vector>

// In a line of a formula, a term in {braces} has the colour of all that is vertical, and one in [brackets] that of all
// that is horizontal.

namespace stablab {

QString tinted(Axis axis, const QString& term);

struct FormulaTerm {
    QString text;
    std::optional<Axis> tint;
};
std::vector<FormulaTerm> termsOfFormula(const QString& line);
QString withoutTints(QString line);

} // namespace stablab
