#pragma once

#include "solver/rounding/solved_lp.h"

#include <QString>

namespace stablab {

struct Narration;

/// What the lesson says differently for each method. The rest is worded from the trace.
struct MethodWording {
    QString title;
    QString authors;
    QString source;
    /// The drawings for which the guarantee on this one is proven, as in "any drawing of segments".
    QString scope;
    /// The caption that says what the thresholds do.
    QString thresholds;
    /// The three middle lines of the pseudocode.
    QString codeChoose;
    QString codeRound;
    QString codeNets;
    /// Adds the steps after the result, mostly from those in proof.h. It ends with `tellGuarantee`.
    void (*tellProof)(Narration&) = nullptr;
};

/// Each is in methods/NAME.cpp.
#define STABLAB_METHOD(name) MethodWording name##Wording(const Incidence& incidence);
#include "solver/rounding/methods.def"
#undef STABLAB_METHOD

MethodWording wordingOf(const Method& method, const Incidence& incidence = {});

/// A sentence on why the method cannot be used on these shapes.
QString whyNotApplicable(const Method& method, const Incidence& incidence);
/// "1.935", "29/15" or "e/(e−1)".
QString guaranteeText(double ratio);

} // namespace stablab
