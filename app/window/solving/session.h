#pragma once

#include "app/figures/drawing/picture.h"
#include "app/teaching/score.h"
#include "app/window/solving/optimum_tracker.h"
#include "solver/rounding/draws.h"
#include "solver/rounding/outcomes.h"

#include <QMap>

namespace stablab {

/// What the user has chosen to see of a document's solution: the method, the thresholds, the step and the overlays; and
/// the rounding and the lesson that follow from that. None of it is part of the undo history.
class Session : public QObject {
    Q_OBJECT
public:
    explicit Session(Document& document, LiveSolver::LpFunction solve = solveLp);

    Document& document() const { return document_; }
    LiveSolver& solver() { return solver_; }
    OptimumTracker& optimum() { return optimum_; }

    /// Both null until there is a result. While `stale` they belong to an earlier drawing.
    const SolvedLp* solved() const { return rounding_ ? solved_.get() : nullptr; }
    const Rounding* rounding() const { return rounding_ ? &*rounding_ : nullptr; }
    /// For a thread or a page that keeps it.
    const std::shared_ptr<const SolvedLp>& sharedSolved() const { return solved_; }
    bool stale() const { return solver_.stale() || !rounding_; }
    /// Why there is no answer, if something failed.
    QString failure() const { return solver_.failure().isEmpty() ? failure_ : solver_.failure(); }
    Picture picture() const;
    /// With the optimum if it is proven. There must be an answer.
    Score score() const;

    /// Null for the default of the drawing's kind, which is also used while the chosen method does not apply.
    const Method* chosenMethod() const { return findMethod(view_.method.toStdString()); }
    void chooseMethod(const Method* method);
    const Method& method() const { return rounding_ ? *rounding_->method : halfMethod(); }
    Freedom freedom() const { return rounding_ ? method().freedom(solved()->incidence().kind) : Freedom::None; }

    /// Moves the other one too if they are linked.
    void setThreshold(Axis axis, double tau);
    /// Undoes the link unless they obey it.
    void setThresholds(Thresholds tau, ThresholdOrigin origin = ThresholdOrigin::Given);
    /// To the next outcome up (+1) or down (−1).
    void stepThreshold(Axis axis, int direction);
    /// The outcomes along one slider, as the link stands.
    const Cells& cells(Axis axis) const { return cells_[axis]; }
    bool followsBest() const { return !view_.tau.x && !view_.tau.y; }
    void followBest();
    void drawRandom();
    bool canLink() const { return method().partner(0.5).has_value(); }
    bool linked() const { return canLink() && view_.linked.value_or(freedom() == Freedom::Complementary); }
    void setLinked(bool linked);
    bool prunes() const { return view_.prune; }
    void setPrune(bool prune);

    /// Whether random thresholds for `segments` come from the distribution found by LP, not from the paper's.
    bool betterDraws() const { return view_.betterDraws; }
    void setBetterDraws(bool better);

    const Lesson& lesson() const { return lesson_; }
    /// A lecturer's own, by `captionKey`.
    void setCaptions(const QMap<QString, QString>& captions);
    int stepIndex() const { return lesson_.indexOf(view_.step); }
    const Step& step() const { return lesson_.steps[stepIndex()]; }
    void goToStep(int index);

    /// Predict: a step that is reached from the one before it asks first.
    bool predicting() const { return predicting_; }
    void setPredicting(bool predicting);
    const Quiz& quiz() const { return quiz_; }
    /// Null unless one is open.
    const Question* question() const { return attempt_ || stale() ? nullptr : quiz_.question(); }
    void pick(int choice);
    void moveQuizCursor(int direction);

    /// The first screen, where the picture shows only shapes and plain lines. Any use of the lesson ends it.
    bool welcoming() const { return welcome_ != Welcome::Over; }
    enum class Welcome { Problem, Drawing, Over };
    Welcome welcome() const { return welcome_; }
    void setWelcome(Welcome welcome);

    /// Whether the user is to work something out, so that nothing may give it away.
    bool hidesAnswer() const { return (attempt_ && !comparing_) || question() != nullptr; }
    /// The words under the picture: of the step, the question or the attempt.
    Step shownStep() const;

    const Overlays& overlays() const { return view_.overlays; }
    void setOverlays(const Overlays& overlays);

    /// "Try it yourself". Null unless the student is at it. Their lines are part of the drawing, so they outlast it.
    const Attempt* attempt() const { return attempt_ ? &*attempt_ : nullptr; }
    void setTrying(bool trying);
    void toggleOwnLine(Axis axis, const Rational& at);
    void clearOwnLines();
    /// Each asks for one more. It stays until the lines change.
    void askForHint();
    bool comparing() const { return comparing_; }
    void setComparing(bool comparing);

    /// Without the region, which the canvas knows.
    const ViewState& viewState() const { return view_; }
    void restore(const ViewState& view);

signals:
    void changed();
    /// Just before the step changes, while the old picture is still on screen.
    void aboutToStep(int direction);
    /// Someone set the thresholds, the method or the link.
    void thresholdsTouched();

private:
    void choicesChanged();
    void refresh();
    void round();
    void checkAttempt();
    void askQuestion();
    void followOwnLines();

    Document& document_;
    LiveSolver solver_;
    OptimumTracker optimum_;
    ViewState view_;
    ThresholdOrigin origin_ = ThresholdOrigin::Given;
    Random random_;

    std::shared_ptr<const SolvedLp> solved_;
    std::optional<Rounding> rounding_;
    QString failure_;
    Lesson lesson_;
    QMap<QString, QString> captions_;
    PerAxis<Cells> cells_;
    /// What `cells_` were made for.
    std::pair<const Method*, bool> cellsKey_;
    std::optional<Attempt> attempt_;
    bool comparing_ = false;
    int hints_ = 0;
    QString hint_;
    bool predicting_ = false;
    Quiz quiz_;
    Welcome welcome_ = Welcome::Over;
    /// The drawing before the last change.
    Document::Snapshot previous_;
};

} // namespace stablab
