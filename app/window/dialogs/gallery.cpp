#include "app/window/dialogs/gallery.h"

#include "app/figures/drawing/picture.h"
#include "app/figures/scene/paint.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/scene_view.h"
#include "solver/lp/solve.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QListWidget>
#include <QVBoxLayout>

namespace stablab {
namespace {

constexpr QSize thumbnailSize(196, 128);

QIcon thumbnailOf(const DrawingFile& file, Theme theme, double pixelRatio) {
    std::optional<SolvedLp> solved;
    std::optional<Rounding> answer;
    try {
        solved = solveInstance(file.drawing.instance());
        const Method* saved = findMethod(file.view.method.toStdString());
        answer =
            roundingFor(*solved, saved != nullptr ? *saved : defaultMethod(solved->incidence()), file.view.tau, false);
    } catch (const SolverError&) { // The shapes alone will do.
    }
    theme.scale = 0.45;
    const PictureLayout layout({{}, thumbnailSize});
    Scene scene{layout.plot, theme.paper};
    const Picture picture{.drawing = &file.drawing,
                          .solved = answer ? &*solved : nullptr,
                          .rounding = answer ? &*answer : nullptr,
                          .overlays = {.candidates = false, .labels = false}};
    addPlot(scene, picture, layout, {layout.plot, file.drawing}, theme);
    scene.box(layout.plot.adjusted(0, 0, -1, -1), {}, {theme.grid});
    const QPixmap pixmap = QPixmap::fromImage(renderImage(scene, pixelRatio));
    QIcon icon(pixmap);
    icon.addPixmap(pixmap, QIcon::Selected); // Not tinted.
    return icon;
}

} // namespace

const Example* pickExample(QWidget* parent) {
    QDialog dialog(parent);
    dialog.setWindowTitle("Examples");
    auto* list = labelled(new QListWidget, "Examples", "Double-click an example to open it");
    list->setViewMode(QListView::IconMode);
    list->setMovement(QListView::Static);
    list->setResizeMode(QListView::Adjust);
    list->setIconSize(thumbnailSize);
    list->setGridSize(thumbnailSize + QSize(14, 34));
    for (const Example& example : allExamples())
        list->addItem(
            new QListWidgetItem(thumbnailOf(example.file, themeFor(dialog.palette()), parent->devicePixelRatioF()),
                                example.file.drawing.info.title));
    QLabel* notes = plainLabel();
    notes->setMinimumHeight(3 * notes->fontMetrics().lineSpacing());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    QObject::connect(list, &QListWidget::currentRowChanged, notes,
                     [notes](int row) { notes->setText(row < 0 ? "" : allExamples()[row].file.drawing.info.notes); });
    QObject::connect(list, &QListWidget::itemDoubleClicked, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    list->setCurrentRow(0);

    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(list, 1);
    layout->addWidget(notes);
    layout->addWidget(buttons);
    dialog.resize(4 * list->gridSize().width() + 50, 3 * list->gridSize().height() + 130);
    return dialog.exec() == QDialog::Accepted && list->currentRow() >= 0 ? &allExamples()[list->currentRow()] : nullptr;
}

} // namespace stablab
