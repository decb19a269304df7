#include "app/window/dialogs/gallery.h"

#include "app/figures/export/lecture_slides.h"
#include "app/files/disk.h"
#include "app/files/examples.h"
#include "app/files/phrases.h"
#include "app/window/controls/controls.h"
#include "app/window/lecture/thumbnails.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace stablab {
namespace {

std::vector<GalleryItem> galleryItems() {
    std::vector<GalleryItem> items;
    Lecture tour{"All the examples"};
    for (const Example& example : allExamples()) {
        items.push_back({{example.file.drawing, example.file.view}, example.name});
        tour.slides.push_back(items.back().content.slideForLecture(0));
    }
    for (const QFileInfo& file : QDir(":/lectures").entryInfoList(QDir::Files, QDir::Name))
        items.push_back({readDeck(readBytes(file.filePath()), file.fileName()).content});
    items.push_back({DeckContent(tour)});
    return items;
}

QIcon galleryIcon(const DeckContent& content, const QListWidget& list) {
    if (content.form == DeckContent::Form::Lecture)
        return thumbnailOf({.text = content.lecture.title}, "Lecture, " + counted(content.lecture.count(), "slide"),
                           list);
    Slide slide = content.lecture.slides.front();
    slide.as<DrawingSlide>()->view.overlays = {}; // No optimum is needed.
    try {
        const WorkedSlide worked(slide);
        return thumbnailOf(slide, titleOf(slide), list, worked.picture());
    } catch (const SolverError&) { // The shapes alone will do.
        return thumbnailOf(slide, titleOf(slide), list);
    }
}

} // namespace

std::optional<GalleryItem> pickFromGallery(QWidget* parent, bool forLecture) {
    const std::vector<GalleryItem> items = galleryItems();
    QDialog dialog(parent);
    dialog.setWindowTitle("Examples");
    auto* list = labelled(new QListWidget, "Examples", "Double-click an example to open it");
    makeThumbnailGrid(*list, {212, 140});
    for (const auto& [content, name] : items) {
        list->addItem(new QListWidgetItem(galleryIcon(content, *list), {}));
        list->item(list->count() - 1)->setSizeHint(list->iconSize() + QSize(8, 10));
        list->item(list->count() - 1)
            ->setData(Qt::AccessibleTextRole,
                      name.isEmpty() ? content.lecture.title : titleOf(content.lecture.slides.front()));
    }
    QLabel* notes = plainLabel();
    notes->setMinimumHeight(3 * notes->fontMetrics().lineSpacing());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    QObject::connect(list, &QListWidget::currentRowChanged, notes, [&](int row) {
        const DeckContent& content = items[std::max(row, 0)].content;
        const bool lecture = content.form == DeckContent::Form::Lecture;
        notes->setText(lecture ? "A ready-made lecture, to give as it is or to change."
                               : content.lecture.slides.front().drawing()->info.notes);
        buttons->button(QDialogButtonBox::Open)->setText(forLecture && !lecture ? "Add as Slide" : "Open");
    });
    QObject::connect(list, &QListWidget::itemDoubleClicked, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    list->setCurrentRow(0);

    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(list, 1);
    layout->addWidget(notes);
    layout->addWidget(buttons);
    resizeWithinScreen(dialog, {5 * list->gridSize().width() + 50, 3 * list->gridSize().height() + 140});
    return dialog.exec() == QDialog::Accepted && list->currentRow() >= 0 ? std::optional(items[list->currentRow()])
                                                                         : std::nullopt;
}

} // namespace stablab
