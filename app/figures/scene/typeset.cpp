#include "app/figures/scene/typeset.h"

#include "app/teaching/formula.h"

#include <QFontMetricsF>
#include <QHash>
#include <QThreadStorage>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace stablab {
namespace {

/// The words of a paragraph. A formula such as "x(r) ≥ τx = 0.45" counts as one, as far as it fits into `width`.
QStringList wordsOf(const QString& paragraph, const TextStyle& style, double width) {
    const auto isOperator = [](const QString& word) {
        return word.size() == 1 && QStringView(u"=<>≤≥≈+−×÷/").contains(word.front());
    };
    QStringList words;
    bool afterOperator = false;
    for (QString word : paragraph.split(' ', Qt::SkipEmptyParts)) {
        // A user's word can be wider than a line: a URL, or a sentence in a script with no spaces.
        while (style.form == TextForm::Verbatim && word.size() > 1 && textWidth(word.left(400), style) > width) {
            qsizetype fits = 1;
            while (fits + 1 < word.size() &&
                   (word[fits].isLowSurrogate() || textWidth(word.left(fits + 1), style) <= width))
                ++fits;
            words.append(word.left(fits));
            word.remove(0, fits);
        }
        const bool isSymbol =
            style.form != TextForm::Verbatim && word.size() <= 2 && word.front().script() == QChar::Script_Greek;
        const bool joins = std::exchange(afterOperator, isOperator(word)) || isOperator(word) || isSymbol;
        if (joins && !words.isEmpty() && textWidth(words.last() + ' ' + word, style) <= width)
            words.last() += ' ' + word;
        else
            words.append(word);
    }
    return words;
}

/// Returns the paragraph's indentation as no-break spaces, which no export format collapses.
QString indentOf(const QString& paragraph, double most) {
    int count = 0;
    for (qsizetype i = 0; i < paragraph.size() && (paragraph[i] == ' ' || paragraph[i] == '\t'); ++i)
        count += paragraph[i] == ' ' ? 1 : 4;
    return QString(static_cast<int>(std::clamp<double>(most, 0, count)), QChar::Nbsp);
}

} // namespace

std::vector<TextRun> runsOf(const QString& text, TextForm form) {
    if (form == TextForm::Verbatim)
        return {{text}};
    std::vector<TextRun> runs;
    for (const ProsePart& part : partsOfProse(text))
        runs.push_back({part.text, part.index, part.variable});
    return runs;
}

qsizetype stackedSlash(const Text& label) {
    const bool fraction =
        label.style.form == TextForm::Stacked && label.text.count('/') == 1 &&
        std::all_of(label.text.begin(), label.text.end(), [](QChar c) { return c.isDigit() || c == '/'; });
    return fraction ? label.text.indexOf('/') : -1;
}

QString printable(QString text) {
    const auto unfit = [](QChar c) {
        return c.category() == QChar::Other_Control || c.isNonCharacter() || c == QChar::LineSeparator ||
               c == QChar::ParagraphSeparator;
    };
    if (std::any_of(text.cbegin(), text.cend(), unfit))
        std::replace_if(text.begin(), text.end(), unfit, QChar(' '));
    return text;
}

QFont sceneFont(double size, bool bold, bool symbol) {
    QFont font;
    // DejaVu Sans has the scripts and the signs that Inter lacks.
    font.setFamilies(symbol ? QStringList{"STIXGeneral", "STIX", "STIX Two Text", "Times New Roman", "DejaVu Serif"}
                            : QStringList{"Inter", "DejaVu Sans", "Verdana"});
    font.setStyleHint(symbol ? QFont::Serif : QFont::SansSerif);
    font.setPixelSize(std::max(1, qRound(size)));
    font.setItalic(symbol);
    font.setWeight(bold && !symbol ? QFont::DemiBold : QFont::Normal);
    // Inter would replace signs such as + and = by variants, which a PDF reader cannot map back to text, and -> by an
    // arrow.
    font.setStyleStrategy(QFont::PreferNoShaping);
    font.setHintingPreference(QFont::PreferVerticalHinting); // Widths then hold at every resolution.
    return font;
}

QFont shapingIfNeeded(QFont font, const QString& text) {
    const auto joins = [](QChar c) { return c.isMark() || c.isSurrogate() || c.category() == QChar::Other_Format; };
    if (std::ranges::any_of(text, joins))
        font.setStyleStrategy(QFont::PreferDefault);
    return font;
}

int fontKey(double size, bool bold, bool symbol) {
    return 3 * qRound(size) + (symbol ? 2 : bold ? 1 : 0);
}

/// It is cached, because the same few labels are measured for every frame.
double runWidth(const TextRun& run, const TextStyle& style) {
    constexpr qsizetype remembered = 4000;
    static QThreadStorage<QHash<std::pair<QString, int>, double>> storage;
    auto& widths = storage.localData();
    const double size = run.sizeIn(style.size);
    const std::pair key(run.text, fontKey(size, style.bold, run.symbol));
    if (const auto known = widths.constFind(key); known != widths.constEnd())
        return *known;
    if (widths.size() > remembered)
        widths.clear();
    return widths[key] = QFontMetricsF(shapingIfNeeded(sceneFont(size, style.bold, run.symbol), run.text))
                             .horizontalAdvance(run.text);
}

double textWidth(const QString& text, const TextStyle& style) {
    double width = 0;
    for (const TextRun& run : runsOf(text, style.form))
        width += runWidth(run, style);
    return width;
}

QRectF textRect(const Text& label) {
    const TextStyle& style = label.style;
    const qsizetype slash = stackedSlash(label);
    const double width =
        slash < 0 ? textWidth(label.text, style)
                  : 2 + std::max(textWidth(label.text.left(slash), style), textWidth(label.text.mid(slash + 1), style));
    const double height = (slash < 0 ? 1.2 : 2.2) * style.size;
    const double before = style.align == Align::Left ? 0 : style.align == Align::Centre ? width / 2 : width;
    return {label.anchor.x() - before, label.anchor.y() - height / 2, width, height};
}

QStringList wrapped(const QString& text, const TextStyle& style, double width) {
    const double space = textWidth(" ", style);
    QStringList lines;
    for (const QString& paragraph : text.split('\n')) {
        const bool own = style.form == TextForm::Verbatim;
        const QString indent = own ? indentOf(paragraph, std::floor(width / 2 / space)) : QString();
        const double room = width - static_cast<double>(indent.size()) * space;
        const qsizetype first = lines.size();
        lines.append(indent);
        double used = 0;
        for (const QString& word : wordsOf(own ? QString(paragraph).replace('\t', ' ') : paragraph, style, room)) {
            const double needed = textWidth(word, style);
            if (used > 0 && used + needed > room) {
                lines.append(indent);
                used = 0;
            }
            lines.last() += used > 0 ? ' ' + word : word;
            used += needed + space;
        }
        for (qsizetype line = first + 1; own && line < lines.size(); ++line)
            if (const bool leftward = paragraph.isRightToLeft(); lines[line].isRightToLeft() != leftward)
                lines[line].prepend(leftward ? u'\u200F' : u'\u200E');
    }
    return lines;
}

QString elided(const QString& text, const TextStyle& style, double width) {
    constexpr qsizetype longest = 400;
    const QString line = printable(text.left(longest));
    if (textWidth(line, style) <= width)
        return line;
    return QFontMetricsF(sceneFont(style.size, style.bold)).elidedText(line, Qt::ElideRight, width);
}

Text lineIn(const QString& line, TextStyle style, const QRectF& band) {
    if (style.form == TextForm::Verbatim && style.align == Align::Left && line.isRightToLeft())
        style.align = Align::Right;
    const double x = style.align == Align::Left     ? band.left()
                     : style.align == Align::Centre ? band.center().x()
                                                    : band.right();
    return {{x, band.center().y()}, printable(line), style};
}

double addParagraph(Scene& scene, const QRectF& area, const QString& text, TextStyle style, double spacing) {
    QStringList lines = wrapped(text, style, area.width());
    while (static_cast<double>(lines.size()) * spacing * style.size > area.height() &&
           style.size > scene.smallestType) {
        style.size -= 1;
        lines = wrapped(text, style, area.width());
    }
    double top = area.top();
    for (const QString& line : lines) {
        scene.items.emplace_back(lineIn(line, style, {area.left(), top, area.width(), spacing * style.size}));
        top += spacing * style.size;
    }
    return top - area.top();
}

QSizeF addTable(Scene& scene, const QRectF& area, const std::vector<QStringList>& rows, TextStyle style, int boldRow) {
    const auto styleOf = [&](std::size_t row, qsizetype column) {
        return TextStyle{style.size, row == 0 ? faded(style.color, 0.75) : style.color,
                         column == 0 ? Align::Left : Align::Right, static_cast<int>(row) == boldRow};
    };
    constexpr double rowSpacing = 1.4;
    std::vector<double> edges; // The right edge of each column.
    for (;; style.size -= 1) {
        edges.assign(rows.front().size(), 0);
        for (std::size_t row = 0; row < rows.size(); ++row)
            for (qsizetype column = 0; column < rows[row].size(); ++column)
                edges[column] = std::max(edges[column], textWidth(rows[row][column], styleOf(row, column)) +
                                                            (column > 0 ? style.size : 0));
        std::partial_sum(edges.begin(), edges.end(), edges.begin());
        if (style.size <= scene.smallestType ||
            (edges.back() <= area.width() &&
             static_cast<double>(rows.size()) * rowSpacing * style.size <= area.height()))
            break;
    }
    const double pitch = rowSpacing * style.size;
    for (std::size_t row = 0; row < rows.size(); ++row)
        for (qsizetype column = 0; column < rows[row].size(); ++column)
            scene.text(area.topLeft() +
                           QPointF(column == 0 ? 0 : edges[column], (static_cast<double>(row) + 0.5) * pitch),
                       rows[row][column], styleOf(row, column));
    scene.line(area.topLeft() + QPointF(0, pitch), area.topLeft() + QPointF(edges.back(), pitch),
               {faded(style.color, 0.4)});
    return {edges.back(), static_cast<double>(rows.size()) * pitch};
}

bool LabelSpace::isFree(const QRectF& rect) const {
    return bounds_.contains(rect) &&
           std::none_of(claimed_.begin(), claimed_.end(), [&](const QRectF& other) { return other.intersects(rect); });
}

bool LabelSpace::claim(const QRectF& rect) {
    const bool free = isFree(rect);
    if (free)
        claimed_.push_back(rect);
    return free;
}

std::optional<QPointF> LabelSpace::claimNear(const QRectF& rect, Qt::Orientation direction) {
    const QPointF extent = direction == Qt::Horizontal ? QPointF(rect.width(), 0) : QPointF(0, rect.height());
    for (const double share : {0.0, 0.15, -0.15, 0.3, -0.3, 0.45, -0.45})
        if (claim(rect.translated(share * extent)))
            return share * extent;
    return std::nullopt;
}

} // namespace stablab
