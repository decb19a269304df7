#pragma once

#include "app/model/solving/session.h"

#include <QAbstractTableModel>

namespace stablab {

/// The shapes or the listed lines of a session's drawing, one to a row: first what can be edited, then what the LP
/// says.
class DrawingTable : public QAbstractTableModel {
public:
    enum class Takes : char { Nothing, Number, Words };
    struct Column {
        QString title;
        QString tip;
        Takes takes = Takes::Nothing;
    };

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : rows_; }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(columns_.size());
    }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    /// What cannot be read is refused with a notice.
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    bool takesWords(const QModelIndex& index) const {
        return index.flags().testFlag(Qt::ItemIsEditable) && columns_[index.column()].takes == Takes::Words;
    }

    virtual std::vector<int> rowsOf(const Selection& selection) const = 0;
    /// The rows must be in rising order.
    virtual Selection selectionOf(const std::vector<int>& rows) const = 0;

protected:
    DrawingTable(Session& session, std::vector<Column> columns);
    void followDrawing();

    virtual int countRows(const Drawing& drawing) const = 0;
    virtual QString text(const Drawing& drawing, int row, int column) const = 0;
    /// Throws NumberError.
    virtual void edit(Drawing& drawing, int row, int column, const QString& text) const = 0;
    /// Null unless it belongs to the drawing on show and may be seen.
    const SolvedLp* solved() const;

private:
    void announce(bool editable);

    Session& session_;
    std::vector<Column> columns_;
    Document::Snapshot drawing_;
    int rows_ = 0;
};

std::unique_ptr<DrawingTable> makeShapeTable(Session& session);
std::unique_ptr<DrawingTable> makeLineTable(Session& session);

} // namespace stablab
