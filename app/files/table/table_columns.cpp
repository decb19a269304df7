#include "app/files/table/table_columns.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>
#include <optional>

namespace stablab {
namespace {

using Meaning = SideColumns::Meaning;

enum class Part { Position, Centre, Low, High, Size };

/// A word of a header that names a coordinate.
struct ColumnWord {
    /// None for a size that holds for both axes.
    std::optional<Axis> axis;
    Part part = Part::Position;
    /// Words of one naming scheme belong together, as xmin does with xmax and ymin. Among several size columns, the one
    /// whose scheme sorts first is used.
    QString scheme;
    /// A weak word, such as w or r, often means something else, so it counts only as part of a complete column set.
    bool weak = false;
    /// The rest of the name, such as "box" in box_left.
    QString affix;
    qsizetype column = 0;
};

const QHash<QString, ColumnWord>& vocabulary() {
    static const QHash<QString, ColumnWord> table = [] {
        QHash<QString, ColumnWord> words;
        // A % stands for x or y. "a|b" is a for x and b for y.
        const auto add = [&](Part part, const char* scheme, const QString& spellings, bool weak = false) {
            for (const QString& spelling : spellings.split(' '))
                for (const Axis axis : axes) {
                    const QStringList pair = spelling.split('|');
                    words[QString(axis == Axis::X ? pair.front() : pair.back()).replace('%', axisName(axis))] = {
                        axis, part, scheme, weak};
                }
        };
        add(Part::Position, "position", "% %pos pos% %position position% %coord coord% %coordinate");
        add(Part::Centre, "centre",
            "c% %c %center center% %centre centre% %mid mid% %middle middle% centroid% %centroid");
        add(Part::Low, "numbered", "%0 %1");
        add(Part::High, "numbered", "%2 %3 %4");
        add(Part::Low, "minmax", "%min min% %minimum minimum% %lo lo% %low low% %lower lower%");
        add(Part::High, "minmax", "%max max% %maximum maximum% %hi hi% %high high% %upper upper%");
        add(Part::Low, "startend", "%start start% %begin begin% %from from%");
        add(Part::High, "startend", "%end end% %stop stop% %to to%");
        // Which of top and bottom is the lesser y depends on the program, so either can be where a size starts.
        add(Part::Low, "sides", "left|top left|bottom %left|%top left%|top% %left|%bottom left%|bottom%");
        for (const char* right : {"right", "xright", "rightx"})
            words[right] = {Axis::X, Part::High, "sides"};
        add(Part::Low, "corners",
            "ll% %ll ul% %ul tl% %tl bl% %bl topleft% %topleft bottomleft% %bottomleft lowerleft% upperleft%");
        add(Part::High, "corners",
            "ur% %ur lr% %lr br% %br tr% %tr bottomright% %bottomright topright% %topright upperright% lowerright%");
        add(Part::Low, "compass", "west|south minlon|minlat lonmin|latmin minlng|minlat minlongitude|minlatitude",
            true);
        add(Part::High, "compass", "east|north maxlon|maxlat lonmax|latmax maxlng|maxlat maxlongitude|maxlatitude",
            true);
        add(Part::Low, "initials", "l|t", true);
        add(Part::High, "initials", "r|b", true);
        add(Part::Low, "points", "a% %a", true);
        add(Part::High, "points", "b% %b", true);
        add(Part::Size, "1", "width|height %size size% %length length% %extent extent%");
        add(Part::Size, "2", "w|h", true);
        add(Part::Size, "3", "d% delta%", true);
        for (const char* both : {"size", "side", "sidelength"})
            words[both] = {std::nullopt, Part::Size, "4", true};
        return words;
    }();
    return table;
}

/// Splits a header cell into lower-case words and drops its unit: "bboxX_min (mm)" gives bbox, x and min.
QStringList tokensOf(const QString& cell) {
    static const QRegularExpression unit(R"([(\[].*)");
    static const QRegularExpression gaps(R"([^\p{L}\p{N}]+|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}))");
    QStringList tokens =
        cell.left(80).normalized(QString::NormalizationForm_KC).remove(unit).split(gaps, Qt::SkipEmptyParts);
    for (QString& token : tokens)
        token = token.toLower();
    return tokens;
}

/// The longest known word within the cell, or the last of several.
std::optional<ColumnWord> wordIn(const QString& cell) {
    constexpr qsizetype mostTokens = 6;
    const QStringList tokens = tokensOf(cell);
    const auto with = [](const QString& core, const QString& affix) {
        ColumnWord word = vocabulary()[core];
        word.affix = affix;
        return word;
    };
    for (qsizetype count = tokens.size() <= mostTokens ? tokens.size() : 0; count > 0; --count)
        for (qsizetype first = tokens.size() - count; first >= 0; --first)
            if (const QString core = tokens.mid(first, count).join(""); vocabulary().contains(core))
                return with(core, (tokens.mid(0, first) + tokens.mid(first + count)).join(""));
    for (qsizetype split = 1; tokens.size() == 1 && split + 2 <= tokens.front().size(); ++split)
        if (const QString core = tokens.front().mid(split);
            vocabulary().contains(core) && (core.size() > 3 || core == "top" || core.back().isDigit()))
            return with(core, tokens.front().left(split)); // Run together, as in bboxleft.
    return std::nullopt;
}

bool namesBox(const QString& affix) {
    static const QStringList names{"box", "bbox", "bb", "rect", "rectangle"};
    return names.contains(affix);
}

/// Whether a size column gives the size of the shape, judging by its prefix. For example, image_width does not.
bool isOwnSize(const ColumnWord& size, const QString& affix) {
    static const QStringList neutral{"", "shape", "square", "label"};
    return size.affix == affix || namesBox(size.affix) || neutral.contains(size.affix);
}

class HeaderWords {
public:
    explicit HeaderWords(const QStringList& header) : header_(header) {
        constexpr std::size_t mostWords = 200;
        for (qsizetype column = 0; column < header.size() && words_.size() < mostWords; ++column)
            if (std::optional<ColumnWord> word = wordIn(header[column])) {
                word->column = column;
                words_.push_back(*word);
            }
        // With no point A beside them, BX and BY are the corner of a bounding box, as in ImageJ.
        const auto isPoint = [](const ColumnWord& word, Part part) {
            return word.scheme == "points" && word.part == part;
        };
        if (std::ranges::none_of(words_, [&](const ColumnWord& word) { return isPoint(word, Part::Low); }) &&
            std::ranges::count(words_, Part::Size, &ColumnWord::part) >= 2)
            for (ColumnWord& word : words_)
                if (isPoint(word, Part::High) && word.affix.isEmpty())
                    word = {word.axis, Part::Position, "position", false, "box", word.column};
    }

    ColumnChoice choose() const {
        const std::vector<Candidate> all = candidates();
        if (all.empty())
            return {};
        const Candidate& best = all.front();
        ColumnChoice choice{.label = labelColumn(best.affix), .doubt = doubtAbout(best)};
        std::vector<qsizetype> passedOver;
        for (const Candidate& candidate : all) {
            if (&candidate == &best || (candidate.form.givesSize() && mustAgree(candidate, best)))
                choice.forms.push_back(candidate.form);
            for (const qsizetype column : candidate.form.columns())
                if (std::ranges::count(best.form.columns(), column) + std::ranges::count(passedOver, column) == 0)
                    passedOver.push_back(column);
        }
        for (const ColumnWord& word : words_)
            if (!best.form.givesSize() && word.part == Part::Size && !word.weak)
                passedOver.push_back(word.column);
        if (!passedOver.empty())
            choice.notices << QString("The shapes were taken from the columns %1, and not from %2.")
                                  .arg(names(best.form.columns()), names(passedOver));
        else if (const ColumnWord* size = at(best.form.sides.x.second);
                 size != nullptr && size->part == Part::Size && size->scheme > "2")
            choice.notices << QString("The shapes were taken from the columns %1, as a position and a size.")
                                  .arg(names(best.form.columns()));
        if (best.form.sides.y.meaning == Meaning::StartAndSize &&
            header_[best.form.sides.y.first].contains("top", Qt::CaseInsensitive))
            choice.notices << "The top was taken for the least y, as on a screen.";
        return choice;
    }

private:
    struct Side {
        SideColumns columns;
        QString scheme;
        QString affix;
        bool weak = false;
    };
    struct Candidate {
        ColumnForm form;
        QString affix;
        bool plainPosition = false;

        /// Ranks column sets. A box's own corner ranks above a bare x and y beside it, which may be a centroid.
        std::pair<std::ptrdiff_t, int> fullness() const {
            const bool bare = plainPosition && form.sides.x.meaning == Meaning::StartAndSize && form.givesSize();
            return {form.givesSize() ? std::ssize(form.columns()) : 0, affix.isEmpty() ? (bare ? 1 : 3)
                                                                       : namesBox(affix) && form.givesSize() ? 2
                                                                                                             : 0};
        }
        std::tuple<std::pair<std::ptrdiff_t, int>, bool, bool> rank() const {
            return std::tuple(fullness(), form.sides.x.meaning == Meaning::Ends, plainPosition);
        }
    };

    static bool mustAgree(const Candidate& a, const Candidate& b) {
        return a.fullness() == b.fullness() ||
               (a.affix.isEmpty() && b.affix.isEmpty() && a.fullness().first == b.fullness().first);
    }

    template <class Predicate>
    const ColumnWord* find(Predicate holds) const {
        const auto found = std::ranges::find_if(words_, holds);
        return found == words_.end() ? nullptr : &*found;
    }
    const ColumnWord* at(qsizetype column) const {
        return find([&](const ColumnWord& word) { return word.column == column; });
    }
    static bool isEnd(const ColumnWord& word) { return word.part == Part::Low || word.part == Part::High; }
    static bool together(const ColumnWord& a, const ColumnWord& b) {
        return &a != &b && a.axis == b.axis && a.affix == b.affix;
    }
    const ColumnWord* partnerOf(const ColumnWord& end) const {
        return find(
            [&](const ColumnWord& word) { return isEnd(word) && together(word, end) && word.scheme == end.scheme; });
    }
    const ColumnWord* sizeFor(const ColumnWord& start) const {
        const ColumnWord* best = nullptr;
        const auto rank = [&](const ColumnWord& size) { return std::pair(size.affix != start.affix, size.scheme); };
        for (const ColumnWord& word : words_)
            if (word.part == Part::Size && word.axis.value_or(*start.axis) == start.axis &&
                isOwnSize(word, start.affix) && (best == nullptr || rank(word) < rank(*best)))
                best = &word;
        return best;
    }

    /// Lists every way to read one axis. A weak size word may mean something else, so the position is also offered
    /// without it.
    std::vector<Side> sidesOf(Axis axis) const {
        std::vector<Side> sides;
        for (const ColumnWord& word : words_) {
            if (word.axis != axis || word.part == Part::Size)
                continue;
            const auto add = [&](Meaning meaning, const ColumnWord* second, const QString& scheme) {
                sides.push_back(
                    {{meaning, word.column, second != nullptr ? second->column : -1}, scheme, word.affix, word.weak});
            };
            if (const ColumnWord* partner = isEnd(word) ? partnerOf(word) : nullptr) {
                if (word.column < partner->column)
                    add(Meaning::Ends, partner, word.scheme);
                continue;
            }
            if (word.weak || word.part == Part::High)
                continue;
            // As in x, y, x2, y2, or x, y, x1, y1.
            const ColumnWord* far = find([&](const ColumnWord& end) {
                return together(end, word) && !end.weak && partnerOf(end) == nullptr &&
                       (end.part == Part::High || (word.part == Part::Position && end.scheme == "numbered"));
            });
            const Meaning meaning = word.part == Part::Centre ? Meaning::CentreAndSize : Meaning::StartAndSize;
            const ColumnWord* size = sizeFor(word);
            if (far != nullptr && word.part != Part::Centre)
                add(Meaning::Ends, far, word.scheme + far->scheme);
            else if (size != nullptr)
                add(meaning, size, word.scheme);
            if (far == nullptr && (size == nullptr || size->weak))
                add(meaning, nullptr, word.scheme);
        }
        return sides;
    }

    /// Returns the possible column sets, best first.
    std::vector<Candidate> candidates() const {
        const PerAxis<std::vector<Side>> sides{sidesOf(Axis::X), sidesOf(Axis::Y)};
        const auto hasOwnMatch = [&](const Side& side, Axis across) {
            return side.weak || std::ranges::any_of(sides[across], [&](const Side& s) {
                       return s.scheme == side.scheme && s.affix == side.affix;
                   });
        };
        std::vector<Candidate> all;
        for (const Side& x : sides.x)
            for (const Side& y : sides.y) {
                if (x.affix != y.affix ||
                    (x.scheme != y.scheme && (hasOwnMatch(x, Axis::Y) || hasOwnMatch(y, Axis::X))))
                    continue;
                Candidate candidate{{{x.columns, y.columns}}, x.affix, x.scheme == "position"};
                for (const Axis axis : axes) { // x1, x2 and y are a horizontal segment.
                    SideColumns& side = candidate.form.sides[axis];
                    const SideColumns& across = candidate.form.sides[other(axis)];
                    if (side.second < 0 && at(side.first)->part == Part::Position && across.meaning == Meaning::Ends &&
                        at(across.first)->part != Part::Position)
                        side = {Meaning::Ends, side.first, side.first};
                }
                if ((candidate.form.sides.x.second < 0) == (candidate.form.sides.y.second < 0))
                    all.push_back(std::move(candidate));
            }
        // If only one axis has a size column, fall back to the positions alone. `doubtAbout` then checks the unused
        // size.
        if (all.empty() && !sides.x.empty() && !sides.y.empty() && sides.x.front().affix == sides.y.front().affix &&
            !sides.x.front().weak && !sides.y.front().weak)
            all.push_back({{{{Meaning::StartAndSize, sides.x.front().columns.first},
                             {Meaning::StartAndSize, sides.y.front().columns.first}}},
                           sides.x.front().affix});
        std::ranges::stable_sort(all, std::greater(), &Candidate::rank);
        return all;
    }

    QString doubtAbout(const Candidate& best) const {
        const auto spelling = [&](qsizetype column) { return tokensOf(header_[column]).join(""); };
        for (const qsizetype column : best.form.columns()) {
            const ColumnWord& used = *at(column);
            if (find([&](const ColumnWord& word) {
                    return &word != &used && spelling(word.column) == spelling(column);
                }))
                return QString("two columns are called \"%1\"").arg(spelling(column));
            if (isEnd(used) && std::ranges::count_if(words_, [&](const ColumnWord& word) {
                                   return together(word, used) && word.scheme == used.scheme;
                               }) > 1)
                return QString("the header has more than two columns like \"%1\", and a shape has two corners")
                    .arg(spelling(column));
        }
        const ColumnWord* stray = find([&](const ColumnWord& word) {
            return !word.weak && (word.part == Part::Size
                                      ? isOwnSize(word, best.affix)
                                      : word.affix == best.affix &&
                                            (word.part == Part::High || (isEnd(word) && partnerOf(word) != nullptr)));
        });
        if (!best.form.givesSize() && stray != nullptr)
            return QString("the column \"%1\" is only part of a shape").arg(spelling(stray->column));
        return {};
    }

    qsizetype labelColumn(const QString& affix) const {
        for (const QString& wanted : {QString("label"), QString("name"), affix + "label", affix + "name"})
            for (qsizetype column = 0; column < header_.size(); ++column)
                if (tokensOf(header_[column]).join("") == wanted)
                    return column;
        return -1;
    }

    QString names(std::vector<qsizetype> columns) const {
        std::ranges::sort(columns);
        QStringList list;
        for (const qsizetype column : columns)
            list << header_[column].left(30);
        return list.join(", ");
    }

    const QStringList& header_;
    std::vector<ColumnWord> words_;
};

} // namespace

std::vector<qsizetype> ColumnForm::columns() const {
    std::vector<qsizetype> all;
    for (const qsizetype column : {sides.x.first, sides.y.first, sides.x.second, sides.y.second})
        if (column >= 0 && std::ranges::count(all, column) == 0)
            all.push_back(column);
    return all;
}

ColumnChoice chooseColumns(const QStringList& header) {
    return HeaderWords(header).choose();
}

bool namesCoordinate(const QString& word) {
    return vocabulary().contains(tokensOf(word).join(""));
}

} // namespace stablab
