#include "app/figures/scene/paint.h"
#include "app/window/commands/workspace.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/file_dialogs.h"
#include "app/window/controls/progress.h"
#include "app/window/dialogs/export_dialog.h"
#include "app/window/dialogs/printing.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>

namespace stablab {
namespace {

ExportSubject subjectOf(Workspace& w) {
    w.commitPendingEdits();
    ExportSubject subject(w.session, w.view());
    subject.named = w.actions[ActionId::Programme]->isChecked();
    return subject;
}

void exportProduct(Workspace& w, ProductId first) {
    ExportSubject subject = subjectOf(w);
    const Product* product = askWhatToExport(&w.window, subject, first);
    if (product == nullptr)
        return;
    const QString title = QString("Export %1").arg(product->title);
    const QString name = suggestedStem(w.window) + product->suffix;
    QStringList paths;
    QString notice;
    if (product->write == nullptr) {
        paths = saveFigure(&w.window, title, name, std::bind_front(product->figure, std::cref(subject)),
                           product->formats.empty() ? nullptr : product->formats.front());
    } else if (const QString path = askSavePath(&w.window, title, name, product->formats); !path.isEmpty()) {
        const auto write = [&](const Stop& stop) {
            notice = product->write(subject, path, stop);
            return true;
        };
        if (runWithProgress(&w.window, "Exporting…", "The export failed.", write))
            paths << path;
    }
    if (paths.size() > 1)
        w.canvas.toast(
            QString("Exported %1 to %2.").arg(QFileInfo(paths.front()).fileName(), QFileInfo(paths.back()).fileName()));
    else if (!paths.isEmpty())
        w.canvas.toast(QString("Exported %1. %2").arg(QFileInfo(paths.front()).fileName(), notice).trimmed());
}

/// Builds the product's figure and passes it to `use`, unless building fails or is cancelled.
void withFigure(Workspace& w, ProductId id, const std::function<void(const Figure&)>& use) {
    const ExportSubject subject = subjectOf(w);
    Figure figure;
    if (runWithProgress(&w.window, "Drawing the pages…", "The pages could not be made.", [&](const Stop& stop) {
            figure = allProducts()[static_cast<int>(id)].figure(subject, Proportions::Fitted, stop);
            return !stop.due();
        }))
        use(figure);
}

} // namespace

void addExportCommands(Workspace& w) {
    w.actions.add(ActionId::Export, [&w] { exportProduct(w, ProductId::Figure); });
    w.actions.add(ActionId::ExportSlides, [&w] { exportProduct(w, ProductId::Slides); });
    w.actions.add(ActionId::CopyImage, [&w] {
        withFigure(w, ProductId::Figure, [&w](const Figure& figure) {
            QImage image = renderImage(figure.pages.front(), 2);
            image.setDevicePixelRatio(1);
            QGuiApplication::clipboard()->setImage(image);
            w.canvas.toast("The picture is on the clipboard.");
        });
    });
    QAction* print = w.actions.add(ActionId::Print, [&w] {
        withFigure(w, w.deck.isLecture() ? ProductId::Handout : ProductId::Figure,
                   [&w](const Figure& figure) { askAndPrint(&w.window, figure, paperSize()); });
    });
    QObject::connect(&w.deck, &Deck::changed, print,
                     [&w, print] { print->setText(w.deck.isLecture() ? "&Print Handout…" : "&Print…"); });
}

} // namespace stablab
