#pragma once

#include "app/model/solving/stepper.h"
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

    /// The session's view, with the part of the plane that the canvas shows.
    ViewState view() const;
    void showView(ViewState view);
    /// Whether a dialog, a menu, a gesture, a half-typed cell or a talk is under way, which means the deck that it
    /// began with.
    bool isEngaged() const;
    /// After the slide on show. Says so if that makes a drawing a lecture, or if there are too many.
    bool addSlides(const QString& name, const std::vector<Slide>& slides);
    /// The same, and passes on the file's notices.
    void addSlidesOf(const QString& name, const DeckFile& file);

    QWidget& window;
    Deck deck;
    Document document{deck};
    Session session;
    Player player{session};
    Stepper stepper{deck, session, player};
    Canvas& canvas;
    Actions actions{window};

private:
    void followSlide();
    void markCaptions();

    /// The slide on show, as the session last saw it.
    Slide::Show seenShow_ = Slide::Show::Steps;
    ViewState seenView_;
    Document::Snapshot seenDrawing_;
    /// The first outcome of the slide since it came on show, if it has captions.
    std::optional<OutcomeMarks> firstOutcome_;
    /// Whether the session has been set to the slide on show.
    bool arrived_ = false;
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
void addSettingCommands(Workspace& w);
void addSlideCommands(Workspace& w);
void addExportCommands(Workspace& w);
void addHomeworkCommands(Workspace& w);
void addAnalysisCommands(Workspace& w);
void addHelpCommands(Workspace& w);

} // namespace stablab
