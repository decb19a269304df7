#pragma once

#include "app/model/solving/stepper.h"

#include <QElapsedTimer>

namespace stablab {

/// The two animations that run on a timer: Play, which presses Next until the slide ends, and the sweep of a threshold.
class Player : public QObject {
    Q_OBJECT
public:
    Player(Session& session, Stepper& stepper);

    bool playing() const { return playTimer_.isActive(); }
    /// At the result or at the slide's last frame, it starts again from the first frame.
    void setPlaying(bool playing);
    bool sweeping() const { return sweepTimer_.isActive(); }
    /// Moves τx, or the one threshold there is, from near 0 to near 1. Touching the thresholds ends it.
    void setSweeping(bool sweeping);
    /// Stops both Play and the sweep.
    void stop();
    /// 1 is the normal speed.
    void setSpeed(double speed);

signals:
    void changed();

private:
    void advance();
    void sweep();

    Session& session_;
    Stepper& stepper_;
    double speed_ = 1;
    QTimer playTimer_;
    QTimer sweepTimer_;
    QElapsedTimer sweepClock_;
    double sweepTau_ = 0;
    /// The choices that the sweep made last. Any others are the user's, and end it.
    RoundingChoices swept_;
};

} // namespace stablab
