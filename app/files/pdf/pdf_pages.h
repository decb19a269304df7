#pragma once

#include "app/files/lecture.h"
#include "solver/control.h"

#include <atomic>

namespace stablab {

/// Whether it is a PDF with no Ipe drawing in it.
bool holdsPages(const QByteArray& bytes);
/// Whether it is a PDF that Ipe saved, with several pages or views, or laid out as a presentation.
bool mayBeIpeTalk(const QByteArray& bytes);

/// From text such as "1-5, 8, 12-", in that order and each once. Blank text means all. Throws FileError.
std::vector<int> pagesNamed(const QString& text, int count);

struct RenderedPages {
    std::vector<Slide> slides;
    QStringList notices;
};

/// A PDF whose pages are to become slides. Its work blocks, and throws FileError that names the file.
struct Pdf {
    QString path;
    /// Read once, so that a compiler may go on to rewrite the file.
    QByteArray bytes;
    double secondsForPage = 20;
    NotesHalf notes = NotesHalf::Automatic;

    /// 0 if it is stopped.
    int countPages(const Stop& stop = {}) const;
    /// The half that would be taken for notes. There is no answer if no page has the shape for that.
    std::optional<NotesHalf> guessNotes(int count, const Stop& stop = {}) const;
    /// Each 1080 pixels high, with its text, its frame and its notes. `pages` count from 1 to `count`. There are none
    /// if it is stopped.
    RenderedPages render(const std::vector<int>& pages, int count, const Stop& stop = {},
                         std::atomic<double>* shareDone = nullptr) const;
};

} // namespace stablab
