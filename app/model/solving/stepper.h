#pragma once

#include "app/model/editing/deck.h"
#include "app/model/solving/session.h"
#include "app/teaching/frames.h"

namespace stablab {

/// Page Down and Page Up: goes through the frames of the slide on show, and on into its neighbours.
class Stepper : public QObject {
public:
    explicit Stepper(Session& session);

    /// A press that comes while the slide is being solved waits for that.
    void advance(int direction);
    /// To its first frame (+1) or its last (−1), if there is such a slide.
    void arriveAt(int slide, int direction);
    /// To the first frame of the slide on show.
    void rewind();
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
