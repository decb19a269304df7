#pragma once

#include <QStringList>

namespace stablab {

struct TableRow {
    qsizetype line = 0;
    /// Trimmed and unquoted, without empty cells at the end.
    QStringList cells;
    /// Whether it began with #, which is not part of its first cell.
    bool comment = false;
    /// Whether a blank followed the #, so that it cannot be the start of a cell.
    bool spacedComment = false;
    /// Whether a quote was opened and never closed.
    bool cutOff = false;
    /// Whether a cell begins with a quotation mark that was taken for text, as it would have swallowed other rows.
    bool strayQuote = false;

    /// The first cell that holds a #, or −1.
    qsizetype remarkColumn() const;
    /// Cuts the row off at that #.
    void dropRemark();
};

/// Splits text with "\n" line ends into rows. A space as the separator stands for any run of blanks.
class TableRows {
public:
    TableRows(const QString& text, QChar separator) : text_(text), separator_(separator) {}

    /// Moves to the next row that has a cell. False at the end.
    bool next(TableRow& row);

private:
    bool atRowEnd() const { return at_ >= text_.size() || text_[at_] == '\n'; }
    bool atSeparator() const { return separator_ == ' ' ? text_[at_].isSpace() : text_[at_] == separator_; }
    void skipBlanks();
    bool quoteSwallowsRows() const;
    QString readCell(TableRow& row);

    const QString& text_;
    QChar separator_;
    qsizetype at_ = 0;
    qsizetype line_ = 1;
};

} // namespace stablab
