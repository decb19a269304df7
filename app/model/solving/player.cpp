#include "app/model/solving/player.h"

#include <cmath>

namespace stablab {

Player::Player(Session& session, Stepper& stepper) : session_(session), stepper_(stepper) {
    setSpeed(1);
    sweepTimer_.setInterval(25);
    connect(&playTimer_, &QTimer::timeout, this, &Player::advance);
    connect(&sweepTimer_, &QTimer::timeout, this, &Player::sweep);
    connect(&session, &Session::answerChanged, this, [this] {
        if (sweeping() && (!session_.answer() || session_.answer()->choices != swept_))
            setSweeping(false);
    });
    connect(&session.document(), &Document::wasReset, this, &Player::stop);
}

void Player::stop() {
    setPlaying(false);
    setSweeping(false);
}

void Player::setPlaying(bool playing) {
    if (playing && (session_.stepIndex() == session_.lesson().result || !stepper_.frameAhead(1)))
        stepper_.rewind();
    if (playing)
        playTimer_.start();
    else
        playTimer_.stop();
    emit changed();
}

void Player::setSweeping(bool sweeping) {
    sweepTau_ = 0.01;
    sweepClock_.start();
    if (sweeping && session_.answer() && session_.answer()->freedom != Freedom::None) {
        swept_ = session_.answer()->choices;
        sweepTimer_.start();
    } else {
        sweepTimer_.stop();
    }
    emit changed();
}

void Player::setSpeed(double speed) {
    constexpr double millisecondsPerStep = 7000;
    speed_ = speed;
    playTimer_.setInterval(static_cast<int>(millisecondsPerStep / speed));
}

void Player::advance() {
    if (session_.question() != nullptr || session_.stale()) // It waits for the answer.
        return;
    if (stepper_.frameAhead(1))
        stepper_.advance(1);
    if (!stepper_.frameAhead(1))
        setPlaying(false);
}

void Player::sweep() {
    constexpr double millisecondsPerSweep = 9000;
    sweepTau_ += speed_ * static_cast<double>(sweepClock_.restart()) / millisecondsPerSweep;
    const Resolved& now = *session_.answer();
    swept_ = withThreshold(now, now.freedom == Freedom::OnlyY ? Axis::Y : Axis::X,
                           std::min(0.99, std::round(100 * sweepTau_) / 100));
    session_.deck().choose(swept_, session_.deck().slide().view().overlays);
    if (sweepTau_ >= 0.99)
        setSweeping(false);
}

} // namespace stablab
