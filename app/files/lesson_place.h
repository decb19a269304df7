#pragma once

#include <QString>

#include <optional>

namespace stablab {

/// The steps of a lesson, in order. No lesson has them all.
enum class Phase {
    // clang-format off
    Shapes, Method, Candidates, Program, Lp, Dual, Prices, Tau, Take, Sort, Left, Cover, Net, NetX, NetY, Prune,
    Result, Gap, Strip, Comb, Bound, Pay, Random, Draws, Expected, Cut, Guarantee,
    // clang-format on
};

/// Returns the phase's name as it appears in files and in a web page's URL.
QString nameOf(Phase phase);
std::optional<Phase> phaseNamed(const QString& name);

/// A place in the lesson that stays meaningful when the drawing or the method changes.
struct LessonPlace {
    Phase phase = Phase::Result;
    /// The index among the steps of that phase.
    int index = 0;
    bool operator==(const LessonPlace&) const = default;
};

} // namespace stablab
