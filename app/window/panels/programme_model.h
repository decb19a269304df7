#pragma once

#include "app/figures/drawing/picture.h"

#include <QAbstractTableModel>

namespace stablab {

/// The rows of a drawing's LP, one for each shape, or those of its dual, one for each line. A row is worded only when
/// it comes into view.
class ProgrammeModel : public QAbstractTableModel {
public:
    enum class Side { Primal, Dual };
    enum Column { Constraint, Sum, Partner };

    ProgrammeModel(Side side, QObject* parent) : QAbstractTableModel(parent), side_(side) {}

    /// Null leaves no rows.
    void setSolved(std::shared_ptr<const SolvedLp> solved);
    /// The shape or the line that a row is about.
    Hover subjectOf(int row) const;
    /// The row of a shape or a line, or −1.
    int rowOf(const Hover& hover) const;
    /// Lights the row of a shape or a line, and the rows in which its variable occurs.
    void light(const Hover& hover);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : 3; }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    QString textOf(const Hover& subject, int column) const;
    bool isLit(const Hover& subject) const;
    void announceAll();

    Side side_;
    std::shared_ptr<const SolvedLp> solved_;
    /// The sum of the prices on each line.
    PerAxis<PerLine<double>> loads_;
    Hover lit_;
};

} // namespace stablab
