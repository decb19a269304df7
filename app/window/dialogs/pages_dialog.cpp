#include "app/window/dialogs/pages_dialog.h"

#include "app/figures/pictures/images.h"
#include "app/files/file_error.h"
#include "app/files/pdf/pdf_pages.h"
#include "app/files/phrases.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/progress.h"
#include "app/window/lecture/pages_advice.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QPushButton>
#include <QVBoxLayout>

#include <span>

namespace stablab {
namespace {

/// Its items are in the order of NotesHalf, from None on.
QComboBox* makeNotesChoice(NotesHalf guess) {
    auto* choice =
        labelled(new QComboBox, "Speaker's notes on the pages", "The room and the exports get only the other half");
    choice->addItem("Each whole page is a slide");
    for (const char* half : std::span(notesHalfNames).subspan(static_cast<int>(NotesHalf::Left)))
        choice->addItem(QString("The %1 half of each page is my private notes").arg(half));
    choice->setCurrentIndex(static_cast<int>(guess) - 1);
    return choice;
}

/// Returns no pages if the user cancels. Sets `pdf.notes` if the user overrules the guess.
std::vector<int> askForPages(QWidget* parent, Pdf& pdf, int count, std::optional<NotesHalf> guess) {
    QDialog dialog(parent);
    dialog.setWindowTitle("Pages as Slides");
    auto* choice = labelled(new QLineEdit(QString("1-%1").arg(count)), "Pages", "Such as 1-5, 8");
    QLabel* outcome = labelled(plainLabel(), "Chosen pages", {});
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* column = new QVBoxLayout(&dialog);
    for (QWidget* widget :
         QWidgetList{plainLabel(QString("Which pages of %1?").arg(QFileInfo(pdf.path).fileName())), choice, outcome})
        column->addWidget(widget);
    if (guess) {
        QComboBox* notes = makeNotesChoice(*guess);
        column->addWidget(notes);
        QObject::connect(notes, &QComboBox::currentIndexChanged, &dialog,
                         [&](int index) { pdf.notes = static_cast<NotesHalf>(index + 1); });
    }
    column->addWidget(buttons);
    dialog.setMinimumWidth(460);
    std::vector<int> pages;
    const auto follow = [&] {
        pages.clear();
        try {
            pages = pagesNamed(choice->text(), count);
            outcome->setText(QString("That takes %1. You can write 1-5, 8.").arg(counted(std::ssize(pages), "page")));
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

std::optional<bool> askWhetherPages(QWidget* parent, const QString& path) {
    QMessageBox box(QMessageBox::Question, "StabLab",
                    QString("%1 was made in Ipe. Should its pages become slides, or should the shapes on its first "
                            "page become a drawing?")
                        .arg(QFileInfo(path).fileName()),
                    QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    QPushButton* pages = box.addButton("Use the &Pages", QMessageBox::AcceptRole);
    box.addButton("Use the &Shapes", QMessageBox::AcceptRole);
    box.setDefaultButton(pages);
    return box.exec() == QMessageBox::Cancel ? std::nullopt : std::optional(box.clickedButton() == pages);
}

std::optional<DeckFile> importPictures(QWidget* parent, const QByteArray& bytes, const QString& path,
                                       std::optional<NotesHalf> notes) {
    const QString failure = "No slide was made or changed.";
    Pdf pdf{.path = path, .bytes = bytes, .notes = notes.value_or(NotesHalf::Automatic)};
    std::optional<NotesHalf> guess;
    RenderedPages made;
    int count = 0;
    if (!runWithProgress(parent, "Reading the file…", failure, [&](const Stop& stop) {
            if (isImageFile(bytes))
                made.slides = {imageSlide(bytes, path)};
            else
                count = pdf.countPages(stop);
            if (count > 0 && !notes)
                guess = pdf.guessNotes(count, stop);
            return !stop.due();
        }))
        return std::nullopt;
    if (count > 0) {
        const std::vector<int> pages =
            !notes && (count > 1 || guess) ? askForPages(parent, pdf, count, guess) : pagesNamed({}, count);
        std::atomic<double> share = 0;
        const auto render = [&](const Stop& stop) {
            made = pdf.render(pages, count, stop, &share);
            return !stop.due();
        };
        if (pages.empty() || !runWithProgress(parent, "Drawing the pages…", failure, render, &share))
            return std::nullopt;
        if (QFileInfo(path).isFile())
            rememberPdf(path);
    }
    return DeckFile{DeckContent(Lecture{.slides = made.slides}), false, made.notices};
}

} // namespace stablab
