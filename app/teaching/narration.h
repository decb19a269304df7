#pragma once

#include "app/teaching/explain.h"
#include "app/teaching/formula.h"
#include "app/teaching/method_wording.h"
#include "app/teaching/step.h"
#include "solver/exact/optimum.h"

#include <functional>

namespace stablab {

/// A lesson in the making, for the files that tell its parts. Each step adds to what the one before it revealed.
struct Narration {
    /// The lines of the pseudocode.
    enum CodeLine { NoCode = -1, FindCandidates, SolveLp, ChooseThresholds, Round, BuildNets, Return };

    Narration(const SolvedLp& solvedLp, const Rounding& told);

    Step& add(const LessonPlace& place, const QString& title, const QString& caption, QStringList more,
              CodeLine codeLine = NoCode);
    /// The shape that makes the best example: the first with the highest positive score.
    std::optional<ShapeId> example(const std::function<double(ShapeId)>& score) const;
    /// A shape that needs both axes and gets no more than it needs, if there is one.
    std::optional<ShapeId> sharedShape() const;
    /// The number of shapes that the thresholds leave to the nets.
    qsizetype leftForNets() const {
        return std::ssize(rounding.plan.x.netShapes) + std::ssize(rounding.plan.y.netShapes);
    }
    /// "1.935" or "e/(e−1) ≈ 1.582".
    QString ratio() const;
    /// "x_i" or "y_j".
    static QString variable(Axis axis) { return byAxis(axis, "x_i", "y_j"); }
    /// One direction's part of the LP's objective: "∑ x_i", or with weights "∑ w_i x_i".
    QString total(Axis axis) const { return (weighted ? byAxis(axis, "∑ w_i ", "∑ w_j ") : "∑ ") + variable(axis); }
    /// The whole objective, in its colours.
    QString objective() const { return tinted(Axis::X, total(Axis::X)) + " + " + tinted(Axis::Y, total(Axis::Y)); }
    /// What a formula calls the quantity that is minimised.
    QString measure() const { return weighted ? "cost" : "lines"; }
    /// "τx = 0.50".
    QString tau(Axis axis) const { return thresholdOf(rounding, axis); }

    const SolvedLp& solved;
    const Incidence& incidence;
    const LpSolution& lp;
    const Rounding& rounding;
    const Method& method;
    MethodWording wording;
    LpWords words;
    Freedom freedom;
    /// Whether some line has a weight other than 1.
    bool weighted;
    Reveal reveal = Reveal::nothing();
    Lesson lesson;
};

// The parts of a lesson, in order. Each is in tell_PART.cpp.
void tellProblem(Narration& story);
void tellLp(Narration& story);
void tellRounding(Narration& story);
void tellNets(Narration& story);
void tellResult(Narration& story);
/// `optimum` is null unless it is proven.
void tellGap(Narration& story, const Optimum* optimum);

} // namespace stablab
