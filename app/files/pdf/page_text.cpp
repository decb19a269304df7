#include "app/files/pdf/page_text.h"

#include <QRegularExpression>

#include <algorithm>

namespace stablab {
namespace {

QString wordSpelt(QString markup) {
    static const QRegularExpression control(R"(\p{Cc})");
    for (const auto& [entity, character] :
         {std::pair("&lt;", "<"), {"&gt;", ">"}, {"&quot;", "\""}, {"&apos;", "'"}, {"&amp;", "&"}})
        markup.replace(entity, character);
    return markup.remove(control).normalized(QString::NormalizationForm_C).simplified();
}

} // namespace

QString PageText::Line::text() const {
    QStringList all;
    for (const Word& word : words)
        all << word.text;
    return all.join(' ');
}

QRectF PageText::Line::box() const {
    return words.front().box.united(words.back().box);
}

double PageText::Line::typeSize() const {
    std::vector<double> heights;
    heights.reserve(words.size());
    for (const Word& word : words)
        heights.push_back(word.box.height());
    std::ranges::sort(heights);
    return heights[(heights.size() - 1) / 2];
}

PageText PageText::within(const QRectF& area) const {
    PageText part{area.size()};
    for (const Line& line : lines) {
        Line kept;
        for (const Word& word : line.words)
            if (area.contains(word.box.center()))
                kept.words.push_back({word.text, word.box.translated(-area.topLeft())});
        if (!kept.words.empty())
            part.lines.push_back(std::move(kept));
    }
    return part;
}

QStringList PageText::words() const {
    QStringList all;
    for (const Line& line : lines)
        for (const Word& word : line.words)
            all << word.text;
    return all;
}

QString PageText::text() const {
    QStringList all;
    for (const Line& line : lines)
        all << line.text();
    return all.join('\n').left(10'000);
}

std::vector<PageText> readPageTexts(const QString& output) {
    static const QRegularExpression page(R"re(<page width="(.*?)" height="(.*?)")re");
    static const QRegularExpression word(R"re(<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">([^<]*)<)re");
    std::vector<PageText> pages;
    PageText::Line line;
    for (const QString& row : output.mid(output.indexOf("<doc>") + 1).split('\n')) {
        if (const QRegularExpressionMatch found = word.match(row); found.hasMatch()) {
            const auto corner = [&](int first) {
                return QPointF(found.captured(first).toDouble(), found.captured(first + 1).toDouble());
            };
            if (const QString text = wordSpelt(found.captured(5)); !text.isEmpty())
                line.words.push_back({text, {corner(1), corner(3)}});
        } else if (const QRegularExpressionMatch begun = page.match(row); begun.hasMatch()) {
            pages.push_back({{begun.captured(1).toDouble(), begun.captured(2).toDouble()}});
        } else if (!line.words.empty() && !pages.empty()) {
            pages.back().lines.push_back(std::exchange(line, {}));
        }
    }
    return pages;
}

} // namespace stablab
