#pragma once

#include "app/teaching/quiz.h"
#include "app/teaching/resolve.h"
#include "app/teaching/trial.h"

#include <map>

namespace stablab {

/// What the person at the screen is doing.
enum class Activity {
    Watching,
    /// Predict has asked a question.
    Answering,
    /// They place their own lines in Try It.
    Trying,
    /// Their own lines stand beside the answer.
    Comparing,
};

/// Where someone stands in a lesson. No change of it is an undo step.
struct Progress {
    /// It outlasts the lesson, even one that has no such step.
    LessonPlace place;
    /// Where the knobs of the step's chart have been dragged to, by their index.
    std::map<int, double> turnedKnobs;
    Quiz quiz;
    std::optional<Trial> trial;
    /// An earlier rounding of the same shapes, which is kept for comparison.
    std::shared_ptr<const Resolved> reference;

    Activity activity() const;
    /// Whether the user is to work something out, so that nothing may give it away.
    bool hidesAnswer() const { return activity() == Activity::Answering || activity() == Activity::Trying; }
    const Step& stepIn(const Lesson& lesson) const { return lesson.steps[lesson.indexOf(place)]; }
    std::vector<Knob> knobsIn(const Lesson& lesson) const;
    /// The words that go with the picture: of the step, the question or the attempt.
    Step words(const Resolved& answer, bool inFull) const;
};

} // namespace stablab
