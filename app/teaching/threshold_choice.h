#pragma once

#include "app/files/view_state.h"
#include "solver/rounding/outcomes.h"
#include "solver/rounding/solved_lp.h"

namespace stablab {

/// The method and the thresholds that someone has chosen, and the rounding that they give for one LP solution.
class ThresholdChoice {
public:
    /// The choices stay. Null means that there is no solution yet.
    void setSolved(std::shared_ptr<const SolvedLp> solved);
    const std::shared_ptr<const SolvedLp>& solved() const { return solved_; }
    /// Null with no solution, and if rounding failed.
    const Rounding* rounding() const { return rounding_ ? &*rounding_ : nullptr; }
    const QString& failure() const { return failure_; }

    const RoundingChoices& choices() const { return choices_; }
    void restore(const RoundingChoices& choices);

    /// Null for the default of the drawing's kind, which is also used while the chosen method does not apply.
    const Method* chosenMethod() const { return findMethod(choices_.method.toStdString()); }
    void chooseMethod(const Method* method);
    const Method& method() const { return rounding_ ? *rounding_->method : halfMethod(); }
    Freedom freedom() const { return rounding_ ? method().freedom(solved_->incidence().kind) : Freedom::None; }

    /// Moves the other one too if they are linked.
    void setThreshold(Axis axis, double tau);
    /// Undoes the link unless they obey it.
    void setThresholds(Thresholds tau, ThresholdOrigin origin = ThresholdOrigin::Given);
    /// To the next outcome up (+1) or down (−1).
    void stepThreshold(Axis axis, int direction);
    /// The outcomes along one slider, as the link stands.
    const Cells& cells(Axis axis) const { return cells_[axis]; }
    bool followsBest() const { return !choices_.tau.x && !choices_.tau.y; }
    void followBest();
    /// `uniform` is a random number from 0 to 1.
    void draw(double uniform);
    bool canLink() const { return method().partner(0.5).has_value(); }
    bool linked() const { return canLink() && choices_.linked.value_or(freedom() == Freedom::Complementary); }
    void setLinked(bool linked);
    void setPrune(bool prune);
    void setBetterDraws(bool better) { choices_.betterDraws = better; }

private:
    void round();

    RoundingChoices choices_;
    ThresholdOrigin origin_ = ThresholdOrigin::Given;
    std::shared_ptr<const SolvedLp> solved_;
    std::optional<Rounding> rounding_;
    QString failure_;
    PerAxis<Cells> cells_;
    /// The method and the link that `cells_` were made for.
    std::pair<const Method*, bool> cellsKey_;
};

} // namespace stablab
