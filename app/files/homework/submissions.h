#pragma once

#include "app/files/homework/answer.h"

#include <QStringList>

namespace stablab {

/// The student who submitted a file, as named in the path of a course site's download. For any other path, `name` and
/// `number` are empty.
struct Sender {
    QString name;
    QString number;
    /// What the name seems to be. Blind marking gives everybody one word, such as "Participant".
    enum class Kind { Person, Anonymous, Group } kind = Kind::Person;

    /// Identifies the sender uniquely. It is empty if the path names no sender.
    QString key() const { return number.isEmpty() ? name : '#' + number; }
};
/// Parses the sender from a path. Moodle puts "Full Name_123_assignsubmission_file" in a folder or file name, and omits
/// the number for its default group. Canvas begins a file name with "lastfirst_123_456_" or "anon_ID_456_", and puts
/// "LATE_" before the numbers of a late submission.
Sender senderOf(const QString& path);

struct Submission {
    QString path;
    Sender sender;
    /// If the file holds no answer, only `answer.fault` is set.
    Answer answer;
};

struct Submissions {
    std::vector<Submission> all;
    /// One for each file that was passed over, and for each empty folder.
    QStringList notices;
};

/// Each path is a file, or a folder that is searched recursively. In a folder, the files listed in `own` are ignored,
/// and a file with no answer is skipped only if its sender or its subfolder has an answer elsewhere. Throws FileError.
Submissions readSubmissions(const QStringList& paths, const QStringList& own = {});

} // namespace stablab
