#pragma once

#include "app/model/solving/player.h"
#include "app/window/canvas/canvas.h"
#include "app/window/controls/actions.h"

namespace stablab {

/// What the commands of one window work on: a deck, with its slide on show solved and on the canvas. The editor has
/// one, and a talk another.
class Workspace {
public:
    Workspace(QWidget& owner, Mode mode, LiveSolver::LpFunction solve);
    /// The window's widgets refer to its parts, so it deletes them first.
    ~Workspace();

    /// The deck's choices for the slide on show, the session's place in its lesson, and the canvas's region.
    ViewState view() const;
    /// Applies `view` to the deck, the session and the canvas.
    void showView(const ViewState& view);
    /// The deck as it is to be saved, with the place and the region on show.
    const DeckContent& content();
    /// Call this before anything saves, exports or presents. It applies text that is still being typed, and ends a
    /// drag, Play and the sweep.
    void commitPendingEdits();
    /// Whether a dialog, a menu, a gesture, an inline edit or a talk is in progress. The deck must not be replaced
    /// while one is.
    bool isEngaged() const;
    /// Adds `part` to the drawing and selects it. It is moved by grid steps if it would lie exactly on what is there.
    void insertPart(const QString& name, Drawing part);
    /// Inserts slides after the current one. Shows a toast if a drawing becomes a lecture, or if the slides do not fit.
    bool addSlides(const QString& name, const std::vector<Slide>& slides);
    /// Adds the file's slides as `addSlides` does, and shows the file's notices.
    void addSlidesOf(const QString& name, const DeckFile& file);

    QWidget& window;
    Deck deck;
    Document document{deck};
    Session session;
    Stepper stepper{session};
    Player player{session, stepper};
    Canvas& canvas;
    Actions actions{window};
};

/// How long Find the Optimum may take.
int optimumSeconds();
/// Snapping and animation, as the user has set them.
void applyCanvasSettings(Canvas& canvas);

// Each adds some commands, and keeps them in step with the workspace. The editor and a talk both have these:
void addHistoryCommands(Workspace& w);
void addToolCommands(Workspace& w);
void addViewCommands(Workspace& w);
void addRoundingCommands(Workspace& w);
void addLessonCommands(Workspace& w);
/// One for each Analysis page, which calls `show` with its index.
void addPageCommands(Actions& actions, const std::function<void(int)>& show);

// Only the editor has these:
/// `inStrip` says whether the list of slides has the focus.
void addEditCommands(Workspace& w, const std::function<bool()>& inStrip);
void addArrangeCommands(Workspace& w);
void addSettingCommands(Workspace& w);
void addSlideCommands(Workspace& w);
void addExportCommands(Workspace& w);
void addHomeworkCommands(Workspace& w);
void addAnalysisCommands(Workspace& w);
void addHelpCommands(Workspace& w);

} // namespace stablab
