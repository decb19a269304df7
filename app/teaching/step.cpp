#include "app/teaching/step.h"

#include <algorithm>

namespace stablab {

int rankOf(Phase phase) {
    return static_cast<int>(phase == Phase::Sort ? Phase::Take : phase == Phase::Cover ? Phase::Left : phase);
}

bool comesBefore(const LessonPlace& a, const LessonPlace& b) {
    return std::pair(rankOf(a.phase), a.index) < std::pair(rankOf(b.phase), b.index);
}

Step Step::inFull() const {
    Step full = *this;
    if (!more.isEmpty()) {
        full.caption = std::exchange(full.more, {});
        full.ownCaption = false;
    }
    return full;
}

int Lesson::indexOf(const LessonPlace& place) const {
    int index = 0;
    const int last = static_cast<int>(steps.size()) - 1;
    while (index < last && rankOf(steps[index].place.phase) < rankOf(place.phase))
        ++index;
    while (index < last && steps[index + 1].place.phase == place.phase && steps[index + 1].place.index <= place.index)
        ++index;
    return index;
}

int Lesson::skipPhase(int index, int direction) const {
    const int last = static_cast<int>(steps.size()) - 1;
    do
        index += direction;
    while (index > 0 && index < last && steps[index].place.index > 0);
    return std::clamp(index, 0, last);
}

} // namespace stablab
