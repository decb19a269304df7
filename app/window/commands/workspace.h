#pragma once

#include "app/window/canvas/canvas.h"
#include "app/window/controls/actions.h"
#include "app/window/editing/lecture_document.h"
#include "app/window/solving/player.h"

class QMenu;

namespace stablab {

/// What the commands of one window work on.
struct Workspace {
    QWidget& window;
    Document& document;
    Session& session;
    Player& player;
    Canvas& canvas;
    Actions& actions;
    LectureDocument& lecture;

    /// The session's view, with the part of the plane that the canvas shows.
    ViewState view() const;
    void showView(const ViewState& view) const;
    /// Whether a dialog, a menu, a gesture or a half-typed cell is open, which means the drawing that it began with.
    bool isEngaged() const;
    /// The lecture, or if it has no slides the drawing as a lecture of one.
    Lecture whatToHandOut() const;
};

/// Names the files, if there are any.
void announceExport(const Workspace& workspace, const QStringList& paths);
void exportLectureSlides(const Workspace& workspace);

// Each fills one menu, and keeps its commands in step with the workspace.
void addEditCommands(const Workspace& workspace, QMenu* menu);
void addToolCommands(const Workspace& workspace, QMenu* menu);
void addViewCommands(const Workspace& workspace, QMenu* menu);
void addRoundingCommands(const Workspace& workspace, QMenu* menu);
void addLessonCommands(const Workspace& workspace, QMenu* menu);
/// These two return the submenu Hand Out, which the Lecture menu shows too.
QMenu* addExportCommands(const Workspace& workspace, QMenu* menu);
QMenu* addHandoutCommands(const Workspace& workspace, QMenu* menu);
void addAnalysisCommands(const Workspace& workspace, QMenu* menu);
void addHelpCommands(const Workspace& workspace, QMenu* menu);

} // namespace stablab
