#include "app/teaching/step.h"

#include <algorithm>

namespace stablab {

const std::vector<QStringList>& lessonPhases() {
    static const std::vector<QStringList> order{
        {"shapes"},       {"method"},        {"candidates"}, {"program"},  {"lp"},       {"prices"}, {"thresholds"},
        {"take", "sort"}, {"left", "cover"}, {"net"},        {"net-x"},    {"net-y"},    {"prune"},  {"cost"},
        {"comb"},         {"bound"},         {"random"},     {"expected"}, {"guarantee"}};
    return order;
}

int Lesson::indexOf(const LessonPlace& place) const {
    const std::vector<QStringList>& order = lessonPhases();
    const auto rank = [&](const QString& phase) {
        return std::find_if(order.begin(), order.end(), [&](const QStringList& row) { return row.contains(phase); }) -
               order.begin();
    };
    if (rank(place.phase) == std::ssize(order))
        return result;
    int index = 0;
    const int last = static_cast<int>(steps.size()) - 1;
    while (index < last && rank(steps[index].place.phase) < rank(place.phase))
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
