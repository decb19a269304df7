#include "app/teaching/marking/marking.h"

#include "app/files/file_error.h"
#include "app/files/homework/names.h"
#include "app/files/homework/tasks.h"
#include "app/files/paths.h"
#include "app/teaching/marking/suspicions.h"

#include <QHash>

#include <set>

namespace stablab {
namespace {

/// Guesses the copy for an answer that names none: the copy that shares the most shapes with the answer. Ties go to the
/// copy with the largest fraction of its shapes stabbed.
const TaskCopy& likeliestCopy(const std::vector<TaskCopy>& copies, const Answer& answer, const QString& student) {
    const auto corners = [](const Shape& box) { return std::array{box.x.low, box.x.high, box.y.low, box.y.high}; };
    std::set<std::array<Rational, 4>> own;
    for (const Shape& shape : answer.shapes)
        own.insert(corners(shape));
    std::vector<std::tuple<std::ptrdiff_t, double, bool>> likeness;
    for (const TaskCopy& copy : copies) {
        const PerShape<DrawnShape>& shapes = copy.drawing->shapes;
        likeness.emplace_back(
            std::ranges::count_if(shapes, [&](const DrawnShape& shape) { return own.contains(corners(shape.box)); }),
            -static_cast<double>(Attempt(*copy.drawing, answer.lines).open.size()) / std::max(1, shapes.count()),
            copy.variant > 0 && copy.variant == variantFor(student, copy.variantCount) + 1);
    }
    return copies[std::ranges::max_element(likeness) - likeness.begin()];
}

Verdict verdictFor(const Attempt& attempt, const std::optional<Rational>& optimum) {
    if (attempt.notAllowed > 0)
        return Verdict::Invalid;
    if (!attempt.open.empty())
        return Verdict::Misses;
    return optimum && attempt.exactCost <= *optimum ? Verdict::Optimal : Verdict::Feasible;
}

} // namespace

const char* nameOf(Verdict verdict) {
    constexpr std::array names{"optimal", "feasible", "misses", "invalid", "unreadable"};
    return names[static_cast<std::size_t>(verdict)];
}

std::vector<TaskCopy> copiesOf(const Lecture& lecture, const QString& name) {
    const std::vector<Slide> tasks =
        lecture.count() == 1 && lecture.slides[0].showsDrawing() ? lecture.slides : taskSlidesOf(lecture);
    if (tasks.empty())
        throw FileError(name + ": there is no drawing in it");
    std::vector<TaskCopy> copies;
    for (std::size_t index = 0; index < tasks.size(); ++index) {
        const Slide& slide = tasks[index];
        QString title = ownTitleOf(slide);
        if (tasks.size() > 1 && (title.isEmpty() || std::ranges::count(tasks, title, ownTitleOf) > 1))
            title = QString("Task %1 %2").arg(QString::number(index + 1), title).trimmed();
        const int count = static_cast<int>(slide.variants().size());
        // Variants come first, since one may be the drawing itself.
        for (int variant = 1; variant <= count; ++variant)
            copies.push_back({title.isEmpty() ? name : title, variant, count, slide.variants()[variant - 1]});
        copies.push_back({title.isEmpty() ? name : title, 0, count, slide.drawing()});
    }
    return copies;
}

std::optional<Rational> LeastCosts::of(const TaskCopy& copy) {
    const auto [entry, isNew] = known_.try_emplace(copy.drawing.get());
    if (!isNew)
        return entry->second;
    const std::variant<LinePositions, QString> found = find_(*copy.drawing);
    if (const auto* lines = std::get_if<LinePositions>(&found))
        entry->second = Attempt(*copy.drawing, *lines).exactCost;
    else
        notices_ << QString("%1: the optimum is not proven, so no answer is marked as optimal: %2")
                        .arg(copy.variant > 0 ? copy.task + ", variant " + QString::number(copy.variant) : copy.task,
                             std::get<QString>(found));
    return entry->second;
}

std::vector<Mark> markAll(const std::vector<TaskCopy>& copies, const std::vector<Submission>& submissions,
                          LeastCosts& least) {
    QHash<QString, const TaskCopy*> byCode;
    for (const TaskCopy& copy : copies)
        if (const QString code = taskCode(*copy.drawing); !byCode.contains(code))
            byCode[code] = &copy;
    std::vector<Mark> marks;
    for (const Submission& submission : submissions) {
        const Answer& answer = submission.answer;
        Mark& mark = marks.emplace_back(Mark{readablePath(submission.path),
                                             answer.student.isEmpty() ? submission.sender.name : answer.student,
                                             submission.sender});
        const TaskCopy* copy = byCode.value(answer.task);
        if (!answer.fault.isEmpty()) {
            mark.copy = copy != nullptr ? *copy : TaskCopy();
            mark.warnings << answer.fault;
            continue;
        }
        const bool foreign = copy == nullptr && !answer.task.isEmpty();
        if (copy == nullptr)
            copy = &likeliestCopy(copies, answer, answer.variantName.isEmpty() ? mark.student : answer.variantName);
        if (foreign)
            mark.warnings << (copy->variantCount > 0 ? "it answers another task, or its drawing was changed"
                                                     : "it answers another task, or a variant of this one: to mark "
                                                       "variants, give the exported page as the task");
        mark.copy = *copy;
        mark.optimum = least.of(*copy);
        mark.attempt = Attempt(*copy->drawing, answer.lines);
        mark.verdict = verdictFor(*mark.attempt, mark.optimum);
    }
    addSuspicions(copies, submissions, marks);
    return marks;
}

} // namespace stablab
