#include "app/files/drawing_file.h"
#include "app/files/stab.h"
#include "app/teaching/choosing.h"
#include "app/teaching/progress.h"
#include "tests/support/testing.h"

namespace stablab {

/// The choices, what they resolve to, and the place in the lesson, with no window.
class ChoosingTest : public QObject {
    Q_OBJECT

    static Resolved answerFor(const QString& name, const RoundingChoices& choices = {}, const Captions& captions = {}) {
        return resolve(choices, captions, std::make_shared<const SolvedLp>(solvedCase(name)));
    }
    template <class Change, class... Arguments>
    static void choose(Resolved& answer, Change change, Arguments... arguments) {
        answer = resolve(change(answer, arguments...), answer.captions, answer.solved);
    }

private slots:
    void thresholdsFollowTheBestUntilOneIsMoved() {
        Resolved answer = answerFor("teaching-squares");
        const double best = answer.rounding.cost;
        QVERIFY(answer.rounding.origin == ThresholdOrigin::Best && answer.linked);
        choose(answer, withThreshold, Axis::X, 0.25);
        QVERIFY((answer.rounding.tau == Thresholds{0.25, 0.75}));
        choose(answer, withThresholds, Thresholds{0.25, 0.5});
        QVERIFY(!answer.linked);
        choose(answer, withLink, true);
        QCOMPARE(answer.rounding.tau.y, 0.75);
        choose(answer, withBestThresholds);
        QCOMPARE(answer.rounding.cost, best);
    }

    void aMethodThatDoesNotApplyIsRemembered() {
        Resolved answer = answerFor("teaching-squares");
        choose(answer, withMethod, &segmentsMethod());
        QVERIFY(&answer.method() == &netsMethod());
        QVERIFY(&answerFor("teaching-segments", answer.choices).method() == &segmentsMethod());
    }

    void goingBackToAMethodFindsItsThresholds() {
        Resolved answer = answerFor("teaching-segments");
        choose(answer, withThresholds, Thresholds{0.7, 0.6});
        for (const Method* method : {&netsMethod(), &halfMethod()}) {
            choose(answer, withMethod, method);
            QVERIFY(answer.rounding.missed.empty());
            choose(answer, withMethod, &segmentsMethod());
            QVERIFY((answer.rounding.tau == Thresholds{0.7, 0.6}));
        }
    }

    void linkingLandsOnThePapersCurve() {
        Resolved answer = answerFor("teaching-segments");
        choose(answer, withThresholds, Thresholds{0.75, 0.75});
        choose(answer, withLink, true);
        CHECK_NEAR(answer.rounding.tau.x, 1 - 0.55 * 0.55 / 0.75, 1e-9);
        CHECK_NEAR(answer.rounding.tau.y, 0.25, 1e-9);
    }

    void aReleasedFileKeepsThresholdsThatDoNotAddUp() {
        const QByteArray file =
            R"({"format": "stablab", "version": 1, "shapes": [], "view": {"tau_x": 0.7, "tau_y": 0.7}})";
        QVERIFY((answerFor("teaching-squares", readStab(file).view).rounding.tau == Thresholds{0.7, 0.7}));
    }

    void aCaptionsChecksumComesFromTheOutcome() {
        const Resolved answer = answerFor("teaching-segments");
        const double mark = *answer.marks().of("lp");
        SolvedLp other = *answer.solved; // The same total, spread over other lines.
        std::ranges::reverse(other.lp.values.x);
        QVERIFY(answer.marks().accepts("lp", mark));
        QVERIFY(!OutcomeMarks(other, answer.rounding).accepts("lp", mark));
    }

    /// The marks are those that the last release saved for these captions.
    void aReleasedChecksumIsStillAccepted() {
        const Resolved answer = answerFor("teaching-segments");
        QVERIFY(answer.marks().accepts("lp", 5256014));
        QVERIFY(answer.marks().accepts("result", 5957437));
        QVERIFY(!answerFor("teaching-segments", {.tau = {0.05, 0.05}}).marks().accepts("result", 5957437));
        QVERIFY(!answerFor("teaching-squares").marks().accepts("lp", 5256014));
    }

    void thePlaceOutlastsALessonWithoutIt() {
        const Progress progress{{Phase::Take}};
        QCOMPARE(progress.stepIn(answerFor("teaching-squares").lesson).place.phase, Phase::Sort);
        Captions captions;
        captions.texts = {{"take", "Mine"}};
        QCOMPARE(progress.words(answerFor("teaching-segments", {}, captions), false).caption, "Mine");
    }

    void aHintLastsUntilTheLinesChange() {
        const Resolved answer = answerFor("teaching-segments");
        Drawing drawing = loadDrawing(casePath("teaching-segments")).drawing;
        Trial trial(drawing);
        const auto step = [&] { return trial.step(*answer.solved, answer.rounding, nullptr); };
        trial.askForHint(*answer.solved, answer.rounding, nullptr);
        CHECK_CONTAINS(step().remark, "cost 5");
        drawing.info.attempt.lines.y = {3};
        trial.follow(drawing);
        QCOMPARE(step().remark, "");
        CHECK_CONTAINS(step().title, "1 line so far, 12 shapes left");
    }
};

STABLAB_TEST(ChoosingTest);

} // namespace stablab

#include "choosing_test.moc"
