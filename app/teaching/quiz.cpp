#include "app/teaching/quiz.h"

#include <algorithm>

namespace stablab {

void Quiz::ask(int step, std::optional<Question> question) {
    step_ = step;
    question_ = outcomes_.contains(step) ? std::nullopt : std::move(question);
    picked_.clear();
    cursor_.reset();
    feedback_.clear();
}

void Quiz::pick(int choice) {
    const std::vector<Choice>& choices = question_->choices;
    if (std::ranges::count(picked_, choice) == 0)
        picked_.push_back(choice);
    const auto found = std::ranges::count_if(picked_, [&](int index) { return choices[index].right; });
    const bool complete = found == std::ranges::count_if(choices, &Choice::right);
    lastWasRight_ = choices[choice].right;
    feedback_ = QString(!lastWasRight_ ? "No. %1"
                        : complete     ? "Right. %1"
                                       : "Right. %1 There is more.")
                    .arg(choices[choice].feedback);
    if (!complete)
        return;
    outcomes_[step_] = found == std::ssize(picked_) ? Outcome::Right : Outcome::AfterMistakes;
    question_.reset();
}

void Quiz::skip() {
    outcomes_[step_] = Outcome::Skipped;
    question_.reset();
    feedback_.clear();
}

void Quiz::moveCursor(int direction) {
    const int count = static_cast<int>(question_->choices.size());
    cursor_ = (cursor_.value_or(direction > 0 ? -1 : 0) + direction + count) % count;
}

QString Quiz::score() const {
    const auto count = [&](Outcome outcome) {
        return std::ranges::count_if(outcomes_, [&](const auto& entry) { return entry.second == outcome; });
    };
    if (outcomes_.empty())
        return {};
    return QString("Your score: %1 of %2 right at the first try, and %3 skipped.")
        .arg(count(Outcome::Right))
        .arg(outcomes_.size())
        .arg(count(Outcome::Skipped));
}

} // namespace stablab
