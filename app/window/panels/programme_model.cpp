#include "app/window/panels/programme_model.h"

#include "app/files/phrases.h"
#include "app/teaching/formula.h"
#include "app/teaching/programme.h"
#include "app/window/controls/scene_view.h"

#include <QApplication>

namespace stablab {

void ProgrammeModel::setSolved(std::shared_ptr<const SolvedLp> solved) {
    if (solved == solved_)
        return;
    const bool sameRows = solved && solved_ && solved->sharedIncidence == solved_->sharedIncidence;
    if (!sameRows) {
        beginResetModel();
        lit_ = {};
    }
    solved_ = std::move(solved);
    for (const Axis axis : axes)
        loads_[axis] = solved_ ? sumsOverLines(solved_->incidence(), axis, solved_->lp.prices) : PerLine<double>();
    sameRows ? announceAll() : endResetModel();
}

void ProgrammeModel::announceAll() {
    if (rowCount() > 0)
        emit dataChanged(index(0, Constraint), index(rowCount() - 1, Partner));
}

int ProgrammeModel::rowCount(const QModelIndex& parent) const {
    if (parent.isValid() || !solved_)
        return 0;
    return side_ == Side::Primal ? solved_->incidence().spans.count() : loads_.x.count() + loads_.y.count();
}

Hover ProgrammeModel::subjectOf(int row) const {
    if (row < 0 || row >= rowCount())
        return {};
    if (side_ == Side::Primal)
        return {ShapeId(row)};
    return {{},
            row < loads_.x.count() ? LineRef{Axis::X, LineId(row)} : LineRef{Axis::Y, LineId(row - loads_.x.count())}};
}

int ProgrammeModel::rowOf(const Hover& hover) const {
    if (side_ == Side::Primal)
        return hover.shape ? hover.shape->index : -1;
    return hover.line ? hover.line->id.index + (hover.line->axis == Axis::Y ? loads_.x.count() : 0) : -1;
}

void ProgrammeModel::light(const Hover& hover) {
    if (std::exchange(lit_, hover) != hover)
        announceAll();
}

bool ProgrammeModel::isLit(const Hover& subject) const {
    const std::optional<ShapeId> shape = subject.shape ? subject.shape : lit_.shape;
    const std::optional<LineRef> line = subject.line ? subject.line : lit_.line;
    return subject == lit_ || (shape && line && solved_->incidence().stabs(*line, *shape));
}

QVariant ProgrammeModel::headerData(int section, Qt::Orientation orientation, int role) const {
    const bool primal = side_ == Side::Primal;
    if (orientation == Qt::Horizontal && role == Qt::DisplayRole)
        return section == Constraint ? "Constraint" : section == Sum ? "Sum" : primal ? "Price" : "Value";
    if (orientation == Qt::Horizontal && role == Qt::ToolTipRole && section != Constraint)
        return section == Sum ? "The left side now. A row is tight if that equals its right side"
               : primal       ? "The row's dual value. The shapes with a price carry the lower bound"
                              : "The line's value in the solution on show";
    return {};
}

QString ProgrammeModel::textOf(const Hover& subject, int column) const {
    const Incidence& incidence = solved_->incidence();
    const LpSolution& lp = solved_->lp;
    const LpWords words(lp);
    if (column == Constraint)
        return withoutTints(subject.shape ? primalRow(incidence, *subject.shape, 6)
                                          : dualRow(incidence, *subject.line, 6));
    if (column == Partner)
        return subject.shape ? words.price(lp.prices[*subject.shape])
                             : words.value(lp.values[subject.line->axis][subject.line->id]);
    const double sum = subject.shape ? lp.sums.x[*subject.shape] + lp.sums.y[*subject.shape]
                                     : loads_[subject.line->axis][subject.line->id];
    const double side = subject.shape ? 1 : incidence.weights[subject.line->axis][subject.line->id];
    return (subject.shape ? words.value(sum) : words.price(sum)) +
           (std::abs(sum - side) <= tie * std::max(1.0, side) ? ", tight" : "");
}

QVariant ProgrammeModel::data(const QModelIndex& index, int role) const {
    const Hover subject = subjectOf(index.row());
    if (subject == Hover())
        return {};
    const Theme theme = themeFor(QApplication::palette());
    const bool priced = subject.shape && index.column() == Partner && solved_->lp.prices[*subject.shape] > 0;
    switch (role) {
    case Qt::DisplayRole: return textOf(subject, index.column());
    case Qt::ToolTipRole: { // Only for a row that may be too long for its column.
        const QString row = withoutTints(subject.shape ? primalRow(solved_->incidence(), *subject.shape, 30)
                                                       : dualRow(solved_->incidence(), *subject.line, 30));
        return row.size() > 22 ? QVariant(row) : QVariant();
    }
    case Qt::BackgroundRole:
        return isLit(subject) ? QVariant(theme.tint.x) : priced ? QVariant(theme.optimumTint) : QVariant();
    default: return {};
    }
}

} // namespace stablab
