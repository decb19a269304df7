#include "app/files/homework/submissions.h"

#include "app/files/disk.h"
#include "app/files/file_error.h"
#include "app/files/paths.h"

#include <QDir>
#include <QRegularExpression>
#include <QSet>

namespace stablab {
namespace {

std::vector<Submission> submissionsIn(const QString& path) {
    try {
        std::vector<Submission> found;
        for (Answer& answer : readAnswers(readBytes(path), displayName(path)))
            found.push_back({path, senderOf(path), std::move(answer)});
        return found;
    } catch (const FileError& error) {
        return {{path, senderOf(path), std::nullopt, error.message()}};
    }
}

void addFolder(const QString& folder, const QStringList& own, Submissions& into) {
    std::vector<Submission> found;
    for (const QString& path : filesBelow(folder))
        if (std::ranges::none_of(own, std::bind_front(isSameFile, path)))
            std::ranges::move(submissionsIn(path), std::back_inserter(found));
    QSet<QString> answered{QString()};
    for (const Submission& submission : found)
        if (submission.answer)
            answered << submission.sender.number;
    const std::size_t before = into.all.size();
    for (Submission& submission : found)
        if (submission.answer || submission.path.endsWith(".stab", Qt::CaseInsensitive) ||
            !answered.contains(submission.sender.number))
            into.all.push_back(std::move(submission));
        else
            into.notices << "passed over " + submission.fault;
    if (into.all.size() == before)
        into.notices << displayName(folder) + ": there is no answer in this folder";
}

} // namespace

Sender senderOf(const QString& path) {
    static const QRegularExpression moodle(R"(\A.*/([^/]+?)_(\d+)_assignsubmission_)");
    static const QRegularExpression canvas(R"(/([^/_]+)_(?:LATE_|late_)?(\d+)_(?:\d+_[^/]+|(?:text|link)\.html)\z)");
    const QString whole = QDir::current().absoluteFilePath(QDir::fromNativeSeparators(readablePath(path)));
    for (const QRegularExpression& site : {moodle, canvas})
        if (const QRegularExpressionMatch match = site.match(whole); match.hasMatch())
            return {match.captured(1).normalized(QString::NormalizationForm_C), match.captured(2)};
    return {};
}

Submissions readSubmissions(const QStringList& paths, const QStringList& own) {
    Submissions submissions;
    for (const QString& path : paths)
        if (isFolder(path))
            addFolder(path, own, submissions);
        else
            std::ranges::move(submissionsIn(path), std::back_inserter(submissions.all));
    return submissions;
}

} // namespace stablab
