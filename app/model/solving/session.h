#pragma once

#include "app/figures/drawing/picture.h"
#include "app/model/solving/cost_mapper.h"
#include "app/model/solving/foresight.h"
#include "app/model/solving/optimum_tracker.h"
#include "app/teaching/choosing.h"

namespace stablab {

/// The slide on show, solved and resolved, and the viewer's place in its lesson. The Deck owns the drawing and the
/// choices. The Session holds only what is never an undo step: the running jobs and the Progress.
class Session : public QObject {
    Q_OBJECT

public:
    explicit Session(Document& document, LiveSolver::LpFunction solve = solveLp);

    Document& document() const { return document_; }
    Deck& deck() const { return document_.deck(); }
    LiveSolver& solver() { return solver_; }
    const LiveSolver& solver() const { return solver_; }
    OptimumTracker& optimum() { return optimum_; }
    Foresight& foresight() { return foresight_; }

    // What is on show.

    /// Null until the LP has a solution. While `stale` it belongs to an earlier drawing.
    const std::shared_ptr<const Resolved>& answer() const { return answer_; }
    const SolvedLp* solved() const { return answer_ ? answer_->solved.get() : nullptr; }
    const Rounding* rounding() const { return answer_ ? &answer_->rounding : nullptr; }
    bool stale() const { return solver_.stale() || !answer_; }
    /// Why there is no answer, if something failed.
    QString failure() const { return solver_.failure().isEmpty() ? failure_ : solver_.failure(); }
    const Progress& progress() const { return progress_; }
    /// While there is no answer, its one step says that the drawing is being solved.
    const Lesson& lesson() const;
    int stepIndex() const { return lesson().indexOf(progress_.place); }
    const Step& step() const { return progress_.stepIn(lesson()); }
    /// Null unless Predict has a question open.
    const Question* question() const { return progress_.trial || stale() ? nullptr : progress_.quiz.question(); }
    /// Null unless Try It is open.
    const Attempt* attempt() const { return progress_.trial ? &progress_.trial->attempt() : nullptr; }
    Picture picture() const;
    /// The words that go with the picture.
    Step shownStep() const;

    // The choices, which go to the Deck.

    /// Applies a function of choosing.h, as in `choose(withLink, true)`. It does nothing while there is no answer.
    template <class Change, class... Arguments>
    void choose(Change change, Arguments... arguments) {
        if (answer_)
            deck().choose(change(*answer_, arguments...), deck().slide().view().overlays);
    }
    /// Moves a threshold to its next outcome. Where the step's chart has a knob, this moves the knob instead.
    void stepThreshold(Axis axis, int direction);

    // The place in the lesson.

    void goToStep(int index) { goOnTo(index, index == stepIndex() + 1); }
    /// With `asNext`, Predict asks about that step even if others were passed over.
    void goOnTo(int index, bool asNext);
    /// Goes to the step of `view`, into or out of Try It, and forgets all answers to Predict.
    void arriveAt(const ViewState& view);
    void turnKnob(int index, double value);
    /// Whether the steps are told in full sentences.
    bool tellsMore() const { return tellsMore_; }
    void setTellsMore(bool more);

    // Predict, in which a step asks a question before it shows the answer.

    bool predicting() const { return predicting_; }
    void setPredicting(bool predicting);
    void pick(int choice);
    void moveQuizCursor(int direction);

    // Try It, in which the student places the lines.

    void setTrying(bool trying);
    /// Shows the answer beside the student's lines. Outside Try It, it keeps the present rounding as a reference.
    void setComparing(bool comparing);
    void askForHint();

signals:
    /// The answer, the overlays, or the state of a running job has changed.
    void answerChanged();
    /// The step, a knob, the question or the attempt has changed.
    void progressChanged();
    /// Emitted after `answerChanged` and after `progressChanged`.
    void changed();
    /// The step is about to change, and the old picture is still on screen.
    void aboutToStep();

private:
    void resolveAgain();
    void bindCaptionsToFirstAnswer();
    void askQuestion();
    void dropOutdatedReference();
    void followOwnLines();

    Document& document_;
    LiveSolver solver_;
    OptimumTracker optimum_;
    CostMapper costs_;
    Foresight foresight_{document_};
    std::shared_ptr<const Resolved> answer_;
    /// The slide's first final answer since it came on show. Captions with no checksum were written for it.
    std::shared_ptr<const Resolved> firstAnswer_;
    QString failure_;
    Progress progress_;
    bool tellsMore_ = false;
    bool predicting_ = false;
    /// The drawing before the last change.
    Document::Snapshot previous_;
};

} // namespace stablab
