#include "app/window/panels/tables_panel.h"

#include "app/window/controls/controls.h"
#include "app/window/controls/scene_view.h"
#include "app/window/panels/table_models.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTableView>
#include <QToolButton>
#include <QVBoxLayout>

namespace stablab {
namespace {

/// A table whose selected rows are the document's selection.
class DrawingTableView : public QTableView {
public:
    DrawingTableView(Document& document, std::unique_ptr<DrawingTable> table)
        : document_(document), table_(table.release()) {
        table_->setParent(this);
        QTableView::setModel(table_);
        setSelectionBehavior(SelectRows);
        setTabKeyNavigation(false);
        setWordWrap(false);
        setCornerButtonEnabled(false);
        setContextMenuPolicy(Qt::ActionsContextMenu);
        horizontalHeader()->setMinimumSectionSize(30);
        horizontalHeader()->setResizeContentsPrecision(40);
        horizontalHeader()->setHighlightSections(false);
        verticalHeader()->setHighlightSections(false);
        connect(&document, &Document::edited, this, &DrawingTableView::fitColumns);
        connect(&document, &Document::wasReset, this, &DrawingTableView::fitColumns);
        connect(&document, &Document::selectionChanged, this, &DrawingTableView::showSelection);
        connect(table_, &QAbstractItemModel::modelReset, this, &DrawingTableView::showSelection);
        connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &DrawingTableView::takeSelection);
    }

protected:
    void showEvent(QShowEvent* /*event*/) override { fitColumns(); }
    void changeEvent(QEvent* event) override {
        QTableView::changeEvent(event);
        if (event->type() == QEvent::FontChange)
            fitColumns();
    }

    /// On a cell that takes words a letter starts the text. Elsewhere it is a shortcut.
    bool event(QEvent* event) override {
        if (event->type() == QEvent::ShortcutOverride && table_->takesWords(currentIndex())) {
            const auto* key = static_cast<QKeyEvent*>(event);
            if (!key->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier) &&
                !key->text().isEmpty() && key->text().front().isPrint()) {
                event->accept();
                return true;
            }
        }
        return QTableView::event(event);
    }

    void keyPressEvent(QKeyEvent* event) override {
        if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && state() != EditingState &&
            currentIndex().flags().testFlag(Qt::ItemIsEditable))
            edit(currentIndex());
        else
            QTableView::keyPressEvent(event);
    }

private:
    void fitColumns() {
        const int least = qRound(zoomOf(*this) * (table_->columnCount() > 5 ? 34 : 52));
        verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
        for (int column = 0; column < table_->columnCount() && isVisible(); ++column)
            setColumnWidth(column, std::clamp(sizeHintForColumn(column) + 4, least, 160));
    }

    void showSelection() {
        if (syncing_)
            return;
        const std::vector<int> rows = table_->rowsOf(document_.selection());
        QItemSelection ranges;
        for (std::size_t first = 0, last = 0; first < rows.size() && rows.back() < table_->rowCount(); first = ++last) {
            while (last + 1 < rows.size() && rows[last + 1] == rows[last] + 1)
                ++last;
            ranges.append({table_->index(rows[first], 0), table_->index(rows[last], table_->columnCount() - 1)});
        }
        syncing_ = true;
        selectionModel()->clearSelection(); // Qt compares the old ranges with the new in quadratic time.
        selectionModel()->select(ranges, QItemSelectionModel::Select);
        if (rows.size() == 1 && !ranges.isEmpty() && currentIndex().row() != rows.front())
            selectionModel()->setCurrentIndex(ranges.front().topLeft(), QItemSelectionModel::NoUpdate);
        syncing_ = false;
    }

    void takeSelection() {
        if (syncing_)
            return;
        document_.interrupt();
        std::vector<int> rows;
        for (const QItemSelectionRange& range : selectionModel()->selection())
            for (int row = range.top(); row <= range.bottom() && !range.isEmpty(); ++row)
                rows.push_back(row);
        std::sort(rows.begin(), rows.end());
        rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
        syncing_ = true;
        document_.select(table_->selectionOf(rows));
        syncing_ = false;
    }

    Document& document_;
    DrawingTable* table_;
    bool syncing_ = false;
};

QWidget* tablePage(QTableView* view, const Actions& actions, std::initializer_list<ActionId> buttons) {
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(4);
    layout->addWidget(view);
    auto* row = new QHBoxLayout;
    layout->addLayout(row);
    for (const ActionId id : buttons)
        row->addWidget(buttonFor(actions[id], Qt::ToolButtonTextOnly));
    row->addStretch();
    for (const ActionId id : {ActionId::Cut, ActionId::Copy, ActionId::Paste, ActionId::Duplicate, ActionId::Delete})
        view->addAction(actions[id]);
    return page;
}

} // namespace

TablesPanel::TablesPanel(Session& session, const Actions& actions) {
    Document& document = session.document();
    setDocumentMode(true);
    const QString tip = "Type into a cell, or double-click it or press Enter. A number may be 1/3, 0.5 or 0,5";
    addTab(tablePage(labelled(new DrawingTableView(document, makeShapeTable(session)), "Shapes", tip), actions,
                     {ActionId::AddShape, ActionId::Delete}),
           "Shapes");
    addTab(tablePage(labelled(new DrawingTableView(document, makeLineTable(session)), "Lines", tip), actions,
                     {ActionId::AddLine, ActionId::ListLines, ActionId::AnyLine}),
           "Lines");
    labelled(tabBar(), "Tables", "The drawing's shapes and lines");
}

} // namespace stablab
