#include "app/files/homework/tasks.h"
#include "app/jobs/await_optimum.h"
#include "app/window/commands/workspace.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/file_dialogs.h"
#include "app/window/controls/progress.h"
#include "app/window/dialogs/marks_dialog.h"

#include <QInputDialog>

namespace stablab {
namespace {

void makeVariants(Workspace& w) {
    w.commitPendingEdits();
    Slide slide = w.deck.slide();
    bool accepted = false;
    const int count = QInputDialog::getInt(
        &w.window, "Variants",
        "On the Homework Page, each student's name picks one of these\nequally hard drawings. That deters copying, "
        "and is no exam security.\n\nNumber of variants, or 0 for none:",
        slide.variants().empty() ? 30 : static_cast<int>(slide.variants().size()), 0, maxVariants, 1, &accepted);
    if (!accepted || (count == 0 && slide.variants().empty()))
        return;
    if (!runWithProgress(&w.window, "Making the variants…", "No variants were made.", [&](const Stop& stop) {
            slide = withVariants(slide, count, 1);
            return !stop.due();
        }))
        return;
    w.deck.replaceSlide("Make Variants", slide);
    w.canvas.toast(count == 0 ? "The variants are gone."
                              : "Export the Homework Page, and save this lecture to mark the answers with.");
}

void markAnswers(Workspace& w) {
    w.commitPendingEdits();
    if (taskSlidesOf(w.deck.lecture()).empty())
        return w.canvas.toast("Open the task first: a drawing, a lecture or a homework page.");
    const std::vector<TaskCopy> copies = copiesOf(w.deck.lecture(), suggestedStem(w.window));
    const QString folder = askForFolder(&w.window, "The Folder with the Answers");
    std::vector<Mark> marks;
    QStringList notices;
    const auto mark = [&, own = w.window.windowFilePath(), seconds = optimumSeconds()](const Stop& stop) {
        const Submissions submissions = readSubmissions({folder}, {own});
        LeastCosts least([&](const Drawing& drawing) {
            return stop.due() ? QString("it was cancelled") : cheapestLines(drawing, seconds, stop);
        });
        marks = markAll(copies, submissions.all, least);
        notices = least.notices() + submissions.notices;
        return !stop.due();
    };
    if (!folder.isEmpty() && runWithProgress(&w.window, "Marking…", "The answers could not be marked.", mark))
        showMarks(&w.window, marks, notices);
}

} // namespace

void addHomeworkCommands(Workspace& w) {
    w.actions.add(ActionId::Variants, [&w] { makeVariants(w); });
    w.actions.add(ActionId::MarkAnswers, [&w] { markAnswers(w); });
    QObject::connect(&w.deck, &Deck::changed, &w.window, [&w] {
        w.actions.enable({ActionId::Variants},
                         w.deck.slide().showsDrawing() && !w.deck.slide().drawing()->shapes.empty());
    });
}

} // namespace stablab
