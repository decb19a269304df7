#include "app/window/dialogs/printing.h"

#include "app/figures/scene/paint.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/system_dialog.h"

#include <QPainter>
#include <QPrintDialog>
#include <QPrinter>

namespace stablab {
namespace {

/// From 0. Qt leaves the order to the program, and the copies too unless the printing system makes them.
std::vector<int> pagesFor(const QPrinter& printer, int count) {
    std::vector<int> pages;
    for (int page = 0; page < count; ++page)
        if (printer.pageRanges().isEmpty() || printer.pageRanges().contains(page + 1))
            pages.push_back(page);
    if (printer.pageOrder() == QPrinter::LastPageFirst)
        std::ranges::reverse(pages);
    const std::size_t copies = printer.supportsMultipleCopies() ? 1 : printer.copyCount();
    std::vector<int> sheets;
    for (std::size_t sheet = 0; sheet < copies * pages.size(); ++sheet)
        sheets.push_back(pages[printer.collateCopies() ? sheet % pages.size() : sheet / copies]);
    return sheets;
}

} // namespace

bool print(QPrinter& printer, const Figure& figure) {
    const std::vector<int> pages = pagesFor(printer, static_cast<int>(figure.pages.size()));
    QPainter painter;
    if (pages.empty() || !painter.begin(&printer))
        return false;
    const QSizeF size = figure.pages.front().frame.size();
    const double scale = std::min(printer.width() / size.width(), printer.height() / size.height());
    for (const int& page : pages) {
        if (&page != pages.data())
            printer.newPage();
        painter.setTransform(QTransform::fromScale(scale, scale));
        paintVector(painter, figure.pages[page]);
    }
    return painter.end();
}

void askAndPrint(QWidget* parent, const Figure& figure, Paper paper) {
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(figure.title);
    printer.setPageSize(QPageSize(paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter));
    const QSizeF size = figure.pages.front().frame.size();
    printer.setPageOrientation(size.width() > size.height() ? QPageLayout::Landscape : QPageLayout::Portrait);
    QPrintDialog dialog(&printer, parent);
    dialog.setMinMax(1, static_cast<int>(figure.pages.size()));
    const auto accepted = [&] {
        const SystemDialogScope scope(parent);
        return dialog.exec() == QDialog::Accepted;
    };
    if (accepted() && !print(printer, figure))
        ask(parent, QMessageBox::Warning,
            "Nothing was printed: there are no such pages, or the printer or its file could not be opened.");
}

} // namespace stablab
