// What is handed out: a lecture's slides, its handout, exercise sheets, and printing.

#include "app/figures/export/handout.h"
#include "app/figures/export/sheet.h"
#include "app/figures/scene/paint.h"
#include "app/figures/web/web_page.h"
#include "app/files/disk.h"
#include "app/window/commands/workspace.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/file_dialogs.h"
#include "app/window/controls/progress.h"
#include "app/window/exporting/products.h"

#include <QActionGroup>
#include <QFileInfo>
#include <QLocale>
#include <QMenu>
#include <QPainter>
#include <QPrintDialog>
#include <QPrinter>
#include <QSettings>

namespace stablab {
namespace {

std::optional<std::vector<WorkedSlide>> workedSlides(const Workspace& w, const Lecture& lecture) {
    std::vector<WorkedSlide> slides;
    const bool done =
        runWithProgress(&w.window, "Solving the slides…", "The slides could not be made.", [&](const Stop& stop) {
            slides = workOut(lecture, stop);
            return !stop.due();
        });
    return done ? std::optional(std::move(slides)) : std::nullopt;
}

void saveMade(const Workspace& w, const QString& title, const QString& suffix, const std::function<Figure()>& make) {
    announceExport(w, saveFigure(&w.window, title, suggestedStem(w.window) + suffix,
                                 [&](Proportions, const Stop&) { return make(); }));
}

void exportSheet(const Workspace& w, bool withAnswers) {
    const Lecture lecture = w.whatToHandOut();
    std::vector<Exercise> exercises;
    if (runWithProgress(&w.window, "Finding the answers…", "The sheet could not be made.", [&](const Stop& stop) {
            exercises = exercisesOf(lecture, withAnswers, stop);
            return !stop.due();
        }))
        saveMade(w, "Export Exercise Sheet", withAnswers ? "-answers" : "-sheet",
                 [&] { return sheetFigure(lecture.title, exercises, paperSize()); });
}

void exportWebPage(const Workspace& w, WebPurpose purpose) {
    static constexpr ExportFormat format{"html", "Web page"};
    const Lecture lecture = w.whatToHandOut();
    const QString path =
        askSavePath(&w.window, "Export Web Page",
                    suggestedStem(w.window) + (purpose == WebPurpose::Homework ? "-homework" : ""), {&format});
    WebPage page;
    if (!path.isEmpty() && runWithProgress(&w.window, "Working out every outcome…", "The web page was not exported.",
                                           [&](const Stop& stop) {
                                               page = webPageOf(lecture, purpose, stop);
                                               if (stop.due())
                                                   return false;
                                               writeAtomically(path, page.html);
                                               return true;
                                           }))
        w.canvas.toast(QString("Exported %1. %2").arg(displayName(QFileInfo(path).fileName()), page.notice).trimmed());
}

void printFigure(const Workspace& w, const Figure& figure) {
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(figure.title);
    printer.setPageSize(QPageSize(paperSize() == Paper::A4 ? QPageSize::A4 : QPageSize::Letter));
    const QSizeF size = figure.pages.front().frame.size();
    printer.setPageOrientation(size.width() > size.height() ? QPageLayout::Landscape : QPageLayout::Portrait);
    QPrintDialog dialog(&printer, &w.window);
    dialog.setMinMax(1, static_cast<int>(figure.pages.size()));
    if (dialog.exec() != QDialog::Accepted)
        return;
    QPainter painter;
    if (!painter.begin(&printer))
        return static_cast<void>(ask(&w.window, QMessageBox::Warning,
                                     "Nothing was printed: the printer, or its file, could not be opened."));
    const int count = static_cast<int>(figure.pages.size());
    const int first = std::clamp(printer.fromPage(), 1, count);
    const double scale = std::min(printer.width() / size.width(), printer.height() / size.height());
    for (int page = first; page <= (printer.toPage() > 0 ? std::min(printer.toPage(), count) : count); ++page) {
        if (page > first)
            printer.newPage();
        painter.setTransform(QTransform::fromScale(scale, scale));
        paintVector(painter, figure.pages[page - 1]);
    }
}

void print(const Workspace& w) {
    w.document.interrupt();
    if (w.lecture.lecture().slides.empty())
        return printFigure(w, pictureFigure(w.session.picture()));
    if (const auto slides = workedSlides(w, w.lecture.lecture()))
        printFigure(w, handoutFigure(w.lecture.lecture().title, *slides, paperSize()));
}

} // namespace

void exportLectureSlides(const Workspace& w) {
    const Lecture lecture = w.lecture.lecture();
    if (const auto slides = workedSlides(w, lecture))
        saveMade(w, "Export Slides", "-slides", [&] { return lectureFigure(lecture.title, *slides); });
}

QMenu* addHandoutCommands(const Workspace& w, QMenu* menu) {
    w.actions.add(menu,
                  {ActionId::ExportWeb, "Export We&b Page…",
                   "Save the lecture, or this drawing, as one file that works in any browser"},
                  [w] { exportWebPage(w, WebPurpose::Lesson); });
    QMenu* more = menu->addMenu("&Hand Out");
    w.actions.add(
        more,
        {ActionId::ExportHandout, "&Handout…", "Save the lecture, or this drawing's steps, set for reading on paper"},
        [w] {
            const Lecture lecture = w.whatToHandOut();
            if (const auto slides = workedSlides(w, lecture))
                saveMade(w, "Export Handout", "-handout",
                         [&] { return handoutFigure(lecture.title, *slides, paperSize()); });
        });
    w.actions.add(more,
                  {ActionId::ExportSheet, "&Exercise Sheet…",
                   "Save the question, the numbered shapes on a grid and their exact coordinates"},
                  [w] { exportSheet(w, false); });
    w.actions.add(
        more,
        {ActionId::None, "Sheet with &Answers…", "Save the exercise sheet with the cheapest lines and their proof"},
        [w] { exportSheet(w, true); });

    w.actions.add(more,
                  {ActionId::None, "Homework &Web Page…",
                   "Save a web page on which students place lines, with no solution in it"},
                  [w] { exportWebPage(w, WebPurpose::Homework); });
    QMenu* sizes = more->addMenu("Paper Si&ze");
    auto* group = new QActionGroup(sizes);
    for (const bool letter : {false, true})
        group->addAction(w.actions.addSwitch(
            sizes, {ActionId::None, letter ? "&Letter" : "&A4", "For handouts, exercise sheets and printing"},
            [letter](bool) { QSettings().setValue("letter", letter); }, letter == (paperSize() == Paper::Letter)));
    w.actions.add(
        menu,
        {ActionId::Print, "&Print…", "Print the lecture's handout, or else the picture", keysFor(QKeySequence::Print)},
        [w] { print(w); });
    QObject::connect(&w.lecture, &LectureDocument::changed, menu, [w] {
        w.actions[ActionId::Print]->setText(w.lecture.lecture().slides.empty() ? "&Print…" : "&Print Handout…");
    });
    return more;
}

} // namespace stablab
