#include "app/teaching/progress.h"

namespace stablab {

Activity Progress::activity() const {
    if (trial)
        return trial->comparing() ? Activity::Comparing : Activity::Trying;
    return quiz.question() != nullptr ? Activity::Answering : Activity::Watching;
}

std::vector<Knob> Progress::knobsIn(const Lesson& lesson) const {
    std::vector<Knob> knobs = stepIn(lesson).reveal.knobs;
    for (const auto& [index, value] : turnedKnobs)
        if (index < std::ssize(knobs))
            knobs[index].value = knobs[index].allowed(value);
    return knobs;
}

Step Progress::words(const Resolved& answer, bool inFull) const {
    if (trial) {
        Step shown = trial->step(*answer.solved, answer.rounding, answer.optimum.get());
        const QString own = answer.captions.texts.value(captionKey({Phase::Shapes}));
        if (activity() == Activity::Trying && !own.isEmpty()) {
            shown.caption = own;
            shown.ownCaption = true;
        }
        return shown;
    }
    if (const Question* question = quiz.question())
        return {.title = "Predict",
                .caption = question->prompt,
                .remark = quiz.feedback(),
                .remarkTone = quiz.lastWasRight() ? Step::Tone::Praise : Step::Tone::Warning};
    const Step& step = stepIn(answer.lesson);
    Step shown = inFull ? step.inFull() : step;
    shown.remark = quiz.feedback();
    if (&step == &answer.lesson.steps.back()) {
        shown.remark = (shown.remark + ' ' + quiz.score()).trimmed();
        shown.remarkTone = Step::Tone::Plain;
    }
    return shown;
}

} // namespace stablab
