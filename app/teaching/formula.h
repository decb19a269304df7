#pragma once

#include "geometry/axis.h"

#include <QString>

#include <optional>
#include <vector>

// The program's words and formulas are plain text that can be read aloud, and are set as mathematics by these rules:
// - A letter that stands alone is a variable. Its index follows it directly (τx, x12) or after an underscore (x_i).
// - In a line of a formula, a slash makes a fraction of its two neighbours, as in 3/8 or 1/(1 − τ).
// - In a line of a formula, a term in {braces} has the colour of all that is vertical, and one in [brackets] that of
//   all that is horizontal.
// resources/web/maths.js has the same rules.

namespace stablab {

struct ProsePart {
    QString text;
    bool variable = false;
    bool index = false;
};
std::vector<ProsePart> partsOfProse(const QString& text);

QString tinted(Axis axis, const QString& term);

struct FormulaTerm {
    QString text;
    std::optional<Axis> tint;
    /// If it is not empty, the term is a fraction and `text` is its numerator.
    QString denominator;
};
std::vector<FormulaTerm> termsOfFormula(const QString& line);
QString withoutTints(QString line);

} // namespace stablab
