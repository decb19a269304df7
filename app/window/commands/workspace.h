#pragma once

#include "app/window/canvas/canvas.h"
#include "app/window/controls/actions.h"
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
};

// Each fills one menu, and keeps its commands in step with the workspace.
void addEditCommands(const Workspace& workspace, QMenu* menu);
void addToolCommands(const Workspace& workspace, QMenu* menu);
void addViewCommands(const Workspace& workspace, QMenu* menu);
void addRoundingCommands(const Workspace& workspace, QMenu* menu);
void addLessonCommands(const Workspace& workspace, QMenu* menu);
void addExportCommands(const Workspace& workspace, QMenu* menu);
void addAnalysisCommands(const Workspace& workspace, QMenu* menu);
void addHelpCommands(const Workspace& workspace, QMenu* menu);

} // namespace stablab
