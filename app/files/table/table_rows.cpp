#include "app/files/table/table_rows.h"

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
                row.cells.last() += text_[at_++];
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

QString TableRows::readCell(TableRow& row) {
    skipBlanks();
    QString quoted;
    if (!atRowEnd() && text_[at_] == '"' && !row.comment) {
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
