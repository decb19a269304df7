#include "app/window/panels/table_models.h"

#include "app/files/phrases.h"
#include "app/files/typed_number.h"
#include "geometry/number_text.h"

namespace stablab {
namespace {

template <class IdType>
std::vector<int> indicesOf(const std::vector<IdType>& ids) {
    std::vector<int> rows;
    rows.reserve(ids.size());
    for (const IdType id : ids)
        rows.push_back(id.index);
    return rows;
}

class ShapeTable final : public DrawingTable {
public:
    explicit ShapeTable(Session& session)
        : DrawingTable(session,
                       {{"x1", "The left side. A unit square or a vertical segment moves with it", Takes::Number},
                        {"y1", "The bottom side. A unit square or a horizontal segment moves with it", Takes::Number},
                        {"x2", "The right side", Takes::Number},
                        {"y2", "The top side", Takes::Number},
                        {"label", "Any text", Takes::Words},
                        {"x(r)", "The LP value of its vertical lines"},
                        {"y(r)", "The LP value of its horizontal lines"},
                        {"price", "Its dual price"}}) {
        followDrawing();
    }

    std::vector<int> rowsOf(const Selection& selection) const override { return indicesOf(selection.shapes); }
    Selection selectionOf(const std::vector<int>& rows) const override {
        return {std::vector<ShapeId>(rows.begin(), rows.end()), {}};
    }

private:
    enum { Left, Bottom, Right, Top, Label, SumX, SumY, Price };
    static Axis axisOf(int column) { return column == Left || column == Right || column == SumX ? Axis::X : Axis::Y; }

    int countRows(const Drawing& drawing) const override { return drawing.shapes.count(); }

    QString text(const Drawing& drawing, int row, int column) const override {
        const ShapeId id(row);
        const Interval& side = drawing.shapes[id].box[axisOf(column)];
        if (column <= Label)
            return column == Label ? drawing.shapes[id].label : exactly(column <= Bottom ? side.low : side.high);
        if (solved() == nullptr)
            return {};
        const LpSolution& lp = solved()->lp;
        return column == Price ? LpWords(lp).price(lp.prices[id]) : LpWords(lp).value(lp.sums[axisOf(column)][id]);
    }

    void edit(Drawing& drawing, int row, int column, const QString& text) const override {
        DrawnShape& shape = drawing.shapes[ShapeId(row)];
        if (column == Label) {
            shape.label = text;
            return;
        }
        const Rational at = parseTyped(text);
        Interval& side = shape.box[axisOf(column)];
        if (column > Bottom)
            side = Interval::between(side.low, at);
        else
            side = Interval::between(at, side.isPoint() || isUnitSquare(shape.box) ? at + side.length() : side.high);
    }
};

/// Of a continuous drawing it lists the candidates, which cannot be edited.
class LineTable final : public DrawingTable {
public:
    explicit LineTable(Session& session)
        : DrawingTable(session, {{"direction", "vertical or horizontal; v or h will do", Takes::Words},
                                 {"at", "Its x or y", Takes::Number},
                                 {"weight", "0, or from 1e-6 to 1e6", Takes::Number},
                                 {"value", "Its LP value"},
                                 {"taken", "Why the rounding takes it"}}),
          session_(session) {
        connect(&session, &Session::changed, this, [this] {
            if (!session_.stale() &&
                std::exchange(candidates_, session_.solved()->sharedIncidence) != session_.solved()->sharedIncidence)
                followDrawing();
        });
        followDrawing();
    }

    Qt::ItemFlags flags(const QModelIndex& index) const override {
        return session_.document().drawing().info.discrete
                   ? DrawingTable::flags(index)
                   : DrawingTable::flags(index) & ~(Qt::ItemIsEditable | Qt::ItemIsSelectable);
    }

    std::vector<int> rowsOf(const Selection& selection) const override { return indicesOf(selection.lines); }
    Selection selectionOf(const std::vector<int>& rows) const override {
        return session_.document().drawing().info.discrete
                   ? Selection{{}, std::vector<ListedId>(rows.begin(), rows.end())}
                   : Selection{};
    }

private:
    enum { Direction, At, Weight, Value, Taken };

    int countRows(const Drawing& drawing) const override {
        if (drawing.info.discrete || !candidates_)
            return drawing.lines.count();
        return candidates_->lines.x.count() + candidates_->lines.y.count();
    }

    DrawnLine lineAt(const Drawing& drawing, int row) const {
        if (drawing.info.discrete)
            return drawing.lines[ListedId(row)];
        const PerAxis<PerLine<Line>>& lines = candidates_->lines;
        const Axis axis = row < lines.x.count() ? Axis::X : Axis::Y;
        return {axis, lines[axis][LineId(axis == Axis::X ? row : row - lines.x.count())].at};
    }

    QString text(const Drawing& drawing, int row, int column) const override {
        const DrawnLine line = lineAt(drawing, row);
        if (column <= Weight)
            return column == Direction ? directionName(line.axis) : exactly(column == At ? line.at : line.weight);
        if (solved() == nullptr)
            return {};
        const PerLine<Line>& lines = solved()->incidence().lines[line.axis];
        const auto found =
            std::partition_point(lines.begin(), lines.end(), [&](const Line& l) { return l.at < line.at; });
        if (found == lines.end() || found->weight != line.weight) // A cheaper line lies at the same place.
            return column == Value ? "0" : "";
        const LineId id(static_cast<int>(found - lines.begin()));
        const Reason reason = session_.rounding()->reasons[line.axis][id];
        if (column == Value)
            return LpWords(solved()->lp).value(solved()->lp.values[line.axis][id]);
        return reason == Reason::Threshold ? "threshold"
               : reason == Reason::Net     ? "ε-net"
               : reason == Reason::Pruned  ? "spare"
                                           : "";
    }

    void edit(Drawing& drawing, int row, int column, const QString& text) const override {
        DrawnLine& line = drawing.lines[ListedId(row)];
        const auto names = [word = text.trimmed()](Axis axis) {
            return !word.isEmpty() && QString(directionName(axis)).startsWith(word, Qt::CaseInsensitive);
        };
        if (column == At)
            line.at = parseTyped(text);
        else if (column == Weight)
            line.weight = checkedWeight(parseTyped(text));
        else if (names(Axis::X) || names(Axis::Y))
            line.axis = names(Axis::X) ? Axis::X : Axis::Y;
        else
            throw NumberError("a direction is vertical or horizontal");
    }

    Session& session_;
    std::shared_ptr<const Incidence> candidates_;
};

} // namespace

DrawingTable::DrawingTable(Session& session, std::vector<Column> columns)
    : session_(session), columns_(std::move(columns)) {
    connect(&session.document(), &Document::drawingChanged, this, &DrawingTable::followDrawing);
    connect(&session, &Session::changed, this, [this] { announce(false); });
    connect(&session.document(), &Document::wasReset, this, [this] { // Closes a cell that is being typed into.
        beginResetModel();
        endResetModel();
    });
}

void DrawingTable::followDrawing() {
    const Document::Snapshot& next = session_.document().shown();
    const int rows = countRows(*next);
    const bool resized = rows != rows_;
    if (resized)
        beginResetModel();
    drawing_ = next;
    rows_ = rows;
    if (resized)
        endResetModel();
    else
        announce(true);
}

/// The two groups are announced apart, or a late solution would overwrite what is being typed.
void DrawingTable::announce(bool editable) {
    const auto split = static_cast<int>(std::count_if(
        columns_.begin(), columns_.end(), [](const Column& column) { return column.takes != Takes::Nothing; }));
    if (rows_ > 0)
        emit dataChanged(index(0, editable ? 0 : split), index(rows_ - 1, (editable ? split : columnCount()) - 1));
}

const SolvedLp* DrawingTable::solved() const {
    const bool hidden = session_.progress().hidesAnswer();
    return session_.stale() || hidden || drawing_ != session_.document().shown() ? nullptr : session_.solved();
}

QVariant DrawingTable::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && (role == Qt::DisplayRole || role == Qt::ToolTipRole))
        return role == Qt::DisplayRole ? columns_[section].title : columns_[section].tip;
    return QAbstractTableModel::headerData(section, orientation, role);
}

Qt::ItemFlags DrawingTable::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(
        Qt::ItemIsEditable, index.isValid() && columns_[index.column()].takes != Takes::Nothing);
}

QVariant DrawingTable::data(const QModelIndex& index, int role) const {
    const bool exists = index.isValid() && index.row() < countRows(*drawing_);
    return exists && (role == Qt::DisplayRole || role == Qt::EditRole) ? text(*drawing_, index.row(), index.column())
                                                                       : QVariant();
}

bool DrawingTable::setData(const QModelIndex& index, const QVariant& value, int role) {
    Document& document = session_.document();
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable) ||
        index.row() >= countRows(document.drawing()))
        return false;
    Edit change{document.drawing(), document.selection()};
    try {
        edit(change.drawing, index.row(), index.column(), value.toString());
    } catch (const NumberError& error) {
        emit document.notice(QString("Row %1, %2, stays as it was: %3.")
                                 .arg(index.row() + 1)
                                 .arg(columns_[index.column()].title, error.what()));
        return false;
    }
    return document.apply("Edit " + columns_[index.column()].title, std::move(change));
}

std::unique_ptr<DrawingTable> makeShapeTable(Session& session) {
    return std::make_unique<ShapeTable>(session);
}
std::unique_ptr<DrawingTable> makeLineTable(Session& session) {
    return std::make_unique<LineTable>(session);
}

} // namespace stablab
