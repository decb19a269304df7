#pragma once

#include "solver/rounding/solved_lp.h"

#include <QString>

namespace stablab {

/// What the lesson says differently for each method. The rest is worded from the trace.
/// The texts are for horizontal segments where that matters, and `wordingOf` has their twins for vertical ones.
struct MethodWording {
    const char* name;
    const char* title;
    const char* authors;
    const char* source;
    /// What the thresholds do, in a sentence.
    const char* thresholds;
    /// The three middle lines of the pseudocode.
    const char* codeChoose;
    const char* codeRound;
    const char* codeNets;
};

/// A method with no wording of its own gets a general one.
MethodWording wordingOf(const Method& method, Kind kind = Kind::HorizontalSegments);

/// A sentence on why the method cannot be used on these shapes.
QString whyNotApplicable(const Method& method, const Incidence& incidence);
/// The drawings for which the method's guarantee on this one is proven, as in "any drawing of segments".
QString scopeOf(const Method& method, const Incidence& incidence);
/// "1.935", "29/15" or "e/(e−1)".
QString guaranteeText(double ratio);

} // namespace stablab
