#include "app/teaching/quiz.h"

#include <algorithm>

namespace stablab {

QString verdictOn(const Choice& choice, bool lastOneWanted) {
    return QString(!choice.right   ? "No. %1"
                   : lastOneWanted ? "Right. %1"
                                   : "Right. %1 There is more.")
        .arg(choice.feedback);
}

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
    feedback_ = verdictOn(choices[choice], complete);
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
    return QString(quizScoreSentence).arg(count(Outcome::Right)).arg(outcomes_.size()).arg(count(Outcome::Skipped));
}

} // namespace stablab
