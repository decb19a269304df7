#pragma once

#include "app/files/lecture.h"
#include "solver/control.h"

#include <atomic>

namespace stablab {

/// Whether it is a PDF with no Ipe drawing in it.
bool holdsPages(const QByteArray& bytes);
/// Whether it is a PDF that Ipe saved, with several pages or views, or laid out as a presentation.
bool mayBeIpeTalk(const QByteArray& bytes);

/// Parses a page list such as "1-5, 8, 12-", keeping its order and dropping repeats. Blank text means all pages. Throws
/// FileError.
std::vector<int> pagesNamed(const QString& text, int count);

struct RenderedPages {
    std::vector<Slide> slides;
    QStringList notices;
};

/// A PDF whose pages are to become slides. Its member functions block, and throw a FileError that names the file.
struct Pdf {
    QString path;
    /// The content is read once, so that LaTeX may rewrite the file in the meantime.
    QByteArray bytes;
    double secondsForPage = 20;
    NotesHalf notes = NotesHalf::Automatic;

    /// Returns 0 if `stop` interrupts it.
    int countPages(const Stop& stop = {}) const;
    /// Guesses which half holds the notes. Returns nothing if no page has the shape of two slides.
    std::optional<NotesHalf> guessNotes(int count, const Stop& stop = {}) const;
    /// Renders each page 1080 pixels high, with its text, its frame and its notes. `pages` count from 1 to `count`.
    /// Returns no slides if `stop` interrupts it.
    RenderedPages render(const std::vector<int>& pages, int count, const Stop& stop = {},
                         std::atomic<double>* shareDone = nullptr) const;
};

} // namespace stablab
