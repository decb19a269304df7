#include "app/teaching/marking/suspicions.h"

#include "app/files/disk.h"
#include "app/files/homework/names.h"

#include <QSet>

#include <algorithm>

namespace stablab {
namespace {

/// A site may know more names of a student than they type, or fewer.
bool isSendersName(const QString& typedName, const Sender& sender) {
    const QString site = nameWords(sender.name).join(QString());
    const QStringList typed = nameWords(typedName);
    const auto known = std::ranges::count_if(typed, [&](const QString& word) { return site.contains(word); });
    return known >= std::min<qsizetype>(typed.size(), 2) || areAlike(typedName, sender.name);
}

/// If several senders have answers and not one bears its sender's name, the site's names are those of groups, or
/// stand-ins for blind marking.
bool sitesNamesArePeople(const std::vector<Submission>& submissions) {
    QSet<QString> senders;
    for (const Submission& one : submissions)
        if (!one.sender.name.isEmpty() && !one.answer.student.isEmpty()) {
            if (isSendersName(one.answer.student, one.sender))
                return true;
            senders << one.sender.key();
        }
    return senders.size() < 2;
}

QStringList doubtsAbout(const Answer& answer, const Mark& mark, bool namesArePeople) {
    QStringList doubts;
    if (answer.lines == LinePositions())
        doubts << "it is blank: it has no line";
    const bool person = namesArePeople && mark.sender.kind == Sender::Kind::Person && !mark.sender.name.isEmpty();
    const QString& chooser = !answer.variantName.isEmpty() ? answer.variantName
                             : person                      ? mark.student
                                                           : answer.student;
    if (mark.copy.variantCount > 0 && !nameWords(chooser).isEmpty())
        if (const int due = variantFor(chooser, mark.copy.variantCount) + 1; due != mark.copy.variant)
            doubts << (mark.copy.variant > 0 ? QString("it answers variant %1").arg(mark.copy.variant)
                                             : "it answers the task's own drawing") +
                          QString(R"(, but the name "%1" gets variant %2)").arg(chooser, QString::number(due));
    if (!answer.variantName.isEmpty() && !areAlike(answer.variantName, answer.student))
        doubts << QString(R"(it was begun under the name "%1")").arg(answer.variantName);
    if (person && !isSendersName(mark.student, mark.sender))
        doubts << QString(R"(it bears the name "%1", but was handed in by "%2")").arg(mark.student, mark.sender.name);
    return doubts;
}

/// The site's number says who is who. Without one, and within a group, the name in the answer does. It is empty if
/// nothing says.
QString studentKeyOf(const Mark& mark) {
    QStringList words = nameWords(mark.student);
    words.sort();
    return mark.sender.number.isEmpty() || mark.sender.kind == Sender::Kind::Group ? mark.sender.key() + words.join(' ')
                                                                                   : mark.sender.key();
}

/// `own` are all the marks of one student.
void warnOfSecondAndMissingAnswers(const QStringList& tasks, const std::vector<Mark*>& own) {
    QStringList missing = tasks;
    for (Mark* mark : own) {
        missing.removeAll(mark->copy.task);
        const auto twin = std::ranges::find_if(own, [&](const Mark* other) {
            return other != mark && other->attempt && other->copy.task == mark->copy.task;
        });
        if (mark->attempt && twin != own.end())
            mark->warnings << "two answers to this task are from one student; the other is " +
                                  displayName((*twin)->file);
    }
    if (!missing.isEmpty() && missing.size() < tasks.size())
        own.front()->warnings << "this student has handed in no answer to " + missing.join(", ");
}

} // namespace

void addSuspicions(const std::vector<TaskCopy>& copies, const std::vector<Submission>& submissions,
                   std::vector<Mark>& marks) {
    const bool namesArePeople = sitesNamesArePeople(submissions);
    std::map<QString, std::vector<Mark*>> byStudent;
    for (std::size_t index = 0; index < marks.size(); ++index) {
        if (marks[index].attempt)
            marks[index].warnings << doubtsAbout(submissions[index].answer, marks[index], namesArePeople);
        byStudent[studentKeyOf(marks[index])].push_back(&marks[index]);
    }
    byStudent.erase(QString());
    QStringList tasks;
    for (const TaskCopy& copy : copies)
        if (copy.variant == 0)
            tasks << copy.task;
    for (const auto& [student, own] : byStudent)
        warnOfSecondAndMissingAnswers(tasks, own);
}

} // namespace stablab
