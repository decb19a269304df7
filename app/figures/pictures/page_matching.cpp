#include "app/figures/pictures/page_matching.h"

#include "app/figures/scene/bitmaps.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <array>
#include <cmath>

namespace stablab {
namespace {

using Tokens = QSet<std::size_t>;
/// A similarity matrix, indexed by old page and then by new page.
using Likeness = std::vector<std::vector<double>>;

/// Returns the page's words and numbers, without its page number, which changes when a page is inserted.
QStringList contentOf(const SlidePicture& page) {
    static const QRegularExpression ownNumber(R"(\d+ / \d+|\n\d+(/\d+)?\z)");
    static const QRegularExpression gap(R"([^\p{L}\p{N}]+)");
    return QString(page.text).remove(ownNumber).split(gap, Qt::SkipEmptyParts);
}

/// Hashes each word, and each pair of adjacent words.
Tokens wordsIn(const SlidePicture& page) {
    Tokens tokens;
    QString previous;
    for (const QString& word : contentOf(page))
        tokens << qHash(word) << qHash(std::exchange(previous, word) + ' ' + word);
    return tokens;
}

/// Hashes the position and quantised colour of each cell of a coarse grid over the page.
Tokens looksOf(const SlidePicture& page) {
    const QImage cells = decoded(page.png).scaled(48, 36, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    Tokens tokens;
    for (int y = 0; y < cells.height(); ++y)
        for (int x = 0; x < cells.width(); ++x)
            tokens << qHashMulti(0, x, y, cells.pixel(x, y) & 0xE0E0E0U);
    return tokens;
}

/// For each pair of pages, the weighted share of tokens that they have in common, from 0 to 1. A token weighs less the
/// more pages have it, so the Beamer theme hardly counts.
Likeness likenessOf(const std::vector<Tokens>& before, const std::vector<Tokens>& after) {
    QHash<std::size_t, std::array<std::vector<std::size_t>, 2>> holders;
    for (const int side : {0, 1})
        for (std::size_t page = 0; const Tokens& tokens : side == 0 ? before : after) {
            for (const std::size_t token : tokens)
                holders[token][side].push_back(page);
            ++page;
        }
    Likeness shared(before.size(), std::vector<double>(after.size()));
    std::array totals{std::vector<double>(before.size()), std::vector<double>(after.size())};
    for (const auto& pages : std::as_const(holders)) {
        constexpr std::size_t mostHolders = 100; // A commoner token is slow to process and identifies no page.
        const std::size_t count = std::max(pages[0].size(), pages[1].size());
        if (count > mostHolders)
            continue;
        const double weight = std::pow(static_cast<double>(count), -1.5);
        for (const int side : {0, 1})
            for (const std::size_t page : pages[side])
                totals[side][page] += weight;
        for (const std::size_t old : pages[0])
            for (const std::size_t page : pages[1])
                shared[old][page] += weight;
    }
    for (std::size_t old = 0; old < before.size(); ++old)
        for (std::size_t page = 0; page < after.size(); ++page)
            shared[old][page] = 2 * shared[old][page] / std::max(totals[0][old] + totals[1][page], 1e-9);
    return shared;
}

Likeness likenessOf(const std::vector<SlidePicture>& before, const std::vector<SlidePicture>& after, const Stop& stop) {
    const auto by = [&](Tokens (*tokensOf)(const SlidePicture&)) {
        std::array<std::vector<Tokens>, 2> tokens;
        for (const int side : {0, 1})
            for (const SlidePicture& page : side == 0 ? before : after)
                tokens[side].push_back(stop.due() ? Tokens() : tokensOf(page));
        return likenessOf(tokens[0], tokens[1]);
    };
    const Likeness words = by(wordsIn);
    Likeness both = by(looksOf);
    for (std::size_t old = 0; old < before.size(); ++old)
        for (std::size_t page = 0; page < after.size(); ++page)
            if (!before[old].text.isEmpty() && !after[page].text.isEmpty())
                both[old][page] = 0.6 * words[old][page] + 0.4 * both[old][page];
    return both;
}

/// Sequence alignment: finds the order-preserving matching with the greatest total of (likeness − `least`). Returns
/// each old page's partner, or −1.
std::vector<int> alignedInOrder(const Likeness& likeness, std::size_t pages, double least) {
    const std::size_t olds = likeness.size();
    Likeness best(olds + 1, std::vector<double>(pages + 1));
    const auto paired = [&](std::size_t old, std::size_t page) {
        return best[old + 1][page + 1] + likeness[old][page] - least;
    };
    for (std::size_t old = olds; old-- > 0;)
        for (std::size_t page = pages; page-- > 0;)
            best[old][page] = std::max({best[old + 1][page], best[old][page + 1], paired(old, page)});
    std::vector<int> partner(olds, -1);
    for (std::size_t old = 0, page = 0; old < olds && page < pages;) {
        if (best[old][page] == paired(old, page))
            partner[old++] = static_cast<int>(page++);
        else
            ++(best[old][page] == best[old + 1][page] ? old : page);
    }
    return partner;
}

/// Finds the certain matches, in any order: first the pairs that uniquely share their pixels or their words, and then
/// the pairs that are clearly more like each other than like any other page.
std::vector<int> certainPairs(const std::vector<SlidePicture>& before, const std::vector<SlidePicture>& after,
                              const Likeness& likeness) {
    std::vector<int> partner(before.size(), -1);
    std::vector<bool> taken(after.size());
    const auto pairBy = [&](const auto& keyOf) {
        QHash<QString, std::array<std::vector<int>, 2>> holders;
        for (int old = 0; old < std::ssize(before); ++old)
            if (partner[old] < 0)
                holders[keyOf(before[old])][0].push_back(old);
        for (int page = 0; page < std::ssize(after); ++page)
            if (!taken[page])
                holders[keyOf(after[page])][1].push_back(page);
        holders.remove({});
        for (const auto& pages : std::as_const(holders))
            if (pages[0].size() == 1 && pages[1].size() == 1) {
                partner[pages[0].front()] = pages[1].front();
                taken[pages[1].front()] = true;
            }
    };
    pairBy([](const SlidePicture& page) { return QString::fromLatin1(page.png.digest()) + page.text; });
    pairBy([](const SlidePicture& page) { return contentOf(page).join(' '); });
    for (std::size_t old = 0; old < before.size(); ++old) {
        const auto page = static_cast<std::size_t>(std::ranges::max_element(likeness[old]) - likeness[old].begin());
        if (partner[old] >= 0 || taken[page])
            continue;
        double rival = 0.35;
        for (std::size_t other = 0; other < after.size(); ++other)
            rival = other == page || taken[other] ? rival : std::max(rival, likeness[old][other]);
        for (std::size_t other = 0; other < before.size(); ++other)
            rival = other == old || partner[other] >= 0 ? rival : std::max(rival, likeness[other][page]);
        if (likeness[old][page] > rival + 0.15) {
            partner[old] = static_cast<int>(page);
            taken[page] = true;
        }
    }
    return partner;
}

/// Adds the best guesses to the certain pairs.
std::vector<int> guessedPairs(const std::vector<SlidePicture>& before, const std::vector<SlidePicture>& after,
                              Likeness likeness, const std::vector<int>& certain) {
    for (std::size_t old = 0; old < before.size(); ++old)
        if (certain[old] >= 0) {
            for (std::vector<double>& row : likeness)
                row[certain[old]] = 0;
            std::ranges::fill(likeness[old], 0);
            likeness[old][certain[old]] = 1;
        }
    std::vector<int> inOrder = alignedInOrder(likeness, after.size(), 0.25);
    for (std::size_t old = 0; old < before.size(); ++old)
        inOrder[old] = std::max(inOrder[old], certain[old]);
    std::vector<int> partner = inOrder;
    const auto isFree = [&](int page) {
        return page >= 0 && page < std::ssize(after) && std::ranges::count(partner, page) == 0;
    };
    // Match the pages that have moved.
    for (std::size_t old = 0; old < before.size(); ++old) {
        double best = 0.5;
        for (int page = 0; inOrder[old] < 0 && page < std::ssize(after); ++page)
            if (likeness[old][page] > best && isFree(page)) {
                best = likeness[old][page];
                partner[old] = page;
            }
    }
    // Match the pages that were rewritten but kept their position.
    for (std::size_t old = 0; old < before.size(); ++old) {
        const int place = old == 0               ? before[old].page - 1
                          : partner[old - 1] < 0 ? -1
                                                 : partner[old - 1] + before[old].page - before[old - 1].page;
        if (partner[old] < 0 && isFree(place))
            partner[old] = place;
    }
    return partner;
}

} // namespace

std::vector<PageMatch> matchPages(const std::vector<SlidePicture>& before, const std::vector<SlidePicture>& after,
                                  const Stop& stop) {
    const Likeness likeness = likenessOf(before, after, stop);
    const std::vector<int> certain = certainPairs(before, after, likeness);
    const std::vector<int> partner = guessedPairs(before, after, likeness, certain);
    const auto isDoubtful = [&](std::size_t old) {
        const int page = partner[old];
        // One of several identical pages, such as a repeated outline, is identified by having kept a neighbour.
        const bool keptNeighbour =
            (old > 0 && partner[old - 1] == page - 1) || (old + 1 < before.size() && partner[old + 1] == page + 1);
        if (page < 0 || certain[old] >= 0 || (keptNeighbour && contentOf(before[old]) == contentOf(after[page])))
            return false;
        for (int other = 0; other < std::ssize(after); ++other)
            if (other != page && !after[other].sharesFrameWith(after[page]) &&
                likeness[old][other] > likeness[old][page] - 0.1 && std::ranges::count(certain, other) == 0)
                return true;
        return likeness[old][page] < 0.5;
    };
    std::vector<PageMatch> matches;
    for (std::size_t old = 0; old < before.size(); ++old)
        matches.push_back({partner[old], isDoubtful(old)});
    return matches;
}

} // namespace stablab
