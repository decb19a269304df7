#pragma once

#include "app/figures/drawing/picture.h"
#include "app/model/solving/optimum_tracker.h"
#include "app/teaching/lesson_cursor.h"
#include "app/teaching/score.h"
#include "app/teaching/threshold_choice.h"
#include "app/teaching/trial.h"

#include <map>

namespace stablab {

/// Keeps the choice of thresholds, the place in the lesson, the quiz and the trial in step with a document's solution
/// and with each other, and says what is therefore on show.
class Session : public QObject {
    Q_OBJECT
public:
    explicit Session(Document& document, LiveSolver::LpFunction solve = solveLp);

    Document& document() const { return document_; }
    LiveSolver& solver() { return solver_; }
    OptimumTracker& optimum() { return optimum_; }

    /// Both null until there is a result. While `stale` they belong to an earlier drawing.
    const SolvedLp* solved() const { return rounding() != nullptr ? choice_.solved().get() : nullptr; }
    const Rounding* rounding() const { return choice_.rounding(); }
    bool stale() const { return solver_.stale() || rounding() == nullptr; }
    /// Why there is no answer, if something failed.
    QString failure() const { return solver_.failure().isEmpty() ? choice_.failure() : solver_.failure(); }
    Picture picture() const;
    /// With the optimum if it is proven. There must be an answer.
    Score score() const;

    const ThresholdChoice& choice() const { return choice_; }
    /// Calls one of its functions, such as `choose(&ThresholdChoice::setPrune, true)`.
    template <class Change, class... Arguments>
    void choose(Change change, Arguments... arguments) {
        const RoundingChoices before = choice_.choices();
        std::invoke(change, choice_, arguments...);
        followChoice(before);
    }
    void setThreshold(Axis axis, double tau) { choose(&ThresholdChoice::setThreshold, axis, tau); }
    void setThresholds(Thresholds tau) { choose(&ThresholdChoice::setThresholds, tau, ThresholdOrigin::Given); }
    /// Where the step has a knob for that axis, this moves the knob instead.
    void stepThreshold(Axis axis, int direction);

    const Lesson& lesson() const { return cursor_.lesson(); }
    void setCaptions(const Captions& captions);
    /// Nothing until the LP is solved to the end.
    std::optional<OutcomeMarks> outcome() const;
    int stepIndex() const { return cursor_.index(); }
    const Step& step() const { return cursor_.step(); }
    void goToStep(int index) { goOnTo(index, index == stepIndex() + 1); }
    /// With `asNext`, Predict asks about that step even if others were passed over.
    void goOnTo(int index, bool asNext);
    /// Those of the chart on show. Where they were turned to lasts until the next step.
    std::vector<Knob> knobs() const;
    void turnKnob(int index, double value);
    /// Whether the steps are told in full sentences.
    bool tellsMore() const { return tellsMore_; }
    void setTellsMore(bool more);

    /// Predict: a step that is reached from the one before it asks first.
    bool predicting() const { return predicting_; }
    void setPredicting(bool predicting);
    const Quiz& quiz() const { return quiz_; }
    /// Null unless one is open.
    const Question* question() const { return trial_ || stale() ? nullptr : quiz_.question(); }
    void pick(int choice);
    void moveQuizCursor(int direction);

    /// The first screen, where the picture shows only shapes and plain lines. Any use of the lesson ends it.
    bool welcoming() const { return welcome_ != Welcome::Over; }
    enum class Welcome { Problem, Drawing, Over };
    Welcome welcome() const { return welcome_; }
    void setWelcome(Welcome welcome);

    /// Whether the user is to work something out, so that nothing may give it away.
    bool hidesAnswer() const { return (trial_ && !comparing()) || question() != nullptr; }
    /// The words under the picture: of the step, the question or the attempt.
    Step shownStep() const;

    const Overlays& overlays() const { return overlays_; }
    void setOverlays(const Overlays& overlays);

    /// "Try it yourself". Null unless the student is at it.
    const Attempt* attempt() const { return trial_ ? &trial_->attempt() : nullptr; }
    void setTrying(bool trying);
    void toggleOwnLine(Axis axis, const Rational& at);
    void clearOwnLines();
    void askForHint();
    bool comparing() const { return trial_ && trial_->comparing(); }
    void setComparing(bool comparing);

    /// Without the region, which the canvas knows.
    ViewState viewState() const;
    void restore(const ViewState& view);

signals:
    void changed();
    /// Just before the step changes, while the old picture is still on screen.
    void aboutToStep(int direction);
    /// Someone set the thresholds, the method or the link.
    void thresholdsTouched();
    /// After that, or after a change of the overlays; but not after `restore`.
    void chosen();
    /// Someone went to another step, or into or out of Try It.
    void moved();

private:
    void followChoice(const RoundingChoices& before);
    void retell();
    void askQuestion();
    void followOwnLines();

    Document& document_;
    LiveSolver solver_;
    OptimumTracker optimum_;
    ThresholdChoice choice_;
    LessonCursor cursor_;
    Captions captions_;
    std::map<int, double> turned_;
    bool tellsMore_ = false;
    bool predicting_ = false;
    Quiz quiz_;
    std::optional<Trial> trial_;
    Overlays overlays_;
    UnknownKeys unknownViewKeys_;
    Welcome welcome_ = Welcome::Over;
    /// The drawing before the last change.
    Document::Snapshot previous_;
};

} // namespace stablab
