#pragma once

#include "app/teaching/question.h"

#include <map>

namespace stablab {

/// Returns the feedback for picking `choice`.
QString verdictOn(const Choice& choice, bool lastOneWanted);
inline constexpr const char* quizScoreSentence = "Your score: %1 of %2 right at the first try, and %3 skipped.";

/// One student's way through the questions of one lesson.
class Quiz {
public:
    /// Makes the question of a step the open one, unless it has been answered or skipped before.
    void ask(int step, std::optional<Question> question);
    /// Null if none is open.
    const Question* question() const { return question_ ? &*question_ : nullptr; }

    /// Closes the question once all its right choices are picked.
    void pick(int choice);
    void skip();
    /// The choices picked so far for the open question, in order.
    const std::vector<int>& picked() const { return picked_; }
    /// The answer to the latest pick. It outlasts the question, until the next step.
    const QString& feedback() const { return feedback_; }
    bool lastWasRight() const { return lastWasRight_; }

    /// The choice that the keys have reached.
    std::optional<int> cursor() const { return cursor_; }
    void moveCursor(int direction);

    /// A sentence, or nothing if no question has been met.
    QString score() const;

private:
    enum class Outcome { Right, AfterMistakes, Skipped };

    std::map<int, Outcome> outcomes_;
    int step_ = 0;
    std::optional<Question> question_;
    std::vector<int> picked_;
    std::optional<int> cursor_;
    QString feedback_;
    bool lastWasRight_ = false;
};

} // namespace stablab
