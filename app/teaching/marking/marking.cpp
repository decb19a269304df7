#include "app/teaching/marking/marking.h"

#include "app/files/disk.h"
#include "app/files/file_error.h"
#include "app/files/homework/tasks.h"
#include "app/files/paths.h"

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

QStringList doubtsAbout(const Submission& submission, const Mark& mark) {
    QStringList doubts;
    if (submission.answer->lines == LinePositions())
        doubts << "it is blank: it has no line";
    if (mark.copy.variantCount > 0 && !nameWords(mark.student).isEmpty())
        if (const int due = variantFor(mark.student, mark.copy.variantCount) + 1; due != mark.copy.variant)
            doubts << (mark.copy.variant > 0 ? QString("it answers variant %1").arg(mark.copy.variant)
                                             : "it answers the task's own drawing") +
                          QString(R"(, but the name "%1" gets variant %2)").arg(mark.student, QString::number(due));
    // A site may know more names of a student than they type, or fewer.
    const QString sender = nameWords(submission.sender.name).join(QString());
    const QStringList typed = nameWords(mark.student);
    const auto known = std::ranges::count_if(typed, [&](const QString& word) { return sender.contains(word); });
    if (!sender.isEmpty() && known < std::min<qsizetype>(typed.size(), 2))
        doubts << QString(R"(it bears the name "%1", but was handed in by "%2")")
                      .arg(mark.student, submission.sender.name);
    return doubts;
}

/// Warns of two answers to one task from one student, matched by name or by the course site's number.
void warnOfSecondAnswers(const std::vector<Submission>& submissions, std::vector<Mark>& marks) {
    std::map<std::pair<QString, QString>, std::vector<std::size_t>> byStudent;
    for (std::size_t index = 0; index < marks.size(); ++index) {
        QStringList words = nameWords(marks[index].student);
        words.sort();
        if (marks[index].attempt && !words.isEmpty())
            byStudent[{marks[index].copy.task, words.join(' ')}].push_back(index);
        if (const QString& number = submissions[index].sender.number; marks[index].attempt && !number.isEmpty())
            byStudent[{marks[index].copy.task, '#' + number}].push_back(index);
    }
    std::map<std::size_t, std::size_t> twins;
    for (const auto& [student, indices] : byStudent)
        for (std::size_t place = 0; indices.size() > 1 && place < indices.size(); ++place)
            twins[indices[place]] = indices[place == 0 ? 1 : 0];
    for (const auto& [index, twin] : twins)
        marks[index].warnings << "two answers to this task are from one student; the other is " +
                                     displayName(marks[twin].file);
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
        Mark& mark = marks.emplace_back(Mark{readablePath(submission.path), submission.sender.name});
        if (!submission.answer) {
            const QString prefix = displayName(submission.path) + ": ";
            mark.warnings << submission.fault.mid(submission.fault.startsWith(prefix) ? prefix.size() : 0);
            continue;
        }
        const Answer& answer = *submission.answer;
        if (!answer.student.isEmpty())
            mark.student = answer.student;
        const TaskCopy* copy = byCode.value(answer.task);
        if (copy == nullptr && !answer.task.isEmpty())
            mark.warnings << "it answers another task, or its drawing was changed";
        if (copy == nullptr)
            copy = &likeliestCopy(copies, answer, mark.student);
        mark.copy = *copy;
        mark.optimum = least.of(*copy);
        mark.attempt = Attempt(*copy->drawing, answer.lines);
        mark.verdict = verdictFor(*mark.attempt, mark.optimum);
        mark.warnings << doubtsAbout(submission, mark);
    }
    warnOfSecondAnswers(submissions, marks);
    return marks;
}

} // namespace stablab
