#pragma once

#include "app/files/homework/answer.h"

#include <QStringList>

namespace stablab {

/// Whom a course site's download says that a file is from. Both are empty for any other path.
struct Sender {
    QString name;
    QString number;
};
/// Moodle has "Full Name_123_assignsubmission_file" in a folder's name or a file's. Canvas begins a file's name with
/// "lastfirst_123_456_", with "LATE_" before the numbers if it was.
Sender senderOf(const QString& path);

struct Submission {
    QString path;
    Sender sender;
    /// Nothing if the file cannot be read, and then `fault` says why.
    std::optional<Answer> answer;
    QString fault;
};

struct Submissions {
    std::vector<Submission> all;
    /// One for each file that was passed over, and for each empty folder.
    QStringList notices;
};

/// Each path is a file, or a folder that is searched at any depth. In a folder, `own` files are left out. One that
/// holds no answer counts only if it is a .stab file, or from a student who sent no answer. Throws FileError.
Submissions readSubmissions(const QStringList& paths, const QStringList& own = {});

} // namespace stablab
