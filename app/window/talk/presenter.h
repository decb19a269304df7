#pragma once

#include "app/model/editing/live_changes.h"
#include "app/window/talk/talk.h"

#include <QFrame>

namespace stablab {

/// The editor's side of a talk: hides the editor for it, remembers where it was left, and as a bar offers to keep what
/// was changed live.
class Presenter : public QFrame {
    Q_OBJECT
public:
    explicit Presenter(Workspace& workspace);

    /// Null unless one is being given.
    Talk* talk() const { return talk_.get(); }
    /// Asks what is to become of the changes on offer, if there are any. False if the user cancels.
    bool settleChanges();

signals:
    /// Just before the editor comes back, perhaps in front of the room.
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
    /// Of the deck that the last talk was a copy of.
    Version presented_;
    /// Where that talk was left, unless it had not begun or was over.
    std::optional<TalkState> left_;
};

} // namespace stablab
