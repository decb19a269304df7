#pragma once

#include "app/files/read_options.h"
#include "app/files/table/table_columns.h"

namespace stablab {

/// How a table is to be read.
struct TableLayout {
    QChar separator;
    /// Empty if there is none.
    QStringList header;
    /// Rows on earlier lines are the title and the header.
    qsizetype firstLine = 1;
    /// Always has at least one form, and an empty `doubt`.
    ColumnChoice columns;
    /// No row may have more cells.
    qsizetype width = 0;

    /// A first line that may say how many rows follow.
    struct Count {
        qsizetype line = 0;
        qsizetype rows = 0;
    };
    std::optional<Count> count;
};

/// Finds the separator and the columns from the first rows, or from what `ReadOptions::columns` says. Throws
/// UnsettledTable where that would take a guess, and FileError if there is no table.
TableLayout findLayout(const QString& text, const QStringList& columns = {});

} // namespace stablab
