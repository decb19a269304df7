#pragma once

#include "app/model/editing/deck.h"
#include "app/model/editing/edits.h"

namespace stablab {

/// The drawing of a deck's slide on show, with its selection and the preview of a drag. Drawings are immutable
/// snapshots, which threads may keep.
class Document : public QObject {
    Q_OBJECT
public:
    using Snapshot = std::shared_ptr<const Drawing>;
    using Merge = Deck::Merge;

    explicit Document(Deck& deck);

    Deck& deck() const { return deck_; }

    /// What is on show: during a drag, its preview.
    const Snapshot& shown() const { return preview_ ? preview_ : committed_; }
    /// What further edits work on. Empty on a slide of words.
    const Drawing& drawing() const { return *committed_; }
    const Snapshot& snapshot() const { return committed_; }
    /// Always within `drawing()`, and so within a preview too, which never removes anything.
    const Selection& selection() const { return selection_; }
    void select(Selection selection);

    /// One undo step, or none if nothing changes. An edit that would break a limit is refused with a `notice`.
    bool apply(const QString& name, Edit edit, Merge merge = Merge::No);
    /// Places one of the student's lines in Try It, or takes it back.
    void toggleOwnLine(Axis axis, const Rational& at);
    /// Shows a drawing without touching the history.
    void preview(Drawing drawing);
    /// Calls off a drag. Returns whether there was a preview.
    bool interrupt();

signals:
    /// Emitted when the drawing that `shown` returns changes.
    void drawingChanged();
    void selectionChanged();
    /// A tool must drop the gesture that it is in.
    void interrupted();
    /// Another slide or file is on show. It comes before the other signals. A copy of a slide has the same drawing.
    void wasReset(bool sameDrawing);
    /// Emitted after an edit, an undo or a redo.
    void edited();
    /// Something that the user should be told in passing.
    void notice(const QString& text);

private:
    void install(const Selection& selection);
    void announce();

    Deck& deck_;
    Snapshot committed_;
    Snapshot preview_;
    Selection selection_;
};

} // namespace stablab
