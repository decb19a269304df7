#pragma once

#include "app/files/homework/answer.h"

#include <QStringList>

namespace stablab {

/// Whom a course site's download says that a file is from. Both are empty for any other path.
struct Sender {
    QString name;
    QString number;
    /// What the name seems to be. Blind marking gives everybody one word, such as "Participant".
    enum class Kind { Person, Anonymous, Group } kind = Kind::Person;

    /// Tells senders apart. It is empty if the path names none.
    QString key() const { return number.isEmpty() ? name : '#' + number; }
};
/// Moodle has "Full Name_123_assignsubmission_file" in a folder's name or a file's, and no number for its default
/// group. Canvas begins a file's name with "lastfirst_123_456_" or "anon_ID_456_", with "LATE_" before the numbers if
/// it was.
Sender senderOf(const QString& path);

struct Submission {
    QString path;
    Sender sender;
    /// For a file that holds no answer, it has only a fault.
    Answer answer;
};

struct Submissions {
    std::vector<Submission> all;
    /// One for each file that was passed over, and for each empty folder.
    QStringList notices;
};

/// Each path is a file, or a folder that is searched at any depth. In a folder, `own` files are left out. One that
/// holds no answer is passed over only if its sender, or its subfolder, has an answer too. Throws FileError.
Submissions readSubmissions(const QStringList& paths, const QStringList& own = {});

} // namespace stablab
