#pragma once

#include "app/model/solving/session.h"

namespace stablab {

/// What one threshold's slider and number box show and set.
class ThresholdBinding {
public:
    enum class Shows {
        /// The thresholds of the rounding.
        TheRounding,
        /// The one pair that is on screen. In a proof that has thresholds of its own, that is the proof's pair.
        ThePicture,
    };

    ThresholdBinding(Session& session, Axis axis, Shows shows) : session_(session), axis_(axis), shows_(shows) {}

    Session& session() const { return session_; }
    Axis axis() const { return axis_; }
    /// Nothing if the threshold plays no part in what is on screen. The controls are then disabled.
    std::optional<double> value() const;
    void set(double tau) const;
    /// To the next outcome up (+1) or down (−1).
    void step(int direction) const;
    /// The stretches within which the outcome stays the same.
    Cells outcomes() const;

private:
    /// The index of the step's knob that is this threshold, if it has one.
    std::optional<int> knob() const;
    void showTheEffect() const;

    Session& session_;
    Axis axis_;
    Shows shows_;
};

} // namespace stablab
