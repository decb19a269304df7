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
    /// The other end or the size. Without one, −1, the shapes are squares of a size that the table does not give.
    qsizetype second = -1;
};

/// A set of columns that gives a whole shape.
struct ColumnForm {
    PerAxis<SideColumns> sides;

    bool givesSize() const { return sides.x.second >= 0; }
    /// Each once, in the order x, y and the rest.
    std::vector<qsizetype> columns() const;
};

/// What the words of a header say.
struct ColumnChoice {
    /// The set to read, and after it any that is just as full and so has to agree with it. Empty if there is none.
    std::vector<ColumnForm> forms;
    qsizetype label = -1;
    /// Tells the user of each guess that was made where the header allows two readings.
    QStringList notices;
    /// Why the header must not be trusted although it has a set.
    QString doubt;
};

/// Knows the usual spellings: x1, x0, xmin, min_x, left, cx, width and so on, with a prefix in common or a unit.
ColumnChoice chooseColumns(const QStringList& header);

/// Whether this is a word for a coordinate or a size, with nothing before or after it.
bool namesCoordinate(const QString& word);

} // namespace stablab
