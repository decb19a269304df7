#include "app/window/dialogs/import_dialog.h"

#include "app/figures/drawing/picture.h"
#include "app/files/code_pages.h"
#include "app/files/drawing_file.h"
#include "app/files/encoding.h"
#include "app/files/phrases.h"
#include "app/files/table/table_layout.h"
#include "app/files/table/table_sample.h"
#include "app/files/typed_number.h"
#include "app/jobs/latest_job.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/scene_view.h"
#include "geometry/number_text.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>

namespace stablab {
namespace {

/// What a column can hold, as the user reads it and as a word of a header.
constexpr std::array<std::pair<const char*, const char*>, 11> columnRoles{{{"Leave out", "-"},
                                                                           {"x", "x"},
                                                                           {"y", "y"},
                                                                           {"x2", "x2"},
                                                                           {"y2", "y2"},
                                                                           {"Width", "width"},
                                                                           {"Height", "height"},
                                                                           {"Side", "side"},
                                                                           {"Centre x", "cx"},
                                                                           {"Centre y", "cy"},
                                                                           {"Label", "label"}}};

/// What the file itself says; failing that, the first two columns of numbers, or four if there are no more.
QStringList suggestedRoles(const QString& text, const TableSample& sample) {
    QStringList roles(sample.width(), "-");
    const auto set = [&](qsizetype column, const QString& role) {
        if (column >= 0 && column < roles.size())
            roles[column] = role;
    };
    try {
        const ColumnChoice choice = findLayout(text).columns;
        set(choice.label, "label");
        for (const Axis axis : axes) {
            const auto& [meaning, first, second] = choice.forms.front().sides[axis];
            const bool shared = choice.forms.front().sides.x.second == choice.forms.front().sides.y.second;
            set(second, meaning == SideColumns::Meaning::Ends ? axisName(axis) + QString("2")
                        : shared                              ? "side"
                        : axis == Axis::X                     ? "width"
                                                              : "height");
            set(first, (meaning == SideColumns::Meaning::CentreAndSize ? "c" : "") + QString(axisName(axis)));
        }
    } catch (const FileError&) {
        const TableRow* data = sample.firstData() != nullptr ? &sample.rows.back() : nullptr;
        QStringList words =
            data != nullptr && numericCells(*data) == 4 ? QStringList{"x", "y", "x2", "y2"} : QStringList{"x", "y"};
        for (qsizetype column = 0; data != nullptr && column < data->cells.size() && !words.isEmpty(); ++column)
            if (looksNumeric(data->cells[column]))
                set(column, words.takeFirst());
    }
    return roles;
}

class ImportDialog : public QDialog {
public:
    ImportDialog(QWidget* parent, QByteArray bytes, const QString& name, const QString& why)
        : QDialog(parent), bytes_(std::move(bytes)),
          cells_(labelled(new QTableWidget, "First rows", "Choose above each column what it holds")),
          size_(labelled(new QLineEdit("1"), "Size of the squares", "For a table that gives only positions")),
          encoding_(labelled(new QComboBox, "Encoding", "Change it until the letters look right")),
          status_(plainLabel()),
          preview_(new SceneView([this](Scene& scene, const Theme& theme) { drawShapes(scene, theme); })) {
        setWindowTitle("Import Table");
        cells_->horizontalHeader()->hide();
        cells_->setEditTriggers(QAbstractItemView::NoEditTriggers);
        cells_->setSelectionMode(QAbstractItemView::NoSelection);
        cells_->setTabKeyNavigation(false);
        encoding_->addItem("Automatic");
        encoding_->addItems(commonEncodings());
        status_->setObjectName("Import status");
        status_->setMinimumHeight(3 * status_->fontMetrics().lineSpacing());
        preview_->setFixedWidth(260);
        preview_->setAccessibleName("The shapes that would be read");
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
        open_ = buttons->button(QDialogButtonBox::Open);

        auto* middle = new QHBoxLayout;
        middle->addWidget(cells_, 1);
        middle->addWidget(preview_);
        auto* form = new QFormLayout;
        form->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
        form->addRow("&Size of the squares", size_);
        form->addRow("&Encoding", encoding_);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(
            plainLabel((why.isEmpty() ? name : why) +
                       "\n\nChoose what each column holds. x and y are a corner; x2 and y2 the opposite one."));
        layout->addLayout(middle, 1);
        layout->addLayout(form);
        layout->addWidget(status_);
        layout->addWidget(buttons);
        resizeWithinScreen(*this, {900, 560});

        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(size_, &QLineEdit::textChanged, this, &ImportDialog::tryToRead);
        connect(encoding_, &QComboBox::currentIndexChanged, this, &ImportDialog::showRows);
        connect(&job_, &LatestJob::failed, this, [this](const QString& cause) { report(cause, {}); });
        showRows();
    }

    const ReadOptions& options() const { return options_; }

private:
    static constexpr qsizetype mostColumns = 100;

    void showRows() {
        options_.encoding = encoding_->currentIndex() > 0 ? encoding_->currentText() : QString();
        try {
            const QString text = QString::fromUtf8(decodeText(bytes_, options_.encoding).utf8);
            const TableSample sample = likeliestSample(samplesOf(text));
            if (const qsizetype width = std::min(sample.width(), mostColumns); width != std::ssize(roles_))
                addRoleBoxes(suggestedRoles(text, sample).mid(0, width));
            cells_->setRowCount(1);
            QStringList lines{""};
            for (const TableRow& row : std::span(sample.rows).first(std::min<std::size_t>(sample.rows.size(), 60))) {
                const int index = cells_->rowCount();
                cells_->insertRow(index);
                lines << QString::number(row.line);
                for (int column = 0; column < cells_->columnCount(); ++column)
                    cells_->setItem(index, column,
                                    new QTableWidgetItem((row.comment && column == 0 ? "# " : "") +
                                                         row.cells.value(column).left(100)));
            }
            cells_->setVerticalHeaderLabels(lines);
        } catch (const FileError&) { // `tryToRead` hits the same error and reports it.
        }
        tryToRead();
    }

    void addRoleBoxes(const QStringList& roles) {
        roles_.clear();
        cells_->setRowCount(0);
        cells_->setRowCount(1);
        cells_->setColumnCount(static_cast<int>(roles.size()));
        QWidget* previous = cells_;
        for (int column = 0; column < roles.size(); ++column) {
            auto* box = labelled(new QComboBox, QString("Column %1").arg(column + 1), "What this column holds");
            for (const auto& [title, word] : columnRoles)
                box->addItem(title, word);
            box->setCurrentIndex(box->findData(roles[column]));
            connect(box, &QComboBox::currentIndexChanged, this, [this, box] { takeRole(*box); });
            cells_->setCellWidget(0, column, box);
            setTabOrder(std::exchange(previous, box), box);
            roles_.push_back(box);
        }
    }

    /// Resets any other column that has the role in `chosen`, so that no role is used twice.
    void takeRole(const QComboBox& chosen) {
        for (QComboBox* box : roles_)
            if (const QSignalBlocker quiet(box); box != &chosen && box->currentIndex() == chosen.currentIndex())
                box->setCurrentIndex(0);
        tryToRead();
    }

    void tryToRead() {
        job_.cancel();
        options_.columns.clear();
        for (const QComboBox* box : roles_)
            options_.columns << box->currentData().toString();
        const ColumnChoice choice = chooseColumns(options_.columns);
        size_->setEnabled(choice.forms.empty() || !choice.forms.front().givesSize());
        try {
            options_.squareSize = size_->isEnabled() ? std::optional(parseTyped(size_->text())) : std::nullopt;
            if (options_.squareSize.value_or(0) < 0)
                throw NumberError("it cannot be negative");
        } catch (const NumberError& error) {
            return report(QString("The size of the squares is wrong: %1.").arg(error.what()), {});
        }
        report("Reading…", {});
        job_.start([this, bytes = bytes_, options = options_](const LatestJob::Handle& job) {
            job.post([this, file = std::make_shared<const DrawingFile>(readDrawing(bytes, {}, options))] {
                report(QString("This gives %1. %2")
                           .arg(counted(file->drawing.shapes.count(), "shape"), file->notices.join(' ')),
                       file);
            });
        });
    }

    void report(const QString& text, std::shared_ptr<const DrawingFile> file) {
        status_->setText(text.left(1).toUpper() + text.mid(1));
        file_ = std::move(file);
        open_->setEnabled(file_ != nullptr);
        preview_->update();
    }

    void drawShapes(Scene& scene, Theme theme) const {
        theme.scale = 0.6;
        if (file_)
            addPlot(scene, {.drawing = &file_->drawing}, PictureLayout(scene.frame), {scene.frame, file_->drawing},
                    theme);
    }

    QByteArray bytes_;

    ReadOptions options_;
    std::shared_ptr<const DrawingFile> file_;
    QTableWidget* cells_;
    std::vector<QComboBox*> roles_;
    QLineEdit* size_;
    QComboBox* encoding_;
    QLabel* status_;
    SceneView* preview_;
    QPushButton* open_ = nullptr;
    LatestJob job_;
};

} // namespace

std::optional<ReadOptions> askHowToRead(QWidget* parent, const QByteArray& bytes, const QString& name,
                                        const QString& why) {
    ImportDialog dialog(parent, bytes, name, why);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.options()) : std::nullopt;
}

std::optional<DrawingFile> readOrAsk(QWidget* parent, const QByteArray& bytes, const QString& name,
                                     const QString& failure) {
    std::optional<DrawingFile> file;
    QString unsettled;
    reportingFailure(parent, failure, [&] {
        try {
            file = readDrawing(bytes, name);
        } catch (const UnsettledTable& error) {
            unsettled = error.message();
        }
    });
    if (unsettled.isEmpty())
        return file;
    if (const std::optional<ReadOptions> options = askHowToRead(parent, bytes, name, unsettled))
        reportingFailure(parent, failure, [&] { file = readDrawing(bytes, name, *options); });
    return file;
}

} // namespace stablab
