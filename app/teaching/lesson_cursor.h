#pragma once

#include "app/teaching/captions.h"

namespace stablab {

/// A lesson and someone's place in it. The place outlasts the lesson, even one that has no such step.
class LessonCursor {
public:
    /// With no rounding the lesson only says that it is being solved.
    void tell(const SolvedLp* solved, const Rounding* rounding, const Captions& captions);
    const Lesson& lesson() const { return lesson_; }

    const LessonPlace& place() const { return place_; }
    void setPlace(const LessonPlace& place) { place_ = place; }
    int index() const { return lesson_.indexOf(place_); }
    const Step& step() const { return lesson_.steps[index()]; }
    int last() const { return static_cast<int>(lesson_.steps.size()) - 1; }
    /// Or to the nearest step that there is.
    void goTo(int index) { place_ = lesson_.steps[std::clamp(index, 0, last())].place; }

private:
    static Lesson waiting() { return {{Step{.title = "Solving…", .reveal = Reveal::nothing()}}}; }

    Lesson lesson_ = waiting();
    LessonPlace place_;
};

} // namespace stablab
