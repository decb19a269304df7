#pragma once

#include "app/window/editing/edits.h"

#include <QObject>
#include <QUndoStack>

#include <memory>

namespace stablab {

/// The open drawing with its selection and its undo history. Drawings are immutable snapshots, which threads may keep.
class Document : public QObject {
    Q_OBJECT
public:
    using Snapshot = std::shared_ptr<const Drawing>;
    /// Whether an edit joins the one before it in one undo step, if that has the same name and selection.
    enum class Merge { No, WithPrevious };

    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    /// What is on show: during a drag, its preview.
    const Snapshot& shown() const { return preview_ ? preview_ : committed_; }
    /// What undo, saving and further edits work on.
    const Drawing& drawing() const { return *committed_; }
    const Snapshot& snapshot() const { return committed_; }
    /// Always within `drawing()`, and so within a preview too, which never removes anything.
    const Selection& selection() const { return selection_; }
    void select(Selection selection);

    /// One undo step, or none if nothing changes. An edit that would break a limit is refused with a `notice`.
    bool apply(const QString& name, Edit edit, Merge merge = Merge::No);
    /// Shows a drawing without touching the history.
    void preview(Drawing drawing);
    /// Calls off a drag. Returns whether there was a preview.
    bool interrupt();
    /// During a drag, these only call it off.
    void undo();
    void redo();
    /// Of what is on show.
    const QUndoStack& history() const { return lent() ? loanHistory_ : history_; }

    /// Takes each edit of a borrowed drawing, and hands the result back through `update`.
    using Lender = std::function<void(const QString& name, Snapshot drawing, Merge merge)>;
    /// Sets the window's own drawing aside with its history, and shows another, such as a slide's. Its edits go to
    /// `lender`, or with none into a history that lasts until the next call.
    void borrow(Snapshot drawing, Lender lender = {});
    /// Shows what the lender has made of the same drawing.
    void update(Snapshot drawing);
    /// Returns to the window's own drawing.
    void giveBack();
    bool lent() const { return own_ != nullptr; }
    /// The drawing that `path` and `modified` are about.
    const Snapshot& ownSnapshot() const { return lent() ? own_ : committed_; }

    /// Replaces the drawing and forgets the history. `path` is where it is saved, if anywhere.
    void reset(Drawing drawing, const QString& path = {}, bool modified = false);
    void markSaved(const QString& path);
    /// For when the file no longer holds the drawing.
    void markUnsaved();
    const QString& path() const { return path_; }
    bool modified() const { return !history_.isClean(); }

signals:
    /// Of what is shown.
    void drawingChanged();
    void selectionChanged();
    /// A tool must drop the gesture that it is in.
    void interrupted();
    void wasReset();
    void gaveBack();
    /// An edit, an undo or a redo of the drawing on show.
    void edited();
    /// The path, or whether there is unsaved work.
    void fileChanged();
    /// Something that the user should be told in passing.
    void notice(const QString& text);

private:
    class Change;
    void install(Snapshot drawing, Selection selection);
    QUndoStack& activeHistory() { return lent() ? loanHistory_ : history_; }

    Snapshot committed_ = std::make_shared<const Drawing>();
    Snapshot preview_;
    Selection selection_;
    QString path_;
    QUndoStack history_;
    /// Set while another drawing is on show.
    Snapshot own_;
    Lender lender_;
    QUndoStack loanHistory_;
};

} // namespace stablab
