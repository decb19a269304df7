#pragma once

#include "app/window/lecture/stage.h"
#include "app/window/talk/console.h"
#include "app/window/talk/ink.h"
#include "app/window/talk/key_list.h"
#include "app/window/talk/side_view.h"
#include "app/window/talk/talk_toolbar.h"
#include "app/window/talk/wakefulness.h"

#include <QPointer>

namespace stablab {

/// A talk's position, and its copy of the deck with any live changes.
struct TalkState {
    DeckContent content;
    int slide = 0;
    ViewState view;
    QDateTime began = QDateTime::currentDateTimeUtc();
};

/// The presentation window, which the audience sees. It has a copy of the deck, no file, and only the presenter's
/// commands.
class Talk : public QWidget {
    Q_OBJECT
public:
    /// Opens at `start`, and offers to resume `left` if that is given. If `editor` is null, a step past the end screen
    /// closes the talk.
    Talk(Workspace* editor, const TalkState& start, std::optional<TalkState> left);

    Workspace& workspace() { return w_; }
    /// The current state or, while the offer to resume is unanswered, the state that it would resume.
    TalkState state() const;
    /// Whether the talk is worth resuming: it is past its first frame and has not reached the end screen.
    bool underWay() const;
    bool resumed() const { return resumed_; }
    /// Shows the talk full screen on `projector`, and the speaker's console on `laptop` unless that is null.
    void useScreens(QScreen& projector, QScreen* laptop);

signals:
    void ended();

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    /// What hides the slide. Every cover is a black screen, and all but `Black` have text on it.
    enum class Cover { None, Black, Keys, ResumeOffer, End };

    void addPresenterCommands();
    void addDrawingCommands();
    void addJumpCommands();
    /// Adds a command, and removes its shortcuts from every other command.
    QAction* addKey(const Command& command, const std::function<void()>& run);
    void restore(const TalkState& state);
    void step(int direction);
    /// `Cover::None` also declines the offer to resume.
    void setCover(Cover cover);
    QString coverText() const;
    /// Shows `cover`, or removes it if it is already shown. Removing it brings back an unanswered offer to resume.
    void toggleCover(Cover cover);
    void takeNib(Ink::Nib nib);
    bool holdsShapeTool() const;
    void putDownShapeTool();
    /// Deletes the shape under the pointer if it was drawn in this talk, and otherwise wipes the ink.
    void wipe();
    void backOut();
    void resetSlide();
    void setTyped(const QString& digits);
    void chooseScreens();

    Workspace w_;
    const DeckContent prepared_;
    std::optional<TalkState> offered_;
    Cover cover_ = Cover::None;
    bool standsAlone_;
    bool resumed_ = false;
    QDateTime began_;
    Stage* stage_ = nullptr;
    SideView* side_;
    Ink* ink_ = nullptr;
    KeyList* keys_ = nullptr;
    TalkToolbar* toolbar_ = nullptr;
    QLabel* typedLabel_ = nullptr;
    QString typed_;
    /// The slides that the ink belongs to.
    SlideRun inked_;
    QTimer typingEnd_;
    QPointer<QScreen> laptop_;
    std::unique_ptr<Console> console_;
    std::optional<Wakefulness> wakefulness_{std::in_place};
};

} // namespace stablab
