#pragma once

#include "app/files/deck_content.h"
#include "app/files/slide_runs.h"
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
    /// The current slide, with the other overlays of its frame.
    SlideRun run() const { return runAt(lecture(), current_); }
    /// The number that is printed on the current slide, or 0 if it has none.
    int slideNumber() const { return isLecture() ? run().number : 0; }
    /// The first slide of the next (+1) or the previous (−1) run, or −1 if there is none.
    int slideBeside(int direction) const;
    Version version() const { return version_; }
    int current() const { return current_; }
    const Slide& slide() const { return lecture().slides[current_]; }
    /// The view in which the slide on show opens.
    ViewState view() const;
    /// Does nothing if there is no such slide.
    void goTo(int slide);

    /// Replaces the content and clears the undo history.
    void reset(DeckContent content, int current = 0);

    // Each of these is one undo step, or none if nothing changes.

    /// Replaces the content. Keeps the slide index, clamped to the new length.
    void replace(const QString& name, DeckContent content, Merge merge = Merge::No);
    void replace(const QString& name, const DeckContent& content, int current);
    /// Inserts `slides` after the current slide, or after its frame if it is the first overlay, and goes to the first
    /// of them. A lone drawing becomes the first slide of a new lecture, unless it is blank. Returns the reason if the
    /// slides would not fit in a file.
    QString insert(const QString& name, const std::vector<Slide>& slides);
    /// Replaces the current slide. A lone drawing becomes a new lecture.
    void replaceSlide(const QString& name, const Slide& slide);
    /// Removes the current run, unless it is the only one.
    void remove();
    /// Moves the current run, so that it has the index `place` among the runs.
    void moveTo(int place);
    /// Edits the current slide. `edit` may change anything except the drawing.
    void editSlide(const QString& name, const std::function<void(Slide&)>& edit, Merge merge = Merge::WithPrevious);
    void editDrawing(const QString& name, Difference difference, Selection before, Selection after, Merge merge);
    /// Sets the method, the thresholds and the overlays of the slide on show. In a lecture they are what the room will
    /// see, so this is an edit. For a lone drawing it is neither an undo step nor unsaved work.
    void choose(const RoundingChoices& choices, const Overlays& overlays);
    template <class Value>
    void setChoice(Value RoundingChoices::*choice, const Value& value) {
        RoundingChoices choices = slide().view();
        choices.*choice = value;
        choose(choices, slide().view().overlays);
    }
    void setOverlay(bool Overlays::*overlay, bool shown);

    // These are saved with the slide on show, but they are not edits.
    /// Stores the region of `view`, and for a lone drawing also its step and whether Try It is open.
    void bookmark(const ViewState& view);
    /// Stores the checksums of the outcomes that the captions were written for.
    void markCaptions(const QMap<QString, double>& marks) { content_.lecture.slides[current_].setCaptionMarks(marks); }

    const QUndoStack& history() const { return history_; }
    void undo() { history_.undo(); }
    void redo() { history_.redo(); }
    /// The next edit will not join the last one.
    void endStep() { history_.setClean(); }

signals:
    /// Another slide is on show, or the slide now starts at another step.
    void slideReplaced();
    /// The drawing on show has been edited, or an edit undone.
    void drawingEdited(const stablab::Selection& selection);
    /// Emitted after `slideReplaced` and `drawingEdited`, and after every other change except a bookmark.
    void changed();
    /// Emitted after a call of `choose` that changed something.
    void chosen();

private:
    class Change;

    void rearrange(const QString& name, const DeckContent& content, int current, int lineage, Merge merge = Merge::No);

    DeckContent content_;
    int current_ = 0;
    Version version_;
    int lastNumber_ = 0;
    QUndoStack history_;
};

} // namespace stablab
