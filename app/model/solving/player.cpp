#include "app/model/solving/player.h"

#include <cmath>

namespace stablab {

Player::Player(Session& session) : session_(session) {
    setSpeed(1);
    sweepTimer_.setInterval(25);
    connect(&playTimer_, &QTimer::timeout, this, &Player::advance);
    connect(&sweepTimer_, &QTimer::timeout, this, &Player::sweep);
    connect(&session, &Session::thresholdsTouched, this, [this] {
        if (!ownMove_ && sweeping())
            setSweeping(false);
    });
    connect(&session.document(), &Document::wasReset, this, [this] { setPlaying(false); });
}

void Player::setPlaying(bool playing) {
    if (playing && (session_.stepIndex() == session_.lesson().result ||
                    session_.stepIndex() + 1 == std::ssize(session_.lesson().steps)))
        session_.goToStep(0);
    if (playing)
        playTimer_.start();
    else
        playTimer_.stop();
    emit changed();
}

void Player::setSweeping(bool sweeping) {
    sweepTau_ = 0.01;
    sweepClock_.start();
    if (sweeping && session_.choice().freedom() != Freedom::None)
        sweepTimer_.start();
    else
        sweepTimer_.stop();
    emit changed();
}

void Player::setSpeed(double speed) {
    constexpr double millisecondsPerStep = 7000;
    speed_ = speed;
    playTimer_.setInterval(static_cast<int>(millisecondsPerStep / speed));
}

void Player::advance() {
    if (session_.question() != nullptr) // It waits for the answer.
        return;
    session_.goToStep(session_.stepIndex() + 1);
    if (session_.stepIndex() + 1 == std::ssize(session_.lesson().steps))
        setPlaying(false);
}

void Player::sweep() {
    constexpr double millisecondsPerSweep = 9000;
    sweepTau_ += speed_ * static_cast<double>(sweepClock_.restart()) / millisecondsPerSweep;
    ownMove_ = true;
    session_.setThreshold(session_.choice().freedom() == Freedom::OnlyY ? Axis::Y : Axis::X,
                          std::min(0.99, std::round(100 * sweepTau_) / 100));
    ownMove_ = false;
    if (sweepTau_ >= 0.99)
        setSweeping(false);
}

} // namespace stablab
