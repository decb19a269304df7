#include "app/files/homework/submissions.h"

#include "app/files/disk.h"
#include "app/files/file_error.h"
#include "app/files/paths.h"

#include <QDir>
#include <QRegularExpression>
#include <QSet>

namespace stablab {
namespace {

/// The bool is true if the file is meant as an answer, even a damaged one.
std::pair<std::vector<Submission>, bool> submissionsIn(const QString& path) {
    try {
        std::vector<Submission> found;
        for (Answer& answer : readAnswers(readBytes(path), displayName(path)))
            found.push_back({path, senderOf(path), std::move(answer)});
        return {found, true};
    } catch (const FileError& error) {
        const QString prefix = displayName(path) + ": ";
        Answer unreadable; // GCC 12 crashes on a designated initializer here.
        unreadable.fault = error.message().mid(error.message().startsWith(prefix) ? prefix.size() : 0);
        return {{{path, senderOf(path), unreadable}}, path.endsWith(".stab", Qt::CaseInsensitive)};
    }
}

/// Whether the file was left by the operating system or by an earlier marking run, and not by a student.
bool isNoStudents(const QString& path) {
    static const QRegularExpression name(R"((?i)^(thumbs\.db|desktop\.ini|(.*-)?marks\.csv)$)");
    return senderOf(path).key().isEmpty() && QFileInfo(path).fileName().contains(name);
}

void addFolder(const QString& folder, const QStringList& own, Submissions& into) {
    const auto ownerOf = [&](const Submission& one) {
        const QString place = QFileInfo(one.path).path();
        return !one.sender.key().isEmpty() ? one.sender.key() : isSameFile(place, folder) ? one.path : place;
    };
    std::vector<std::pair<Submission, bool>> found;
    QSet<QString> answered;
    for (const QString& path : filesBelow(folder)) {
        if (std::ranges::any_of(own, std::bind_front(isSameFile, path)) || isNoStudents(path))
            continue;
        auto [submissions, meant] = submissionsIn(path);
        if (meant)
            answered << ownerOf(submissions.front());
        for (Submission& submission : submissions)
            found.emplace_back(std::move(submission), meant);
    }
    for (auto& [submission, meant] : found)
        if (meant || !answered.contains(ownerOf(submission)))
            into.all.push_back(std::move(submission));
        else
            into.notices << "passed over " + displayName(submission.path) + ": " + submission.answer.fault;
    if (found.empty())
        into.notices << displayName(folder) + ": there is no answer in this folder";
}

Sender::Kind kindOfMoodleName(const QString& name, bool numbered) {
    static const QRegularExpression group(R"(\d|\b(gr(ou|u|oe)p(pe|e|o|po|a)?|teams?|[ée]quip[eo]|групп?а)\b)",
                                          QRegularExpression::CaseInsensitiveOption |
                                              QRegularExpression::UseUnicodePropertiesOption);
    return !numbered || name.contains(group) ? Sender::Kind::Group
           : name.contains(' ')              ? Sender::Kind::Person
                                             : Sender::Kind::Anonymous;
}

} // namespace

Sender senderOf(const QString& path) {
    static const QRegularExpression moodle(R"(\A.*/([^/]+?)(?:_(\d+))?_assignsubmission_)");
    static const QRegularExpression blindCanvas(
        R"(/(anon)_(?:LATE_|late_)?([A-Za-z\d]+)_(?:LATE_|late_)?(?:\d+_[^/]+|(?:text|link)\.html)\z)");
    static const QRegularExpression canvas(R"(/([^/_]+)_(?:LATE_|late_)?(\d+)_(?:\d+_[^/]+|(?:text|link)\.html)\z)");
    const QString whole = QDir::current().absoluteFilePath(QDir::fromNativeSeparators(readablePath(path)));
    for (const QRegularExpression* site : {&moodle, &blindCanvas, &canvas})
        if (const QRegularExpressionMatch match = site->match(whole); match.hasMatch()) {
            const QString name = match.captured(1).normalized(QString::NormalizationForm_C);
            return {name, match.captured(2),
                    site == &moodle   ? kindOfMoodleName(name, match.hasCaptured(2))
                    : site == &canvas ? Sender::Kind::Person
                                      : Sender::Kind::Anonymous};
        }
    return {};
}

Submissions readSubmissions(const QStringList& paths, const QStringList& own) {
    Submissions submissions;
    for (const QString& path : paths)
        if (isFolder(path))
            addFolder(path, own, submissions);
        else
            std::ranges::move(submissionsIn(path).first, std::back_inserter(submissions.all));
    return submissions;
}

} // namespace stablab
