#include "app/window/dialogs/pages_dialog.h"

#include "app/figures/pictures/images.h"
#include "app/files/file_error.h"
#include "app/files/pdf/pdf_pages.h"
#include "app/files/phrases.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/progress.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QPushButton>
#include <QVBoxLayout>

namespace stablab {
namespace {

/// Returns no pages if the user cancels.
std::vector<int> askForPages(QWidget* parent, const QString& path, int count) {
    QDialog dialog(parent);
    dialog.setWindowTitle("Pages as Slides");
    auto* choice = labelled(new QLineEdit(QString("1-%1").arg(count)), "Pages", "Such as 1-5, 8");
    QLabel* outcome = labelled(plainLabel(), "Chosen pages", {});
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* column = new QVBoxLayout(&dialog);
    for (QWidget* widget : QWidgetList{plainLabel(QString("Which pages of %1?").arg(QFileInfo(path).fileName())),
                                       choice, outcome, buttons})
        column->addWidget(widget);
    dialog.setMinimumWidth(460);
    std::vector<int> pages;
    const auto follow = [&] {
        pages.clear();
        try {
            pages = pagesNamed(choice->text(), count);
            outcome->setText(QString("That makes %1. You can write 1-5, 8.").arg(counted(std::ssize(pages), "slide")));
        } catch (const FileError& error) {
            outcome->setText("⚠ " + error.message());
        }
        buttons->button(QDialogButtonBox::Ok)->setEnabled(!pages.empty());
    };
    follow();
    choice->selectAll();
    QObject::connect(choice, &QLineEdit::textChanged, &dialog, follow);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return dialog.exec() == QDialog::Accepted ? pages : std::vector<int>();
}

} // namespace

bool holdsPictures(const QByteArray& bytes) {
    return isImageFile(bytes) || holdsPages(bytes);
}

QImage imageIn(const QMimeData& data) {
    const QString text = data.text().trimmed();
    const bool meant = text.isEmpty() || text.startsWith("http") || text.startsWith("data:");
    return meant ? qvariant_cast<QImage>(data.imageData()) : QImage();
}

std::optional<DeckFile> importPictures(QWidget* parent, const QByteArray& bytes, const QString& path,
                                       WhichPages which) {
    const QString failure = "No slide was made or changed.";
    const Pdf pdf{path, bytes};
    RenderedPages made;
    int count = 0;
    if (!runWithProgress(parent, "Reading the file…", failure, [&](const Stop& stop) {
            if (isImageFile(bytes))
                made.slides = {imageSlide(bytes, path)};
            else
                count = pdf.countPages(stop);
            return !stop.due();
        }))
        return std::nullopt;
    if (count > 0) {
        const std::vector<int> pages =
            which == WhichPages::Ask && count > 1 ? askForPages(parent, path, count) : pagesNamed({}, count);
        std::atomic<double> share = 0;
        const auto render = [&](const Stop& stop) {
            made = pdf.render(pages, count, stop, &share);
            return !stop.due();
        };
        if (pages.empty() || !runWithProgress(parent, "Drawing the pages…", failure, render, &share))
            return std::nullopt;
    }
    return DeckFile{DeckContent(Lecture{.slides = made.slides}), false, made.notices};
}

} // namespace stablab
