#include "app/teaching/step.h"

#include <algorithm>

namespace stablab {

int rankOf(Phase phase) {
    return static_cast<int>(phase == Phase::Sort    ? Phase::Take
                            : phase == Phase::Cover ? Phase::Left
                            : phase == Phase::Cut   ? Phase::Expected
                                                    : phase);
}

bool comesBefore(const LessonPlace& a, const LessonPlace& b) {
    // Saved files name the steps of Expected by their indices, so the step Cut stands between its second and its third.
    const auto order = [](const LessonPlace& place) {
        return std::pair(rankOf(place.phase), place.phase == Phase::Cut ? 1.5 : place.index);
    };
    return order(a) < order(b);
}

Step Step::inFull() const {
    Step full = *this;
    if (!more.isEmpty()) {
        const QString details = std::exchange(full.more, {});
        full.caption = ownCaption ? details : caption + ' ' + details;
        full.ownCaption = false;
    }
    return full;
}

int Lesson::indexOf(const LessonPlace& place) const {
    int index = 0;
    const int last = static_cast<int>(steps.size()) - 1;
    while (index < last && rankOf(steps[index].place.phase) < rankOf(place.phase))
        ++index;
    while (index < last && rankOf(steps[index + 1].place.phase) == rankOf(place.phase) &&
           !comesBefore(place, steps[index + 1].place))
        ++index;
    return index;
}

bool Lesson::has(const LessonPlace& place) const {
    return std::ranges::count(steps, place, &Step::place) > 0;
}

int Lesson::skipPhase(int index, int direction) const {
    const int last = static_cast<int>(steps.size()) - 1;
    do
        index += direction;
    while (index > 0 && index < last && steps[index].place.index > 0);
    return std::clamp(index, 0, last);
}

} // namespace stablab
