#pragma once

#include "geometry/axis.h"

#include <QStringList>

#include <vector>

namespace stablab {

/// How the columns of a table give a shape's extent on one axis.
struct SideColumns {
    enum class Meaning { Ends, StartAndSize, CentreAndSize };
    Meaning meaning = Meaning::Ends;
    qsizetype first = 0;
    /// The column of the other end or of the size. If it is −1, the shapes are squares whose size the table omits.
    qsizetype second = -1;
};

/// A set of columns that gives a whole shape.
struct ColumnForm {
    PerAxis<SideColumns> sides;

    bool givesSize() const { return sides.x.second >= 0; }
    /// Returns each column index once: the first for x, the first for y, and then the others.
    std::vector<qsizetype> columns() const;
};

/// The interpretation of a table's header.
struct ColumnChoice {
    /// The column set to read, followed by any equally complete sets, which must agree with it. Empty if none is found.
    std::vector<ColumnForm> forms;
    qsizetype label = -1;
    /// Tells the user of each guess that was made where the header allows two readings.
    QStringList notices;
    /// If not empty, why the header is too ambiguous to use even though a column set was found.
    QString doubt;
};

/// Knows the usual spellings: x1, x0, xmin, min_x, left, cx, width and so on, with a prefix in common or a unit.
ColumnChoice chooseColumns(const QStringList& header);

/// Whether this is a word for a coordinate or a size, with nothing before or after it.
bool namesCoordinate(const QString& word);

} // namespace stablab
