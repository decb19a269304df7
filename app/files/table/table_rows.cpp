#include "app/files/table/table_rows.h"

#include "app/files/typed_number.h"

#include <algorithm>

namespace stablab {

qsizetype TableRow::remarkColumn() const {
    const auto cell = std::find_if(cells.begin(), cells.end(), [](const QString& text) { return text.contains('#'); });
    return cell == cells.end() ? -1 : cell - cells.begin();
}

void TableRow::dropRemark() {
    const qsizetype column = remarkColumn();
    if (column < 0)
        return;
    const QString before = cells[column].section('#', 0, 0).trimmed();
    cells.resize(column);
    if (!before.isEmpty())
        cells.append(before);
}

bool TableRows::next(TableRow& row) {
    constexpr qsizetype maxColumns = 16'384;
    while (at_ < text_.size()) {
        row = {.line = line_};
        skipBlanks();
        for (; !atRowEnd() && text_[at_] == '#'; ++at_)
            row.comment = true;
        row.spacedComment = row.comment && (atRowEnd() || text_[at_].isSpace());
        while (!atRowEnd()) {
            if (row.cells.size() > maxColumns) { // Prose under the wrong separator, or not a table at all.
                if (row.cells.last().size() < 1000)
                    row.cells.last() += text_[at_];
                ++at_;
                continue;
            }
            row.cells.append(readCell(row));
            if (!atRowEnd())
                ++at_;
        }
        ++at_;
        ++line_;
        while (!row.cells.isEmpty() && row.cells.last().isEmpty())
            row.cells.removeLast();
        if (!row.cells.isEmpty() || row.cutOff)
            return true;
    }
    return false;
}

void TableRows::skipBlanks() {
    while (!atRowEnd() && text_[at_].isSpace() && (separator_ == ' ' || text_[at_] != separator_))
        ++at_;
}

/// Whether the quote at the cursor is a stray one that would swallow data rows. A quoted cell may span lines, but those
/// lines are unlikely to have numbers in the same columns as the current row.
bool TableRows::quoteSwallowsRows() const {
    qsizetype close = text_.indexOf('"', at_ + 1);
    while (close >= 0 && close + 1 < text_.size() && text_[close + 1] == '"')
        close = text_.indexOf('"', close + 2);
    const qsizetype lineBreak = QStringView(text_).left(close < 0 ? text_.size() : close).indexOf('\n', at_);
    if (lineBreak < 0)
        return false;
    const auto numbersIn = [this](qsizetype start) {
        const qsizetype end = text_.indexOf('\n', start);
        const QString line = text_.mid(start, end < 0 ? -1 : end - start);
        const QStringList cells = separator_ == ' ' ? line.simplified().split(' ') : line.split(separator_);
        QList<qsizetype> columns;
        for (qsizetype column = 0; column < cells.size(); ++column)
            if (looksNumeric(cells[column].trimmed()))
                columns << column;
        return columns;
    };
    const QList<qsizetype> own = numbersIn(text_.lastIndexOf('\n', at_) + 1);
    constexpr int mostLines = 50;
    qsizetype start = lineBreak + 1;
    for (int line = 0; line < mostLines && start > 0 && (close < 0 || start <= close); ++line) {
        const QList<qsizetype> other = numbersIn(start);
        if (std::ranges::count_if(own, [&](qsizetype column) { return other.contains(column); }) >= 2)
            return true;
        start = text_.indexOf('\n', start) + 1;
    }
    return false;
}

QString TableRows::readCell(TableRow& row) {
    skipBlanks();
    QString quoted;
    const bool opensQuote = !atRowEnd() && text_[at_] == '"' && !row.comment;
    if (opensQuote && quoteSwallowsRows()) {
        row.strayQuote = true;
    } else if (opensQuote) {
        for (++at_;; ++at_) {
            if (at_ >= text_.size()) {
                row.cutOff = true;
                return quoted;
            }
            if (text_[at_] == '"' && (++at_ >= text_.size() || text_[at_] != '"'))
                break;
            line_ += text_[at_] == '\n' ? 1 : 0;
            quoted += text_[at_];
        }
    }
    const qsizetype start = at_;
    while (!atRowEnd() && !atSeparator())
        ++at_;
    const QStringView bare = QStringView(text_).mid(start, at_ - start).trimmed();
    return quoted.isEmpty() ? bare.toString() : quoted.append(bare);
}

} // namespace stablab
