#pragma once

#include "app/files/deck_content.h"
#include "app/model/editing/difference.h"
#include "app/model/editing/selection.h"
#include "app/model/editing/version.h"

#include <QUndoStack>

namespace stablab {

/// A window's slides, the one on show, and the one history of all edits. Undoing an edit goes to its slide.
class Deck : public QObject {
    Q_OBJECT
public:
    /// Whether an edit joins the one before it in one undo step, if that has the same name, slide and selection.
    enum class Merge { No, WithPrevious };

    Deck();
    ~Deck() override;

    const DeckContent& content() const { return content_; }
    const Lecture& lecture() const { return content_.lecture; }
    bool isLecture() const { return content_.form == DeckContent::Form::Lecture; }
    Version version() const { return version_; }
    int current() const { return current_; }
    const Slide& slide() const { return lecture().slides[current_]; }
    /// The view in which the slide on show opens.
    ViewState view() const;
    /// Does nothing if there is no such slide.
    void goTo(int slide);

    /// Starts other work, with no history.
    void reset(DeckContent content, int current = 0);

    // Each of these is one undo step, or none if nothing changes.

    /// Stays at the same place as far as there is one.
    void replace(const QString& name, DeckContent content, Merge merge = Merge::No);
    void replace(const QString& name, const DeckContent& content, int current);
    /// After the slide on show, and goes to the first of them. A drawing becomes a new lecture, of which it is the
    /// first slide unless it is blank. Returns why a file would have no room for them, if so.
    QString insert(const QString& name, const std::vector<Slide>& slides);
    /// The slide on show. A drawing becomes a new lecture.
    void replaceSlide(const QString& name, const Slide& slide);
    /// The slide on show, unless it is the only one.
    void remove();
    void moveTo(int place);
    /// Anything of the slide on show but its drawing.
    void editSlide(const QString& name, const std::function<void(Slide&)>& edit, Merge merge = Merge::WithPrevious);
    void editDrawing(const QString& name, Difference difference, Selection before, Selection after, Merge merge);
    /// A slide's method, thresholds and overlays are what the room will see, so in a lecture this is an edit.
    void choose(const ViewState& view);

    /// Keeps a zoom, and all the view of a drawing, to be saved with it. It is never an edit.
    void look(const ViewState& view);
    /// Notes what the captions of the slide on show were written for. That is no edit either.
    void markCaptions(const QMap<QString, double>& marks) { content_.lecture.slides[current_].captionMarks = marks; }

    const QUndoStack& history() const { return history_; }
    void undo() { history_.undo(); }
    void redo() { history_.redo(); }
    /// The next edit will not join the last one.
    void endStep() { history_.setClean(); }

signals:
    /// Just before `slideReplaced`, for one who must know before any other has acted on that.
    void leavingSlide();
    /// Another slide is on show, or another drawing in its place.
    void slideReplaced();
    /// The drawing on show has been edited, or an edit undone.
    void drawingEdited(const stablab::Selection& selection);
    /// After those, and after any other change but a look.
    void changed();

private:
    class Change;
    void announceSlide();
    void rearrange(const QString& name, const DeckContent& content, int current, int lineage, Merge merge = Merge::No);

    DeckContent content_;
    int current_ = 0;
    Version version_;
    int lastNumber_ = 0;
    QUndoStack history_;
};

} // namespace stablab
