#include "app/teaching/question.h"

#include "app/teaching/explain.h"
#include "solver/rounding/outcomes.h"

#include <algorithm>

namespace stablab {
namespace {

class Questioner {
public:
    Questioner(const SolvedLp& solved, const Rounding& rounding, const Reveal& before)
        : solved_(solved), incidence_(solved.incidence()), lp_(solved.lp), rounding_(rounding), words_(lp_),
          freedom_(rounding.method->freedom(incidence_.kind)), question_{.reveal = before} {
        question_.reveal.focusShape.reset();
        question_.reveal.focusLine.reset();
        question_.reveal.ringsForcing = false;
    }

    Question whichLinesReach() {
        question_.prompt = "Click each line whose value is at least its threshold.";
        for (const Axis axis : axes)
            for (const LineId line : lp_.values[axis].ids()) {
                const bool right = std::ranges::binary_search(rounding_.plan[axis].taken, line);
                const QString why =
                    !uses(freedom_, axis)
                        ? byAxis(axis, "Vertical lines face no threshold in this method.",
                                 "Horizontal lines face no threshold in this method.")
                        : QString(right ? "This line has %1, which reaches %2." : "This line has %1, below %2.")
                              .arg(words_.value(lp_.values[axis][line]), thresholdOf(rounding_, axis));
                question_.choices.push_back({.line = LineRef{axis, line}, .right = right, .feedback = why});
            }
        return withNone("Every bar ends short of its rule.", "At least one bar reaches its rule.");
    }

    Question whichShapesAreLeft() {
        question_.prompt = "Click each shape that the lines taken so far do not stab.";
        question_.reveal.states = false;
        for (const ShapeId shape : incidence_.spans.ids()) {
            Choice choice{.shape = shape,
                          .right = true,
                          .feedback = QString("No line taken so far touches %1.").arg(shapeName(shape)),
                          .named = shape};
            for (const Axis axis : axes)
                for (const LineId line : rounding_.plan[axis].taken)
                    if (incidence_.stabs({axis, line}, shape)) {
                        choice.right = false;
                        choice.feedback = byAxis(axis, "The vertical line at %1 stabs %2 already.",
                                                 "The horizontal line at %1 stabs %2 already.")
                                              .arg(placeOf(axis, line), shapeName(shape));
                    }
            question_.choices.push_back(choice);
        }
        return withNone("The lines taken stab every shape.", "At least one shape has no solid line through it.");
    }

    /// About a shape that has something from both axes, and does not simply go where it has more, if there is one.
    /// With one half as the threshold, a shape whose sums both reach it could fairly go either way, and is passed over.
    std::optional<Question> whichDirection() {
        const auto inNet = [&](ShapeId r, Axis axis) {
            return std::ranges::binary_search(rounding_.plan[axis].netShapes, r);
        };
        const auto isFair = [&](ShapeId r) {
            return freedom_ != Freedom::None || reaches(lp_.sums.x[r], 0.5) != reaches(lp_.sums.y[r], 0.5);
        };
        ShapeId shape;
        const auto interest = [&](ShapeId r) {
            return std::tuple(isFair(r), inNet(r, Axis::X) != inNet(r, Axis::Y),
                              !inNet(r, lp_.sums.x[r] > lp_.sums.y[r] ? Axis::X : Axis::Y),
                              std::min(lp_.sums.x[r], lp_.sums.y[r]));
        };
        for (const ShapeId r : incidence_.spans.ids())
            shape = interest(r) > interest(shape) ? r : shape;
        if (!isFair(shape))
            return std::nullopt;
        question_.reveal.focusShape = shape;
        question_.prompt = QString("A shape goes to each direction whose sum is at least its threshold. Here %1 has %2 "
                                   "and %3. Which lines will have to stab it?")
                               .arg(shapeName(shape), sumOf(solved_, Axis::X, shape), sumOf(solved_, Axis::Y, shape));
        const auto verdict = [&](Axis axis) {
            if (freedom_ == Freedom::None)
                return QString(inNet(shape, Axis::Y) ? "%1 reaches 1/2." : "%1 is below 1/2.")
                    .arg(sumOf(solved_, Axis::Y, shape));
            return QString(inNet(shape, axis) ? "%1 reaches %2." : "%1 is below %2.")
                .arg(sumOf(solved_, axis, shape), thresholdOf(rounding_, axis));
        };
        const QString why = freedom_ == Freedom::None ? verdict(Axis::Y) : verdict(Axis::X) + ' ' + verdict(Axis::Y);
        const PerAxis<bool> truth{inNet(shape, Axis::X), inNet(shape, Axis::Y)};
        addButton("Vertical", truth == PerAxis<bool>{true, false}, why);
        addButton("Horizontal", truth == PerAxis<bool>{false, true}, why);
        if (freedom_ != Freedom::None) {
            addButton("Both", truth.x && truth.y, why);
            addButton("Neither", !truth.x && !truth.y, why);
        }
        return question_;
    }

    Question whereIsTheNextLine(Axis axis, int index) {
        const std::vector<NetStep>& steps = rounding_.nets[axis].steps;
        const NetStep& step = steps[index];
        const QString shape = shapeName(step.forcedBy);
        const LineRange span = incidence_.spans[step.forcedBy][axis];
        question_.reveal.viewpoint = axis;
        question_.prompt = byAxis(axis,
                                  "Of the %1 that are not yet stabbed, find the one that ends first from the "
                                  "left. Click the last vertical line through it.",
                                  "Of the %1 that are not yet stabbed, find the one that ends first from "
                                  "below. Click the last horizontal line through it.")
                               .arg(netShapesName(*rounding_.method, axis));
        for (const LineId line : incidence_.lines[axis].ids()) {
            const QString why =
                line == step.line ? QString("The line at %1 is the last through %2.").arg(placeOf(axis, line), shape)
                : line > step.line
                    ? QString("The line at %1 comes too late: %2 has ended by then.").arg(placeOf(axis, line), shape)
                : span.contains(line)
                    ? QString(
                          "The line at %1 stabs %2, but the sweep waits for its last candidate, which is never worse.")
                          .arg(placeOf(axis, line), shape)
                    : QString("The line at %1 is too early: every shape that is left still has a later line.")
                          .arg(placeOf(axis, line));
            question_.choices.push_back({.line = LineRef{axis, line},
                                         .right = line == step.line,
                                         .feedback = why,
                                         .named = line >= span.first ? std::optional(step.forcedBy) : std::nullopt});
        }
        return question_;
    }

    /// About the nearest threshold with another cost, or else the nearest other outcome.
    std::optional<Question> whatIfTauMoves() {
        const Axis axis = freedom_ == Freedom::OnlyY ? Axis::Y : Axis::X;
        const Method& method = *rounding_.method;
        const bool linked = freedom_ == Freedom::Complementary;
        const Cells cells = (linked ? linkedCellsOf : cellsOf)(method, solved_.relaxation(), axis);
        const int here = cells.cellOf(rounding_.tau[axis]);
        const double now = rounding_.costBeforePruning;
        std::optional<Rounding> best;
        const auto rank = [&](const Rounding& r) {
            return std::pair(std::abs(r.cost - now) < tie, std::abs(r.tau[axis] - rounding_.tau[axis]));
        };
        for (int cell = 0; cell < cells.count(); ++cell) {
            const double tau = cells.inside(cell);
            Rounding moved = roundWith(method, solved_.relaxation(),
                                       linked ? linkedThresholds(method, axis, tau)
                                              : Thresholds::oriented(axis, tau, rounding_.tau[other(axis)]));
            if (cell != here && (!best || rank(moved) < rank(*best)))
                best = std::move(moved);
        }
        if (!best)
            return std::nullopt;
        question_.prompt = QString(linked ? "The cost is %1 at %2. Will it rise or fall at %3, with τy = 1 − τx?"
                                          : "The cost is %1 at %2. Will it rise or fall at %3?")
                               .arg(costText(now), thresholdOf(rounding_, axis), thresholdOf(*best, axis));
        if (rounding_.pruning)
            question_.prompt += " Count the spare lines too.";
        QStringList parts;
        for (const BoundTerm& term : termsOf(incidence_, *best))
            parts << QString("%1 %2").arg(term.name, costText(term.cost));
        const QString why =
            QString("At %1 the cost is %2 (%3).").arg(thresholdOf(*best, axis), costText(best->cost), parts.join(", "));
        addButton("Rise", best->cost > now + tie, why);
        addButton("Fall", best->cost < now - tie, why);
        addButton("Stay the Same", std::abs(best->cost - now) <= tie, why);
        return question_;
    }

    Question poll(const Poll& asked) {
        question_.prompt = asked.prompt;
        for (int answer = 0; answer < asked.answers.size(); ++answer)
            addButton(asked.answers[answer], answer == asked.right, answer == asked.right ? asked.why : "Guess again.");
        return question_;
    }

private:
    QString placeOf(Axis axis, LineId line) const { return placeText(incidence_.lines[axis][line].at); }
    void addButton(const QString& label, bool right, const QString& why) {
        question_.choices.push_back({.label = label, .right = right, .feedback = why});
    }
    Question withNone(const QString& ifRight, const QString& ifWrong) {
        const bool right = std::ranges::none_of(question_.choices, &Choice::right);
        addButton("There Is None", right, right ? ifRight : ifWrong);
        return question_;
    }

    const SolvedLp& solved_;
    const Incidence& incidence_;
    const LpSolution& lp_;
    const Rounding& rounding_;
    LpWords words_;
    Freedom freedom_;
    Question question_;
};

} // namespace

std::optional<Question> questionFor(const SolvedLp& solved, const Rounding& rounding, const Lesson& lesson, int step) {
    constexpr int mostShapes = 100;
    constexpr int mostLines = 400;
    constexpr int mostPerNet = 3;
    const Incidence& incidence = solved.incidence();
    if (step == 0 || incidence.spans.count() > mostShapes ||
        incidence.lines.x.count() + incidence.lines.y.count() > mostLines || !incidence.unstabbable.empty())
        return std::nullopt;
    const Step& asked = lesson.steps[step];
    Questioner questioner(solved, rounding, lesson.steps[step - 1].reveal);
    if (asked.poll)
        return questioner.poll(*asked.poll);
    if (asked.place.phase == Phase::Take)
        return questioner.whichLinesReach();
    if (asked.place.phase == Phase::Left)
        return questioner.whichShapesAreLeft();
    if (asked.place.phase == Phase::Sort)
        return questioner.whichDirection();
    if (step == lesson.result + 1 && rounding.method->freedom(incidence.kind) != Freedom::None)
        return questioner.whatIfTauMoves();
    // Among unequal weights no simple rule gives the next line, and another may be just as cheap.
    if (const std::optional<Axis> axis = asked.reveal.viewpoint;
        axis && asked.reveal.focusLine && asked.place.index < mostPerNet && hasEqualWeights(incidence, *axis))
        return questioner.whereIsTheNextLine(*axis, asked.place.index);
    return std::nullopt;
}

} // namespace stablab
