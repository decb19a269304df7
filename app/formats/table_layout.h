#pragma once

#include <QStringList>

#include <vector>

namespace stablab {

/// A way in which columns give a shape.
struct ColumnForm {
    enum class Meaning { Corners, CornerAndSize, UnitSquare };
    Meaning meaning = Meaning::Corners;
    /// In the order x, y, and then the other two if there are four.
    std::vector<qsizetype> columns;
};

/// How a table is to be read.
struct TableLayout {
    QChar separator;
    /// Empty if there is none.
    QStringList header;
    /// Rows on earlier lines are the title and the header.
    qsizetype firstLine = 1;
    /// At least one. If the header offers several, they must agree on every row.
    std::vector<ColumnForm> forms;
    qsizetype labelColumn = -1;
    /// No row may have more cells.
    qsizetype width = 0;
};

/// Finds the separator and the columns from the first rows. Throws FileError where that would take a guess.
TableLayout findLayout(const QString& text);

} // namespace stablab
