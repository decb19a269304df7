#pragma once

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

signals:
    /// Just before the editor comes back, perhaps in front of the room.
    void ending();

private:
    void start(const TalkState& first, std::optional<TalkState> left);
    std::optional<TalkState> stateToResume() const;
    void end();
    DeckContent withLiveChanges(const DeckContent& live) const;

    Workspace& w_;
    QLabel* text_;
    std::unique_ptr<Talk> talk_;
    /// Of the deck that the last talk was a copy of.
    Version presented_;
    std::optional<TalkState> last_;
    bool lastWasUnderWay_ = false;
};

} // namespace stablab
