#pragma once

#include "app/model/editing/live_changes.h"
#include "app/window/talk/talk.h"

#include <QFrame>

namespace stablab {

/// Starts talks from the editor, hides the editor during them, and remembers where the last one stopped. As a widget,
/// it is the bar that offers to keep a talk's live changes.
class Presenter : public QFrame {
    Q_OBJECT
public:
    explicit Presenter(Workspace& workspace);

    /// The running talk, or null if there is none.
    Talk* talk() const { return talk_.get(); }
    /// Asks whether to keep or drop the live changes, if there are any. Returns false if the user cancels.
    bool settleChanges();

signals:
    /// Emitted just before the editor is shown again, when the audience may still see the screen.
    void ending();

private:
    void start(const TalkState& first, std::optional<TalkState> left);
    std::optional<TalkState> stateToResume() const;
    void end();
    void keepChanges();
    void dropChanges();
    void showOffer();

    Workspace& w_;
    QLabel* text_;
    std::unique_ptr<Talk> talk_;
    LiveChanges changes_;
    /// The version of the deck that the last talk copied.
    Version presented_;
    /// The state in which the last talk stopped, unless it was at its first frame or its end screen.
    std::optional<TalkState> left_;
};

} // namespace stablab
