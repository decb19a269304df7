#include "app/figures/pictures/page_update.h"

#include "app/figures/pictures/page_matching.h"
#include "app/files/file_error.h"
#include "app/files/phrases.h"
#include "app/files/slide_runs.h"

#include <QFileInfo>

#include <algorithm>

namespace stablab {
namespace {

/// A page's slide, with those that follow it up to the next page.
struct PageGroup {
    /// Its page's index in the new PDF.
    int page = -1;
    std::vector<Slide> slides;
    /// The index of each slide in the old lecture, or −1 for a new one.
    std::vector<int> origins;
};

bool hasTypedNotes(const Slide& page) {
    return notesMarkOf(page.notes) != page.picture()->notesMark;
}

class Updater {
public:
    Updater(const Lecture& lecture, const QString& pdf, const std::vector<Slide>& pages, const Stop& stop)
        : lecture_(lecture), pdf_(pdf), pages_(pages) {
        for (const Slide& slide : lecture.slides)
            if (isPage(slide) && std::ranges::count(before_, *slide.picture()) == 0)
                before_.push_back(*slide.picture());
        inPdfOrder_ = std::ranges::is_sorted(before_, {}, &SlidePicture::page);
        std::ranges::stable_sort(before_, {}, &SlidePicture::page);
        for (const Slide& slide : pages)
            after_.push_back(*slide.picture());
        for (const PageMatch& match : matchPages(before_, after_, stop)) {
            if (match.doubtful)
                doubts_
                    << QString("old page %1 is now page %2").arg(before_[partners_.size()].page).arg(match.page + 1);
            partners_.push_back(match.page);
        }
    }

    PageUpdate run() {
        replacePages();
        if (inPdfOrder_) // Otherwise the lecturer has put them in an order of their own.
            std::ranges::stable_sort(groups_, {}, &PageGroup::page);
        addPages();
        PageUpdate update{{lecture_.title, {}, lecture_.unknown},
                          std::vector(lecture_.slides.size(), -1),
                          summary(),
                          !doubts_.isEmpty()};
        for (const PageGroup& group : groups_)
            for (std::size_t i = 0; i < group.slides.size(); ++i) {
                if (group.origins[i] >= 0)
                    update.places[group.origins[i]] = update.lecture.count();
                update.lecture.slides.push_back(group.slides[i]);
            }
        keepOrphanedWords(update);
        if (const QString lack = lackOfRoom(update.lecture.slides); !lack.isEmpty())
            throw FileError(lack);
        return update;
    }

private:
    bool isPage(const Slide& slide) const { return slide.picture() && slide.picture()->pdf == pdf_; }

    void replacePages() {
        groups_.emplace_back();
        for (int index = 0; index < lecture_.count(); ++index) {
            Slide slide = lecture_.slides[index];
            if (isPage(slide)) {
                const int page = partners_[std::ranges::find(before_, *slide.picture()) - before_.begin()];
                if (page < 0)
                    continue;
                if (!hasTypedNotes(slide))
                    slide.notes = pages_[page].notes;
                else if (slide.notes != pages_[page].notes && slide.picture()->notesMark != after_[page].notesMark &&
                         !pages_[page].notes.isEmpty())
                    notesKept_ << QString::number(page + 1);
                const UnknownKeys unknown = slide.picture()->unknown;
                slide.content = after_[page];
                slide.as<SlidePicture>()->unknown = unknown;
                groups_.push_back({page});
            }
            groups_.back().slides.push_back(slide);
            groups_.back().origins.push_back(index);
        }
    }

    /// Counts the old PDF's pages strictly between `low` and `high` that the lecture does not include.
    int leftOutBetween(int low, int high) const {
        const auto inside = [&](const SlidePicture& page) { return page.page > low && page.page < high; };
        return high - low - 1 - static_cast<int>(std::ranges::count_if(before_, inside));
    }

    /// Inserts each run of unmatched new pages, unless the lecturer had left out pages at that position.
    void addPages() {
        const auto oldNumberOf = [&](int page) {
            const auto old = std::ranges::find(partners_, page);
            return page < 0                     ? 0
                   : page == std::ssize(after_) ? before_.back().pages + 1
                   : old == partners_.end()     ? -1
                                                : before_[old - partners_.begin()].page;
        };
        for (int first = 0, end = 0; first < std::ssize(after_); first = end + 1) {
            for (end = first; oldNumberOf(end) < 0;)
                ++end;
            const int low = oldNumberOf(first - 1);
            const int high = oldNumberOf(end);
            // If a neighbour has moved, so that high ≤ low, check only the old pages right after `low` and before
            // `high`.
            const int leftOut = high > low ? leftOutBetween(low, high)
                                           : leftOutBetween(low, std::min(low + 2, before_.back().pages + 1)) +
                                                 leftOutBetween(std::max(high - 2, 0), high);
            if (leftOut > 0) {
                withheld_ += std::max(0, end - first - leftOut);
                continue;
            }
            for (int page = first; page < end; ++page, ++added_)
                insertPage(page, end);
        }
    }

    /// A new overlay joins its frame, and so goes before the slides that follow that frame. `next` is the next page
    /// that is not new.
    void insertPage(int page, int next) {
        PageGroup added{page, {pages_[page]}, {-1}};
        const auto behind = std::find_if(groups_.rbegin(), groups_.rend(),
                                         [&](const PageGroup& group) { return group.page == page - 1; });
        const bool beforeOverlay = next < std::ssize(after_) && after_[page].sharesFrameWith(after_[next]);
        const bool afterOverlay = page > 0 && after_[page].sharesFrameWith(after_[page - 1]);
        if (beforeOverlay || afterOverlay) { // What the lecturer typed for a frame is needed on all its overlays.
            const PageGroup& beside = beforeOverlay ? *std::ranges::find(groups_, next, &PageGroup::page) : *behind;
            if (beside.slides.front().notes != pages_[beside.page].notes)
                added.slides.front().notes = beside.slides.front().notes;
        }
        if (afterOverlay && !beforeOverlay) {
            added.slides.insert(added.slides.end(), behind->slides.begin() + 1, behind->slides.end());
            added.origins.insert(added.origins.end(), behind->origins.begin() + 1, behind->origins.end());
            behind->slides.resize(1);
            behind->origins.resize(1);
        }
        groups_.insert(beforeOverlay ? std::ranges::find(groups_, next, &PageGroup::page) : behind.base(),
                       std::move(added));
    }

    void keepOrphanedWords(PageUpdate& update) const {
        if (update.lecture.slides.empty())
            throw FileError("none of the lecture's pages is in that PDF");
        for (int index = 0; index < lecture_.count(); ++index) {
            if (update.places[index] >= 0)
                continue;
            update.places[index] = index == 0 ? 0 : update.places[index - 1];
            const Slide& gone = lecture_.slides[index];
            QStringList words{gone.title, gone.text, hasTypedNotes(gone) ? gone.notes : QString()};
            words.removeAll(QString());
            if (words.isEmpty())
                continue;
            QString& notes = update.lecture.slides[update.places[index]].notes;
            notes = (notes + "\n\nFrom a page that is gone:\n" + words.join('\n')).trimmed();
            update.summary += QString(" What you wrote on page %1 is now in the notes of %2.")
                                  .arg(gone.picture()->page)
                                  .arg(slideName(update.lecture, update.places[index]));
        }
    }

    QString summary() const {
        const qsizetype gone = std::ranges::count(partners_, -1);
        return QString("%1 updated, %2 added and %3 removed.")
                   .arg(counted(std::ssize(partners_) - gone, "page"))
                   .arg(added_)
                   .arg(gone) +
               (withheld_ == 0
                    ? QString()
                    : byCount(withheld_, " %n new page lies among those that you left out; Insert Pages adds it.",
                              " %n new pages lie among those that you left out; Insert Pages adds them.")) +
               (notesKept_.isEmpty()
                    ? QString()
                    : QString(" On the PDF's %1, the notes that you typed were kept in place of the PDF's new ones.")
                          .arg((notesKept_.size() > 1 ? "pages " : "page ") + notesKept_.join(", "))) +
               (doubts_.isEmpty()
                    ? QString()
                    : byCount(doubts_.size(), " Please check this guess: %1.", " Please check these %n guesses: %1.")
                          .arg(doubts_.mid(0, 8).join("; ") + (doubts_.size() > 8 ? "; …" : "")));
    }

    const Lecture& lecture_;
    QString pdf_;
    const std::vector<Slide>& pages_;
    std::vector<SlidePicture> before_;
    std::vector<SlidePicture> after_;
    std::vector<int> partners_;
    bool inPdfOrder_ = true;
    /// The first group has no page, and holds the slides that precede the first page.
    std::vector<PageGroup> groups_;
    QStringList doubts_;
    int added_ = 0;
    int withheld_ = 0;
    QStringList notesKept_;
};

} // namespace

QStringList pdfsOf(const Lecture& lecture) {
    QStringList names;
    for (const Slide& slide : lecture.slides)
        if (slide.picture() && !slide.picture()->pdf.isEmpty() && !names.contains(slide.picture()->pdf))
            names << slide.picture()->pdf;
    return names;
}

NotesHalf notesChoiceFor(const Lecture& lecture, const QString& path) {
    const QStringList pdfs = pdfsOf(lecture);
    const QString name = pdfs.size() == 1 ? pdfs.front() : QFileInfo(path).fileName();
    for (const Slide& slide : lecture.slides)
        if (slide.picture() && slide.picture()->pdf == name)
            return slide.picture()->notesHalf;
    return NotesHalf::Automatic;
}

PageUpdate withNewPages(const Lecture& lecture, const std::vector<Slide>& pages, const Stop& stop) {
    const QStringList pdfs = pdfsOf(lecture);
    const QString& name = pages.front().picture()->pdf;
    if (pdfs.isEmpty())
        throw FileError("the lecture has no pages of a PDF to update");
    if (pdfs.size() > 1 && !pdfs.contains(name))
        throw FileError(QString("the lecture has pages of %1, so the new PDF must have one of those names")
                            .arg(pdfs.join(" and ")));
    return Updater(lecture, pdfs.contains(name) ? name : pdfs.front(), pages, stop).run();
}

} // namespace stablab
