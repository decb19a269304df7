#include "app/files/table/table_writer.h"

#include "app/files/phrases.h"
#include "app/files/typed_number.h"

#include <algorithm>

namespace stablab {
namespace {

/// Leading apostrophes are skipped, so that a label which already begins with one also survives a round trip.
bool needsApostrophe(const QString& text) {
    const auto* const first = std::find_if(text.begin(), text.end(), [](QChar c) { return c != '\'' && !c.isSpace(); });
    if (first == text.end())
        return false;
    const auto numberLike = [](QChar c) { return c.isDigit() || QStringView(u"/-.,:%eE").contains(c); };
    return QStringView(u"=+-@").contains(*first) || (first->isDigit() && std::all_of(first, text.end(), numberLike));
}

/// Joins a label's lines with spaces if a later line might be mistaken for a row of numbers.
QString unlikeRows(QString label, QChar separator) {
    const QStringList cells = label.section('\n', 1).replace('\n', separator).split(separator);
    return std::ranges::count_if(cells, [](const QString& cell) { return looksNumeric(cell.trimmed()); }) >= 2
               ? label.replace('\n', ' ')
               : label;
}

} // namespace

QString writeTable(const PerShape<DrawnShape>& shapes, QChar separator) {
    const bool labelled =
        std::any_of(shapes.begin(), shapes.end(), [](const DrawnShape& shape) { return !shape.label.isEmpty(); });
    QString text = QString(labelled ? "x1,y1,x2,y2,label\n" : "x1,y1,x2,y2\n").replace(',', separator);
    for (const DrawnShape& shape : shapes) {
        text += exactly(shape.box.x.low) + separator + exactly(shape.box.y.low) + separator +
                exactly(shape.box.x.high) + separator + exactly(shape.box.y.high);
        if (labelled)
            text += separator;
        if (!shape.label.isEmpty())
            text += spreadsheetCell(unlikeRows(shape.label, separator));
        text += '\n';
    }
    return text;
}

QString spreadsheetCell(QString text) {
    std::replace_if(
        text.begin(), text.end(), [](QChar c) { return c < ' ' && !c.isSpace(); }, QChar(' '));
    const QString opening = needsApostrophe(text) ? "\"'" : "\"";
    return opening + text.replace('"', "\"\"") + '"';
}

QString fromSpreadsheetText(const QString& cell) {
    return cell.startsWith('\'') && needsApostrophe(cell) ? cell.mid(1) : cell;
}

} // namespace stablab
