#include "app/teaching/captions.h"

namespace stablab {
void Captions::bindTo(const OutcomeMarks& outcome) {
    for (const QString& key : texts.keys())
        if (const std::optional<double> mark = marks.contains(key) ? std::nullopt : outcome.of(key))
            marks[key] = *mark;
}

QStringList Captions::staleAt(const OutcomeMarks& outcome) const {
    QStringList keys = texts.keys();
    keys.removeIf([&](const QString& key) { return !marks.contains(key) || outcome.accepts(key, marks[key]); });
    return keys;
}

void Captions::applyTo(Lesson& lesson, const SolvedLp& solved, const Rounding& rounding) const {
    if (texts.isEmpty())
        return;
    const QStringList stale = staleAt({solved, rounding});
    const auto hasOwn = [&](const Step& step) {
        return !texts.value(captionKey(step.place)).isEmpty() && !stale.contains(captionKey(step.place));
    };
    for (const Step& step : lesson.leftOut)
        if (hasOwn(step))
            lesson.steps.insert(std::ranges::upper_bound(lesson.steps, step.place, comesBefore, &Step::place), step);
    std::erase_if(lesson.leftOut, hasOwn);
    lesson.result = lesson.indexOf({Phase::Result});
    for (Step& step : lesson.steps)
        if (hasOwn(step)) {
            step.more = step.inFull().caption;
            step.caption = texts[captionKey(step.place)];
            step.formula.clear();
            step.ownCaption = true;
        }
}

} // namespace stablab
