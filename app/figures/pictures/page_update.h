#pragma once

#include "app/files/lecture.h"
#include "solver/control.h"

namespace stablab {

/// The file names of the PDFs that the lecture has pages of.
QStringList pdfsOf(const Lecture& lecture);

/// The user's choice about notes when the pages of that PDF were imported.
NotesHalf notesChoiceFor(const Lecture& lecture, const QString& path);

struct PageUpdate {
    Lecture lecture;
    /// For each slide of the old lecture, its new index. A removed slide gets the index of the slide before it.
    std::vector<int> places;
    /// What was done, for the lecturer.
    QString summary;
    /// Whether the summary names a doubtful match.
    bool needsChecking = false;
};

/// Replaces the pages of a PDF by all the pages of its new version. A slide keeps its title, any notes that the user
/// has typed, and the slides that followed it. The PDF is the one of the same name, or else the only one. Throws
/// FileError.
PageUpdate withNewPages(const Lecture& lecture, const std::vector<Slide>& pages, const Stop& stop = {});

} // namespace stablab
