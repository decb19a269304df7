#include "app/files/pdf/page_frames.h"

#include <QRegularExpression>

#include <QMap>
#include <algorithm>
#include <tuple>

namespace stablab {
namespace {

/// Guesses the title: the line in the largest type near the top. If that type is as small as a navigation bar's, the
/// title is the line in the largest type on the whole page.
QString titleOn(const PageText& page) {
    static const QRegularExpression letters(R"(\p{L}.*\p{L})");
    const auto rank = [&](const PageText::Line& line) {
        const double height = page.size.height();
        return std::tuple(line.text().contains(letters),
                          line.box().top() < 0.3 * height && line.typeSize() > 0.03 * height, qRound(line.typeSize()),
                          -line.box().top());
    };
    return page.lines.empty() ? QString() : std::ranges::max(page.lines, {}, rank).text().left(120);
}

/// Returns the rightmost frame number in the footer, printed as "3 / 12" or else alone. Returns 0 if there is none.
int numberOn(const PageText& page) {
    static const QRegularExpression ofTotal(R"((?:^|\s)(\d{1,3}) ?/ ?\d{1,3}$)");
    static const QRegularExpression alone(R"(^(\d{1,3})$)");
    for (const QRegularExpression* form : {&ofTotal, &alone}) {
        std::pair<double, int> rightmost;
        for (const PageText::Line& line : page.lines)
            if (const auto found = form->match(line.text());
                found.hasMatch() && line.box().top() > 0.92 * page.size.height())
                rightmost = std::max(rightmost, {line.box().right(), found.captured(1).toInt()});
        if (rightmost.second > 0)
            return rightmost.second;
    }
    return 0;
}

/// Whether nearly all the words of `before`, apart from its footer, are still on `after`.
bool addsTo(const PageText& after, const PageText& before) {
    const QStringList old =
        before.within({QPointF(), QSizeF(before.size.width(), 0.92 * before.size.height())}).words();
    QMap<QString, int> left;
    for (const QString& word : after.words())
        ++left[word];
    // Beamer's \pause can come in the middle of a word, or before a comma.
    const auto hasGrown = [&](const QString& word) {
        const auto longer = left.upperBound(word);
        return longer != left.end() && longer.key().startsWith(word);
    };
    const auto lost =
        std::ranges::count_if(old, [&](const QString& word) { return left[word]-- <= 0 && !hasGrown(word); });
    return !old.isEmpty() && 20 * lost <= old.size();
}

} // namespace

std::vector<PageFrame> findFrames(const std::vector<PageText>& pages, int first) {
    std::vector<PageFrame> frames;
    frames.reserve(pages.size());
    for (const PageText& page : pages)
        frames.push_back({first + static_cast<int>(frames.size()), numberOn(page), titleOn(page)});
    // A number that never changes is part of something else, such as a date.
    if (frames.size() > 1 &&
        std::ranges::count(frames, frames.front().number, &PageFrame::number) == std::ssize(frames) &&
        frames.front().title != frames.back().title)
        for (PageFrame& frame : frames)
            frame.number = 0;
    const bool countsPages = std::ranges::all_of(
        frames, [](const PageFrame& frame) { return frame.number == 0 || frame.number == frame.firstPage; });
    for (std::size_t index = 1; index < frames.size(); ++index) {
        const PageFrame& before = frames[index - 1];
        PageFrame& frame = frames[index];
        const bool numbered = !countsPages && frame.number > 0 && before.number > 0;
        const bool grows = addsTo(pages[index], pages[index - 1]);
        if (pages[index].size == pages[index - 1].size &&
            (numbered ? frame.number == before.number && (grows || frame.title == before.title)
                      : grows && frame.title == before.title))
            frame.firstPage = before.firstPage;
    }
    return frames;
}

} // namespace stablab
