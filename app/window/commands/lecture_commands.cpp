#include "app/window/commands/lecture_commands.h"

#include "app/files/disk.h"
#include "app/window/controls/controls.h"

#include <QDir>
#include <QMenu>

namespace stablab {

void addToLecture(const Workspace& w, const Slide& slide) {
    w.document.interrupt();
    const bool onSlide = w.lecture.slide() != nullptr;
    if (!w.lecture.insert("Add to Lecture", slide, onSlide))
        w.canvas.toast("A lecture has at most 1,000 slides.");
    else if (!onSlide)
        w.canvas.toast(QString("Added as slide %1. Go on drawing, start a new drawing, or click a slide to edit it.")
                           .arg(w.lecture.lecture().count()));
}

void addLectureCommands(const Workspace& w, LectureFiles& files, SlideEditor& editor, QMenu* menu) {
    w.actions.add(menu,
                  {ActionId::AddToLecture,
                   "&Add to Lecture",
                   "Add the drawing as it stands to the lecture, as a slide",
                   {QKeySequence("Ctrl+L")}},
                  [w] { addToLecture(w, slideOf(w.document.drawing(), w.view())); });
    w.actions.add(menu,
                  {ActionId::AddWords,
                   "Add &Word Slide",
                   "Add a slide with only a title and words",
                   {QKeySequence("Ctrl+Shift+L")}},
                  [w, &editor] {
                      if (w.lecture.insert("Add Word Slide", {}, true))
                          editor.focusTitle();
                  });
    w.actions.add(
        menu,
        {ActionId::OwnDrawing, "&Back to Drawing", "Leave the slide, and show the drawing that Add to Lecture takes"},
        [w] { w.lecture.open(LectureDocument::noSlide); });
    menu->addSeparator();
    w.actions.add(
        menu, {ActionId::DuplicateSlide, "D&uplicate Slide", "Add a copy of the open slide after it", {}, "Duplicate"},
        [w] { w.lecture.insert("Duplicate Slide", *w.lecture.slide(), true); });
    w.actions.add(menu, {ActionId::DeleteSlide, "&Delete Slide", "Remove the open slide", {}, "Delete"},
                  [w] { w.lecture.remove(); });
    w.actions.add(
        menu,
        {ActionId::SlideUp, "&Move Slide Up", "Move the open slide one place earlier", {QKeySequence("Ctrl+Shift+Up")}},
        [w] { w.lecture.moveTo(w.lecture.current() - 1); });
    w.actions.add(menu,
                  {ActionId::SlideDown,
                   "Move Slide Dow&n",
                   "Move the open slide one place later",
                   {QKeySequence("Ctrl+Shift+Down")}},
                  [w] { w.lecture.moveTo(w.lecture.current() + 1); });
    menu->addSeparator();
    QMenu* readyMade = menu->addMenu("&Ready-Made Lectures");
    for (const QFileInfo& file : QDir(":/lectures").entryInfoList(QDir::Files, QDir::Name)) {
        const Lecture bundled = readLecture(readBytes(file.filePath()), file.fileName());
        w.actions.add(
            readyMade,
            {ActionId::None, menuText(bundled.title), "Open this ready-made lecture, to give as it is or to change"},
            [&files, bundled] { files.open(bundled); });
    }
    w.actions.add(menu, {ActionId::CloseLecture, "&Close Lecture", "Close the lecture, and go on with the drawing"},
                  [&files] { files.open(std::nullopt); });
    menu->addSeparator();

    const auto refresh = [w] {
        const Slide* slide = w.lecture.slide();
        w.actions.offer({ActionId::OwnDrawing, ActionId::DuplicateSlide, ActionId::DeleteSlide, ActionId::SlideUp,
                         ActionId::SlideDown},
                        slide != nullptr);
        w.actions[ActionId::AddToLecture]->setEnabled(slide == nullptr || slide->showsDrawing());
        w.actions.offer({ActionId::CloseLecture}, w.lecture.isOpen());
    };
    QObject::connect(&w.lecture, &LectureDocument::changed, menu, refresh);
    refresh();
}

} // namespace stablab
