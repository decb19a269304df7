#pragma once

#include "app/model/editing/deck.h"
#include "app/model/solving/session.h"
#include "app/teaching/frames.h"

namespace stablab {

/// Page Down and Page Up: goes through the frames of the slide on show, and on into its neighbours.
class Stepper : public QObject {
public:
    explicit Stepper(Session& session);

    /// Moves one frame forward (+1) or back (−1). A call made while the slide is being solved is queued.
    void advance(int direction);
    /// Goes to the first (+1) or last (−1) frame of `slide`, if that slide exists.
    void arriveAt(int slide, int direction);
    /// Goes to the current slide's first frame that does not ask the audience for lines.
    void rewind();
    /// The frames of the slide on show. A drawing that is not part of a lecture leaves out the background.
    std::vector<Frame> frames() const;
    /// The frame of this slide that a press would show, or nothing if the press would leave the slide.
    std::optional<Frame> frameAhead(int direction) const;
    bool atEnd() const;

private:
    bool mustWait() const;

    Deck& deck_;
    Session& session_;

    int waitingPresses_ = 0;
};

} // namespace stablab
