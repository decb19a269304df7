#pragma once

#include "app/files/homework/submissions.h"
#include "app/files/lecture.h"
#include "app/teaching/attempt.h"

#include <functional>
#include <map>
#include <variant>

namespace stablab {

enum class Verdict { Optimal, Feasible, Misses, Invalid, Unreadable };
const char* nameOf(Verdict verdict);

/// One drawing that may be answered: a task's own, or a variant of it.
struct TaskCopy {
    /// The task's title, which differs from that of any other task.
    QString task;
    /// From 1, or 0 for the task's own drawing.
    int variant = 0;
    int variantCount = 0;
    std::shared_ptr<const Drawing> drawing;
};
/// `name` stands in for the title of a lone task that has none. Throws FileError if there is no drawing.
std::vector<TaskCopy> copiesOf(const Lecture& lecture, const QString& name);

struct Mark {
    QString file;
    /// The name in the answer, or else the sender's.
    QString student;
    Sender sender;
    Verdict verdict = Verdict::Unreadable;
    /// The copy that the answer was checked against. `attempt` is empty if the answer is unreadable, and so
    /// is `copy` unless the answer still names it.
    TaskCopy copy;
    std::optional<Attempt> attempt;
    /// The optimal cost, or nullopt if it is not proven.
    std::optional<Rational> optimum;
    /// Warnings do not affect the verdict.
    QStringList warnings;
};

/// Finds the optimum of a copy once, and only if it is needed.
class LeastCosts {
public:
    /// Gives the cheapest lines, or why they are not proven.
    using Finder = std::function<std::variant<LinePositions, QString>(const Drawing&)>;
    explicit LeastCosts(Finder find) : find_(std::move(find)) {}

    std::optional<Rational> of(const TaskCopy& copy);
    /// One for each that is not proven.
    const QStringList& notices() const { return notices_; }

private:
    Finder find_;
    std::map<const Drawing*, std::optional<Rational>> known_;
    QStringList notices_;
};

/// A mark for each submission, in order.
std::vector<Mark> markAll(const std::vector<TaskCopy>& copies, const std::vector<Submission>& submissions,
                          LeastCosts& least);

} // namespace stablab
