#pragma once

#include "solver/rounding/solved_lp.h"

#include <QString>

namespace stablab {

/// What the lesson says differently for each method. The rest is worded from the trace.
/// In the texts, {τ} is the threshold of a method with just one, {along} is the direction of the lines that it applies
/// to, and {across} is the other direction.
struct MethodWording {
    const char* name;
    const char* title;
    const char* source;
    /// What the thresholds do, in a sentence.
    const char* thresholds;
    /// The three middle lines of the pseudocode.
    const char* codeChoose;
    const char* codeRound;
    const char* codeNets;
};

/// A method with no wording of its own gets a general one.
MethodWording wordingOf(const Method& method);
QString fillIn(const char* text, const Method& method, Kind kind);

/// A sentence on why the method cannot be used on these shapes.
QString whyNotApplicable(const Method& method, const Incidence& incidence);
/// "1.935", "29/15" or "e/(e−1)".
QString guaranteeText(double ratio);

} // namespace stablab
