#include "app/files/pdf/page_notes.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>
#include <map>

namespace stablab {
namespace {

double areaOf(const PageText::Word& word) {
    return word.box.width() * word.box.height();
}

NotesHalf opposite(NotesHalf half) {
    using enum NotesHalf;
    return half == Left ? Right : half == Right ? Left : half == Top ? Bottom : Top;
}

bool isBeside(NotesHalf half) {
    return half == NotesHalf::Left || half == NotesHalf::Right;
}

/// Beamer's default half for a page of that shape.
NotesHalf usualHalf(QSizeF page) {
    return page.width() > page.height() ? NotesHalf::Right : NotesHalf::Bottom;
}

bool isBeamerPaper(QSizeF points) {
    const QSizeF millimetres = points * 25.4 / 72;
    return std::ranges::any_of(std::array{QSizeF(128, 96), QSizeF(160, 90), QSizeF(160, 100), QSizeF(140, 90),
                                          QSizeF(125, 100), QSizeF(135, 90), QSizeF(148.5, 105), QSizeF(140, 91)},
                               [&](QSizeF paper) {
                                   const QSizeF off = paper - millimetres;
                                   return std::abs(off.width()) + std::abs(off.height()) < 0.6;
                               });
}

/// The evidence from all the pages of one size. Positive votes favour `usualHalf`, and negative ones the other half.
struct NotesVotes {
    int miniatures = 0;
    int largerType = 0;
    /// The pages on which a word lies across the middle.
    int crossed = 0;

    void count(const PageText& page) {
        const NotesHalf usual = usualHalf(page.size);
        const QRectF area = slideArea(page.size, usual);
        const PageText first = page.within(area);
        const PageText second = page.within(slideArea(page.size, opposite(usual)));
        miniatures +=
            static_cast<int>(showsMiniatureOf(second, first)) - static_cast<int>(showsMiniatureOf(first, second));
        const auto largest = [](const PageText& half) {
            double size = 0;
            for (const PageText::Line& line : half.lines)
                size = std::max(size, line.typeSize());
            return size;
        };
        largerType += static_cast<int>(largest(first) > 1.1 * largest(second)) -
                      static_cast<int>(largest(second) > 1.1 * largest(first));
        const auto crosses = [&](const PageText::Word& word) {
            return isBeside(usual) ? word.box.left() < area.right() && word.box.right() > area.right()
                                   : word.box.top() + 3 < area.bottom() && word.box.bottom() - 3 > area.bottom();
        };
        crossed += static_cast<int>(std::ranges::any_of(
            page.lines, [&](const PageText::Line& line) { return std::ranges::any_of(line.words, crosses); }));
    }

    /// Beamer's plain notes have no thumbnail of the slide. They are recognised by the page size alone, and the half
    /// with the larger type is taken to be the slide.
    NotesHalf verdict(QSizeF page, int pages) const {
        const NotesHalf usual = usualHalf(page);
        const QSizeF half = slideArea(page, usual).size();
        if (miniatures != 0)
            return miniatures > 0 ? usual : opposite(usual);
        if ((isBeamerPaper(half) || isBeamerPaper(half.transposed())) && 2 * crossed <= pages)
            return largerType >= 0 ? usual : opposite(usual);
        return NotesHalf::None;
    }
};

/// Whether most of the longer words run up or down, as on a page that the PDF rotates.
bool isSideways(const PageText& page) {
    int balance = 0;
    for (const PageText::Line& line : page.lines)
        for (const PageText::Word& word : line.words)
            if (word.text.size() >= 4)
                balance += word.box.height() > word.box.width() ? 1 : -1;
    return balance > 0;
}

/// Removes the heading of Beamer's notes, with its date and its thumbnail of the slide, if one lies along `edge`.
/// Returns whether one did. Plain notes have no heading.
bool eraseHeading(PageText& notes, Qt::Edge edge) {
    static const QRegularExpression date(R"(^\d{4}-\d\d-\d\d$)");
    const auto isTiny = [](const PageText::Word& word) { // A letter of Beamer's smallest type takes about 16 pt².
        return areaOf(word) < 12.0 * static_cast<double>(word.text.size());
    };
    const auto upright = [&](const PageText::Line& line) { // The line's box, with `edge` turned to the top.
        const QRectF box = line.box();
        return edge == Qt::TopEdge
                   ? box
                   : QRectF(0, edge == Qt::LeftEdge ? box.left() : notes.size.width() - box.right(), 1, box.width());
    };
    // The heading takes a quarter of the page, or an eighth if it is compressed.
    const double eighth = (edge == Qt::TopEdge ? notes.size.height() : notes.size.width()) / 8;
    double heading = 0;
    for (const PageText::Line& line : notes.lines)
        if (upright(line).top() < 2 * eighth && (line.text().contains(date) || std::ranges::all_of(line.words, isTiny)))
            heading = std::max(heading, upright(line).bottom() > eighth ? 2 * eighth : eighth);
    std::erase_if(notes.lines, [&](const PageText::Line& line) { return upright(line).center().y() < heading; });
    return heading > 0;
}

} // namespace

bool looksDoubled(QSizeF page) {
    return page.width() > 2.4 * page.height() || page.width() < 0.95 * page.height();
}

std::vector<NotesHalf> findNotes(const std::vector<PageText>& pages, NotesHalf choice) {
    const auto keyOf = [](const PageText& page) {
        return std::pair(qRound(page.size.width()), qRound(page.size.height()));
    };
    std::map<std::pair<int, int>, std::pair<NotesVotes, int>> sizes;
    for (const PageText& page : pages)
        if (looksDoubled(page.size)) {
            sizes[keyOf(page)].first.count(page);
            ++sizes[keyOf(page)].second;
        }
    const auto suits = [&](const PageText& page) {
        return looksDoubled(page.size) && isBeside(usualHalf(page.size)) == isBeside(choice);
    };
    const bool someSuit = std::ranges::any_of(pages, suits);
    std::vector<NotesHalf> halves;
    for (const PageText& page : pages) {
        const auto size = sizes.find(keyOf(page));
        if (choice == NotesHalf::None || (choice != NotesHalf::Automatic && (suits(page) || !someSuit)))
            halves.push_back(choice);
        else
            halves.push_back(size == sizes.end() ? NotesHalf::None
                                                 : size->second.first.verdict(page.size, size->second.second));
    }
    return halves;
}

QRectF slideArea(QSizeF page, NotesHalf notes) {
    if (notes == NotesHalf::None)
        return {QPointF(), page};
    const QSizeF half =
        isBeside(notes) ? QSizeF(page.width() / 2, page.height()) : QSizeF(page.width(), page.height() / 2);
    return {QPointF(notes == NotesHalf::Left ? half.width() : 0, notes == NotesHalf::Top ? half.height() : 0), half};
}

QString notesOn(const PageText& page, NotesHalf notes) {
    if (notes == NotesHalf::None)
        return {};
    PageText half = page.within(slideArea(page.size, opposite(notes)));
    for (const Qt::Edge edge : isSideways(half) ? std::vector{Qt::RightEdge, Qt::LeftEdge} : std::vector{Qt::TopEdge})
        if (eraseHeading(half, edge))
            break;
    return half.text();
}

bool showsMiniatureOf(const PageText& page, const PageText& slide) {
    QHash<QString, double> smallest;
    for (const PageText::Line& line : page.lines)
        for (const PageText::Word& word : line.words)
            smallest[word.text] = std::min(areaOf(word), smallest.value(word.text, areaOf(word)));
    int words = 0;
    int shrunk = 0;
    for (const PageText::Line& line : slide.lines)
        for (const PageText::Word& word : line.words) {
            ++words;
            shrunk += static_cast<int>(12 * smallest.value(word.text, areaOf(word)) < areaOf(word));
        }
    return 2 * shrunk > words;
}

} // namespace stablab
