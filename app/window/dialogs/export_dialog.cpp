#include "app/window/dialogs/export_dialog.h"

#include "app/figures/scene/paint.h"
#include "app/files/file_error.h"
#include "app/window/controls/controls.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>

namespace stablab {
namespace {

class ExportDialog : public QDialog {
public:
    ExportDialog(QWidget* parent, ExportSubject& subject, ProductId first)
        : QDialog(parent), subject_(subject), list_(labelled(new QListWidget, "What to export", "What to export")),
          description_(plainLabel()), preview_(labelled(plainLabel(), "Preview", {})),
          page_(labelled(new QSpinBox, "Page", "The page of the preview")),
          paper_(labelled(new QComboBox, "Paper", "For handouts, exercise sheets and printing")),
          width_(labelled(new QComboBox, "Width",
                          "Lay it out for a width, with labels of at least 7 pt. Type any, in cm, mm, in or pt")),
          widthLabel_(new QLabel("&Width:")) {
        setWindowTitle("Export");
        for (const Product& each : allProducts())
            list_->addItem(each.title);
        list_->setSpacing(4);
        list_->setFixedWidth(list_->sizeHintForColumn(0) + 28);
        preview_->setAlignment(Qt::AlignCenter);
        preview_->setFrameShape(QFrame::StyledPanel);
        preview_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        page_->setPrefix("Page ");
        paper_->addItems({"A4", "Letter"});
        paper_->setCurrentIndex(static_cast<int>(subject.paper));
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        width_->setEditable(true);
        width_->setInsertPolicy(QComboBox::NoInsert);
        width_->addItems({"", "7 cm", "8.5 cm", "12 cm", "15 cm"});
        width_->setCurrentText(QSettings().value("export/width").toString());
        connect(this, &QDialog::accepted, this,
                [this] { QSettings().setValue("export/width", width_->currentText()); });
        width_->setMinimumContentsLength(18);
        widthLabel_->setBuddy(width_);
        accepting_ = buttons->addButton("&Export…", QDialogButtonBox::AcceptRole);
        auto* bottom = new QHBoxLayout;
        bottom->addWidget(page_);
        bottom->addWidget(paper_);
        bottom->addWidget(widthLabel_);
        bottom->addWidget(width_);
        bottom->addWidget(buttons, 1);
        auto* switches = new QHBoxLayout(parts_);
        switches->setContentsMargins({});
        for (const auto& [name, tip, part] :
             {std::tuple("Margins", "Show the LP's values, the thresholds and the cost map around the drawing",
                         &Overlays::margins),
              {"Score", "Show the LP's value, the optimum and the rounding's cost under the drawing", &Overlays::score},
              {"Legend", "Explain each kind of mark beside the drawing", &Overlays::legend}}) {
            auto* box = labelled(new QCheckBox(name), name, tip);
            box->setChecked(subject.slide.view().overlays.*part);
            switches->addWidget(box);
            connect(box, &QCheckBox::toggled, this, [this, flag = part](bool on) {
                ViewState view = subject_.slide.view();
                view.overlays.*flag = on;
                subject_.slide.setView(view);
                makePreview();
            });
        }
        switches->addStretch();
        auto* grid = new QGridLayout(this);
        grid->addWidget(parts_, 2, 1);
        grid->addWidget(list_, 0, 0, 4, 1);
        grid->addWidget(description_, 0, 1);
        grid->addWidget(preview_, 1, 1);
        grid->addLayout(bottom, 3, 1);
        grid->setRowStretch(1, 1);
        resizeWithinScreen(*this, {980, 600});
        accepting_->setDefault(true);
        list_->setFocus();

        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(list_, &QListWidget::itemDoubleClicked, accepting_, &QPushButton::click);
        connect(list_, &QListWidget::currentRowChanged, this, &ExportDialog::makePreview);
        connect(page_, &QSpinBox::valueChanged, this, &ExportDialog::showPage);
        connect(paper_, &QComboBox::currentIndexChanged, this, [this](int index) {
            setPaperSize(subject_.paper = static_cast<Paper>(index));
            makePreview();
        });
        connect(width_, &QComboBox::currentTextChanged, this, &ExportDialog::makePreview);
        connect(&job_, &LatestJob::failed, preview_, &QLabel::setText);
        list_->setCurrentRow(static_cast<int>(first));
    }

    const Product& product() const { return allProducts()[std::max(0, list_->currentRow())]; }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { showPage(); }

private:
    /// Returns false if the typed text is not a valid width.
    bool takeWidth() {
        const bool matters = product().measure == Product::Measure::Width;
        for (QWidget* widget : QWidgetList{widthLabel_, width_, parts_})
            widget->setVisible(matters);
        width_->lineEdit()->setPlaceholderText(product().formats.empty() ? "As on screen" : "Fill a Beamer frame");
        try {
            subject_.width = matters && !width_->currentText().isEmpty() ? PrintWidth(widthNamed(width_->currentText()))
                                                                         : std::nullopt;
            return true;
        } catch (const FileError& error) {
            preview_->setText("⚠ " + error.message());
            return false;
        }
    }

    void makePreview() {
        description_->setText(product().description);
        paper_->setVisible(product().measure == Product::Measure::Paper);
        page_->hide();
        pages_.reset();
        accepting_->setEnabled(takeWidth());
        if (!accepting_->isEnabled())
            return job_.cancel();
        // All the steps of a huge drawing would take as long as the export, and as much memory.
        constexpr int mostShapesPreviewed = 5000;
        const auto isHuge = [](const Slide& slide) {
            return slide.drawing() && slide.drawing()->shapes.count() > mostShapesPreviewed;
        };
        if (std::ranges::any_of(subject_.content.lecture.slides, isHuge) &&
            (list_->currentRow() > 0 || !subject_.answer)) {
            job_.cancel();
            return preview_->setText("There are too many shapes for a preview.");
        }
        preview_->setText("Making the preview…");
        job_.start([this, subject = subject_, make = product().figure](const LatestJob::Handle& job) {
            job.post([this, pages = std::make_shared<const std::vector<Scene>>(
                                make(subject, Proportions::Fitted, job.stop).pages)] {
                page_->setRange(1, std::max(1, static_cast<int>(pages->size())));
                page_->setValue(1);
                page_->setSuffix(QString(" of %1").arg(pages->size()));
                page_->setVisible(pages->size() > 1);
                pages_ = pages;
                showPage();
            });
        });
    }

    void showPage() {
        if (!pages_)
            return;
        if (pages_->empty())
            return preview_->setText("There is nothing to show.");
        const double ratio = devicePixelRatioF();
        QPixmap pixmap = QPixmap::fromImage(
            renderImage((*pages_)[page_->value() - 1], ratio)
                .scaled((preview_->size() - QSize(12, 12)) * ratio, Qt::KeepAspectRatio, Qt::SmoothTransformation));
        pixmap.setDevicePixelRatio(ratio);
        preview_->setPixmap(pixmap);
    }

    ExportSubject& subject_;
    QListWidget* list_;
    QLabel* description_;
    QLabel* preview_;
    QSpinBox* page_;
    QComboBox* paper_;
    QComboBox* width_;
    QLabel* widthLabel_;
    QWidget* parts_ = new QWidget;
    QPushButton* accepting_ = nullptr;
    std::shared_ptr<const std::vector<Scene>> pages_;
    LatestJob job_;
};

} // namespace

const Product* askWhatToExport(QWidget* parent, ExportSubject& subject, ProductId first) {
    ExportDialog dialog(parent, subject, first);
    return dialog.exec() == QDialog::Accepted ? &dialog.product() : nullptr;
}

} // namespace stablab
