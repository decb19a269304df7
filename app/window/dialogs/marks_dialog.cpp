#include "app/window/dialogs/marks_dialog.h"

#include "app/figures/drawing/framing.h"
#include "app/files/disk.h"
#include "app/teaching/drawing_words.h"
#include "app/teaching/marking/marks_table.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/file_dialogs.h"
#include "app/window/controls/scene_view.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableWidget>

namespace stablab {
namespace {

QString tallyOf(const std::vector<Mark>& marks) {
    QStringList parts;
    using enum Verdict;
    for (const Verdict verdict : {Optimal, Feasible, Misses, Invalid, Unreadable})
        if (const auto count = std::ranges::count(marks, verdict, &Mark::verdict); count > 0)
            parts << QString("%1: %2").arg(nameOf(verdict)).arg(count);
    if (const auto count = std::ranges::count_if(marks, [](const Mark& mark) { return !mark.warnings.isEmpty(); });
        count > 0)
        parts << QString("with a warning: %1").arg(count);
    return counted(std::ssize(marks), "answer") + ". " + parts.join("  ·  ");
}

class MarksDialog : public QDialog {
public:
    MarksDialog(QWidget* parent, const std::vector<Mark>& marks, const QStringList& notices)
        : QDialog(parent), marks_(marks), notices_(notices),
          table_(labelled(new QTableWidget, "Marks", "Click a row to see its lines, and a heading to sort")),
          picture_(labelled(new SceneView([this](Scene& scene, const Theme& theme) { draw(scene, theme); }),
                            "The answer's lines", {})),
          details_(labelled(new QPlainTextEdit, "About the answer", {})) {
        setWindowTitle("Marks");
        fillTable();
        details_->setReadOnly(true);
        details_->setTabChangesFocus(true);
        details_->setFixedHeight(7 * fontMetrics().lineSpacing());
        picture_->setMinimumSize(300, 180);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        QPushButton* save = labelled(buttons->addButton("&Save Table…", QDialogButtonBox::ActionRole), "Save Table",
                                     "As CSV, for a spreadsheet");
        auto* grid = new QGridLayout(this);
        grid->addWidget(plainLabel(tallyOf(marks)), 0, 0, 1, 2);
        grid->addWidget(table_, 1, 0, 2, 1);
        grid->addWidget(picture_, 1, 1);
        grid->addWidget(details_, 2, 1);
        if (!notices.isEmpty()) {
            QPushButton* more =
                buttons->addButton("⚠ " + counted(notices.size(), "Notice"), QDialogButtonBox::HelpRole);
            connect(more, &QPushButton::clicked, this, [this] { details_->setPlainText(notices_.join('\n')); });
        }
        grid->addWidget(buttons, 3, 0, 1, 2);
        grid->setColumnStretch(0, 6);
        grid->setColumnStretch(1, 5);
        grid->setRowStretch(1, 1);
        resizeWithinScreen(*this, {1240, 660});
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(save, &QPushButton::clicked, this, &MarksDialog::saveTable);
        connect(table_, &QTableWidget::currentItemChanged, this, &MarksDialog::showRow);
        table_->setCurrentCell(0, 0);
        table_->setFocus();
    }

private:
    void fillTable() {
        using enum MarkColumn;
        std::vector columns{SiteName, SiteId, Student, Task, Variant, Verdict, Cost, Missed, Warnings};
        std::erase_if(columns, [&](MarkColumn column) {
            if (column == SiteName || column == SiteId) // An answer is listed under its sender, whoever it names.
                return std::ranges::all_of(marks_, [&](const Mark& mark) { return cellOf(mark, column).isEmpty(); });
            QSet<QString> cells;
            for (const Mark& mark : marks_)
                if (mark.attempt)
                    cells << cellOf(mark, column);
            return (column == Task || column == Variant) && cells.size() <= 1;
        });
        table_->setRowCount(static_cast<int>(marks_.size()));
        table_->setColumnCount(static_cast<int>(columns.size()));
        for (int column = 0; column < table_->columnCount(); ++column) {
            table_->setHorizontalHeaderItem(
                column, new QTableWidgetItem(markColumnNames[static_cast<std::size_t>(columns[column])]));
            for (int row = 0; row < table_->rowCount(); ++row) {
                QString cell = cellOf(marks_[row], columns[column]);
                if (columns[column] == Student && cell.isEmpty())
                    cell = QFileInfo(marks_[row].file).fileName();
                auto* item = new QTableWidgetItem;
                item->setData(Qt::DisplayRole,
                              holdsNumbers(columns[column]) && !cell.isEmpty() ? QVariant(cell.toDouble()) : cell);
                item->setData(Qt::UserRole, row);
                table_->setItem(row, column, item);
            }
        }
        table_->setEditTriggers(QTableWidget::NoEditTriggers);
        table_->setSelectionBehavior(QTableWidget::SelectRows);
        table_->setSelectionMode(QTableWidget::SingleSelection);
        table_->setTabKeyNavigation(false);
        table_->setWordWrap(false);
        table_->verticalHeader()->hide();
        table_->horizontalHeader()->setStretchLastSection(true);
        table_->sortByColumn(0, Qt::AscendingOrder);
        table_->setSortingEnabled(true);
        for (int column = 0; column + 1 < table_->columnCount(); ++column) {
            table_->resizeColumnToContents(column);
            table_->setColumnWidth(column, std::min(table_->columnWidth(column), 190));
        }
    }

    const Mark& chosen() const {
        return marks_[table_->currentItem() != nullptr ? table_->currentItem()->data(Qt::UserRole).toInt() : 0];
    }

    void showRow() {
        const Mark& mark = chosen();
        QStringList lines;
        for (const QString& warning : mark.warnings)
            lines << "⚠ " + warning;
        if (mark.attempt)
            lines << attemptText(*mark.attempt);
        if (mark.attempt && mark.attempt->notAllowed > 0)
            lines << QString("Lines that are not given, and do not count: %1.").arg(mark.attempt->notAllowed);
        if (mark.optimum)
            lines << QString("The optimum is %1.").arg(costText(mark.optimum->toDouble()));
        details_->setPlainText((lines << displayName(mark.file)).join('\n'));
        picture_->update();
    }

    void draw(Scene& scene, const Theme& theme) const {
        const Mark& mark = chosen();
        if (!mark.attempt)
            return;
        const Drawing& drawing = *mark.copy.drawing;
        PictureLayout layout(scene.frame.adjusted(theme.px(12), theme.px(28), -theme.px(60), -theme.px(12)));
        layout.frame = scene.frame;
        Framing(drawing).addPicture(scene,
                                    {.drawing = &drawing,
                                     .attempt = &*mark.attempt,
                                     .reveal = Reveal::nothing(),
                                     .numbered = drawing.shapes.count() <= Picture::mostNumbered},
                                    layout, theme);
    }

    void saveTable() {
        static constexpr ExportFormat csv{"csv", "Table for a spreadsheet"};
        if (const QString path = askSavePath(this, "Save Table", suggestedStem(*parentWidget()) + "-marks", {&csv});
            !path.isEmpty())
            reportingFailure(this, "The table was not saved.", [&] { writeAtomically(path, marksFile(marks_)); });
    }

    const std::vector<Mark>& marks_;
    const QStringList& notices_;
    QTableWidget* table_;
    SceneView* picture_;
    QPlainTextEdit* details_;
};

} // namespace

void showMarks(QWidget* parent, const std::vector<Mark>& marks, const QStringList& notices) {
    if (marks.empty())
        ask(parent, QMessageBox::Information,
            "There is no answer in that folder. If it holds a zip file, unpack that first.");
    else
        MarksDialog(parent, marks, notices).exec();
}

} // namespace stablab
