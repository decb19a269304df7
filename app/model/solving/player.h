#pragma once

#include "app/model/solving/session.h"

#include <QElapsedTimer>

namespace stablab {

/// What runs by itself: the lesson, a step at a time, and the sweep of a threshold.
class Player : public QObject {
    Q_OBJECT
public:
    explicit Player(Session& session);

    bool playing() const { return playTimer_.isActive(); }
    /// From the last step it starts over.
    void setPlaying(bool playing);
    bool sweeping() const { return sweepTimer_.isActive(); }
    /// Moves τx, or the one threshold there is, from near 0 to near 1. Touching the thresholds ends it.
    void setSweeping(bool sweeping);
    /// 1 is the normal speed.
    void setSpeed(double speed);

signals:
    void changed();

private:
    void advance();
    void sweep();

    Session& session_;
    double speed_ = 1;
    QTimer playTimer_;
    QTimer sweepTimer_;
    QElapsedTimer sweepClock_;
    double sweepTau_ = 0;
    bool ownMove_ = false;
};

} // namespace stablab
