#include "app/teaching/lesson.h"

#include "app/teaching/explain.h"
#include "app/teaching/method_wording.h"

#include <algorithm>

namespace stablab {
namespace {

enum CodeLine { FindCandidates, SolveLp, ChooseThresholds, Round, BuildNets, Return };

QString capitalised(QString text) {
    return text.replace(0, 1, text.left(1).toUpper());
}

/// Tells the story of one rounding. Each step adds to what the one before it revealed.
class Narrator {
public:
    Narrator(const SolvedLp& solved, const Rounding& rounding)
        : solved_(solved), incidence_(solved.incidence()), lp_(solved.lp), rounding_(rounding),
          method_(*rounding_.method), words_(lp_), freedom_(method_.freedom(incidence_.kind)) {}

    Lesson tell() {
        const MethodWording wording = wordingOf(method_);
        lesson_.code = QStringList{
            "find the candidate lines", "solve the LP for values x, y",
            filled(wording.codeChoose), filled(wording.codeRound),
            filled(wording.codeNets),   rounding_.pruning ? "prune, and return the lines" : "return the lines taken"};
        if (incidence_.spans.empty()) {
            add("cost", "Nothing to stab", "There are no shapes yet, so no line is needed and the cost is 0.", -1);
            return std::move(lesson_);
        }
        shapes();
        candidates();
        lpSolution();
        prices();
        thresholds(filled(wording.thresholds));
        if (method_.sortsShapes()) {
            sortShapes();
            whyNoneIsLeftOut();
        } else {
            takeLines();
            whatIsLeft();
        }
        for (const Axis axis : axes)
            net(axis);
        reveal_.finished = true;
        if (rounding_.pruning)
            prune();
        cost();
        return std::move(lesson_);
    }

private:
    QString filled(const char* text) const { return fillIn(text, method_, incidence_.kind); }
    QString tau(Axis axis) const {
        return tauName(axis) + QStringLiteral("\u00A0=\u00A0") + thresholdText(rounding_.tau[axis]);
    }
    QString sum(Axis axis, ShapeId shape) const {
        return axisName(axis) + QStringLiteral("(r)\u00A0=\u00A0") + words_.value(lp_.sums[axis][shape]);
    }
    static QString linesOf(Axis axis, std::size_t count) {
        return counted(static_cast<qsizetype>(count), directionName(axis) + QString(" line"));
    }
    static QString shapesOf(std::size_t count) { return counted(static_cast<qsizetype>(count), "shape"); }

    Step& add(const QString& phase, const QString& title, const QString& caption, int codeLine, int index = 0) {
        return lesson_.steps.emplace_back(Step{{phase, index}, title, caption, codeLine, reveal_});
    }

    /// The shape that makes the best example: the first with the highest positive score.
    template <class Score>
    std::optional<ShapeId> example(Score score) const {
        std::optional<ShapeId> best;
        double highest = 0;
        for (const ShapeId shape : incidence_.spans.ids())
            if (const double points = score(shape); points > highest + tie) {
                highest = points;
                best = shape;
            }
        return best;
    }

    /// A shape that needs both axes and gets no more than it needs, if there is one.
    std::optional<ShapeId> sharedShape() const {
        return example([&](ShapeId r) {
            const double total = lp_.sums.x[r] + lp_.sums.y[r];
            return incidence_.stabbable(r) ? 1 + std::min(lp_.sums.x[r], lp_.sums.y[r]) + (total < 1 + tie ? 1 : 0) : 0;
        });
    }

    void shapes() {
        QString caption = QString(incidence_.continuous ? "Stab all %1 with as few horizontal and vertical lines as "
                                                          "possible. A line that only touches a shape stabs it too."
                                                        : "Stab all %1 with given lines of the least total weight. A "
                                                          "line that only touches a shape stabs it too.")
                              .arg(countedShapes(incidence_));
        if (!incidence_.unstabbable.empty())
            caption += QString(" No given line stabs %1 (crossed out), so there is no solution. The steps go on with "
                               "the other shapes.")
                           .arg(shapesOf(incidence_.unstabbable.size()));
        add("shapes", "The shapes", caption, -1);
    }

    void candidates() {
        reveal_.candidates = true;
        const QString lines = QString("%1 vertical and %2")
                                  .arg(incidence_.lines.x.size())
                                  .arg(linesOf(Axis::Y, incidence_.lines.y.size()));
        const QString caption =
            "The margins show the shapes' projections: a line stabs a shape when it meets its projection. " +
            (incidence_.continuous
                 ? "One line per maximal group of overlapping projections is enough, which leaves " + lines + '.'
                 : "We may use only the given lines: " + lines + '.');
        add("candidates", "The candidate lines", caption, FindCandidates).reveal.lanes = true;
    }

    void lpSolution() {
        reveal_.values = true;
        const std::optional<ShapeId> shape = sharedShape();
        QString caption = "The LP may take a fraction of a line (the bars), as long as each shape gets at least 1";
        caption += shape ? ": " + shapeName(*shape) + " gets " + constraintText(solved_, *shape) + ". " : ". ";
        caption +=
            (lp_.optimal ? "The least total is " : "The least total found so far is ") + words_.totalInFull() + '.';
        if (!incidence_.unstabbable.empty())
            caption += " That leaves out the shapes that no line stabs.";
        if (lp_.integral())
            caption += " Here every value is 0 or 1, so there is nothing to round.";
        Step& step = add("lp", "The LP solution", caption, SolveLp);
        step.reveal.focusShape = shape;
        step.reveal.fresh = Reveal::Fresh::Values;
    }

    void prices() {
        const auto priced = std::count_if(lp_.prices.begin(), lp_.prices.end(), [](double price) { return price > 0; });
        const QString caption =
            QString("Put a price on %1 so that the shapes on any one line together cost at most %2. Lines that stab "
                    "everything must pay for every price, so no solution costs less than their sum, %3.")
                .arg(shapesOf(priced), incidence_.continuous ? "1" : "its weight",
                     lp_.optimal ? words_.total() : decimal(lp_.lowerBound));
        add("prices", "Why nothing is cheaper", caption, SolveLp).reveal.prices = true;
    }

    void thresholds(const QString& meaning) {
        reveal_.rules = true;
        QStringList values;
        for (const Axis axis : axes)
            if (uses(freedom_, axis))
                values << tau(axis);
        const QString origin = rounding_.origin == ThresholdOrigin::Best     ? "The best choice here is "
                               : rounding_.origin == ThresholdOrigin::Random ? "The random draw gave "
                                                                             : "We choose ";
        add("thresholds", values.size() == 1 ? "The threshold" : "The thresholds",
            values.isEmpty()
                ? meaning + " The margins now show each shape's projection at the height of its sum x(r) or y(r)."
                : origin + values.join(" and ") + ". " + meaning,
            ChooseThresholds);
    }

    void takeLines() {
        reveal_.takenByThreshold = true;
        QStringList parts;
        std::size_t count = 0;
        for (const Axis axis : axes) {
            const std::size_t taken = rounding_.plan[axis].taken.size();
            count += taken;
            if (uses(freedom_, axis))
                parts << (taken == 0 ? QString("no %1 line").arg(directionName(axis)) : linesOf(axis, taken)) +
                             (taken > 1 ? " reach " : " reaches ") + tau(axis);
        }
        const std::size_t stabbed = incidence_.spans.size() - incidence_.unstabbable.size() - leftForNets();
        const QString result =
            count == 0 ? ". Nothing is taken yet."
                       : (count == 1 ? ". Take it: it stabs " : ". Take them: they stab ") + shapesOf(stabbed) + '.';
        add("take", "Take the lines that reach τ", capitalised(parts.join(", and ")) + result, Round).reveal.fresh =
            Reveal::Fresh::TakenLines;
    }

    std::size_t leftForNets() const { return rounding_.plan.x.netShapes.size() + rounding_.plan.y.netShapes.size(); }

    void whatIsLeft() {
        reveal_.sorted = true;
        if (leftForNets() == 0) {
            add("left", "What is left",
                "Nothing: the lines taken by threshold already stab every shape, so the nets are empty.", BuildNets);
            return;
        }
        const Axis axis = rounding_.plan.x.netShapes.empty() ? Axis::Y : Axis::X;
        const std::vector<ShapeId>& left = rounding_.plan[axis].netShapes;
        const ShapeId shape = *std::min_element(left.begin(), left.end(), [&](ShapeId a, ShapeId b) {
            return lp_.sums[axis][a] < lp_.sums[axis][b] - tie;
        });
        QString caption = QString("%1 left. Along %2 the %3 line gives only %4, less than %5, so the %6 lines across "
                                  "it must carry at least 1 − %7 = %8; they carry %9.")
                              .arg(shapesOf(leftForNets()) + (leftForNets() == 1 ? " is" : " are"), shapeName(shape),
                                   directionName(other(axis)), words_.value(lp_.sums[other(axis)][shape]),
                                   tau(other(axis)), directionName(axis), tauName(other(axis)),
                                   thresholdText(rounding_.plan[axis].epsilon), words_.value(lp_.sums[axis][shape]));
        if (axis == Axis::X && !rounding_.plan.y.netShapes.empty())
            caption += " Vertical segments likewise get 1 − τx from horizontal lines.";
        add("left", "What is left", caption, BuildNets).reveal.focusShape = shape;
    }

    void sortShapes() {
        reveal_.sorted = true;
        const std::size_t toX = rounding_.plan.x.netShapes.size();
        const std::size_t toY = rounding_.plan.y.netShapes.size();
        const std::size_t twice = leftForNets() - std::min(leftForNets(), sortedShapes());
        QString caption =
            freedom_ == Freedom::None
                ? QString(
                      "Horizontal lines must stab those with y(r) ≥ 1/2: %1. Vertical lines must stab the rest: %2.")
                      .arg(shapesOf(toY), shapesOf(toX))
                : QString("A shape whose sum reaches a threshold must be stabbed from that axis: %1 with x(r) ≥ %2 by "
                          "vertical lines, and %3 with y(r) ≥ %4 by horizontal ones.")
                      .arg(shapesOf(toX), tau(Axis::X), shapesOf(toY), tau(Axis::Y));
        if (twice > 0)
            caption += QString(" That puts %1 in both groups.").arg(shapesOf(twice));
        add("sort", "Sort the shapes to the axes", caption, Round);
    }

    /// How many shapes are in at least one net's list.
    std::size_t sortedShapes() const {
        std::vector<ShapeId> either;
        std::set_union(rounding_.plan.x.netShapes.begin(), rounding_.plan.x.netShapes.end(),
                       rounding_.plan.y.netShapes.begin(), rounding_.plan.y.netShapes.end(),
                       std::back_inserter(either));
        return either.size();
    }

    void whyNoneIsLeftOut() {
        const double total = freedom_ == Freedom::None ? 1 : rounding_.tau.x + rounding_.tau.y;
        const std::optional<ShapeId> outside = example([&](ShapeId r) {
            const bool in = freedom_ == Freedom::None || reaches(lp_.sums.x[r], rounding_.tau.x) ||
                            reaches(lp_.sums.y[r], rounding_.tau.y);
            return in || !incidence_.stabbable(r)                                            ? 0
                   : std::binary_search(rounding_.missed.begin(), rounding_.missed.end(), r) ? 2
                                                                                             : 1;
        });
        const std::optional<ShapeId> shape = outside ? outside : sharedShape();
        const QString sums = shape
                                 ? QString(" %1 has %2 and %3")
                                       .arg(capitalised(shapeName(*shape)), sum(Axis::X, *shape), sum(Axis::Y, *shape))
                                 : QString();
        QString caption;
        if (outside)
            caption = "With τx + τy = " + thresholdText(total) + " > 1 a shape can fall short on both axes." + sums +
                      ", so neither net has to stab it.";
        else if (total > 1 + tie)
            caption = "With τx + τy = " + thresholdText(total) +
                      " > 1 a shape could fall short on both axes. Here none does, but that is luck.";
        else
            caption = "A shape short on both axes would have x(r) + y(r) < " +
                      (freedom_ == Freedom::None ? "1/2 + 1/2 = 1" : "τx + τy = " + decimal(total)) +
                      ", but the LP gives each at least 1." + sums + (shape ? "." : "");
        add("cover", outside ? "A shape is left out" : "Why none is left out", caption, Round).reveal.focusShape =
            shape;
    }

    void net(Axis axis) {
        // Beyond this many, a step for each line teaches nothing more, so one step adds the rest.
        constexpr int mostSteps = 24;
        const std::vector<NetStep>& steps = rounding_.nets[axis].steps;
        const int count = static_cast<int>(steps.size());
        const QString phase = QString("net-") + axisName(axis);
        const QString title = QString("The %1 net").arg(directionName(axis));
        const bool weighted = !hasEqualWeights(incidence_, axis);
        const QString done = QString(" That completes the net, at cost %1.").arg(decimal(rounding_.nets[axis].cost));
        for (int i = 0; i < std::min(count, mostSteps); ++i) {
            if (i + 1 == mostSteps && count > mostSteps) {
                reveal_.netLines[axis] = count;
                add(phase, title + ": the other lines",
                    QString("The same rule gives %1 more lines.").arg(count - i) + done, BuildNets, i);
                break;
            }
            reveal_.netLines[axis] = i + 1;
            const LineRef line{axis, steps[i].line};
            const QString shape = shapeName(steps[i].forcedBy);
            const QString reason =
                weighted ? QString("The cheapest net, found by dynamic programming, takes %1 at weight %2. None of its "
                                   "other lines stabs %3.")
                               .arg(lineName(incidence_, line), exactly(incidence_.lines[axis][line.id].weight), shape)
                         : QString("Going %1, %2 is the first open shape of this net to run out of lines. Take its "
                                   "last one, %3: no earlier line can stab more of what is still open.")
                               .arg(axis == Axis::X ? "right" : "up", shape, lineName(incidence_, line));
            Step& step = add(phase, title + QString(": line %1 of %2").arg(i + 1).arg(count),
                             reason + (i + 1 == count ? done : QString()), BuildNets, i);
            step.reveal.focusShape = steps[i].forcedBy;
            step.reveal.focusLine = line;
            step.reveal.fresh = Reveal::Fresh::FocusLine;
        }
    }

    void prune() {
        const auto dropped = static_cast<qsizetype>(rounding_.pruned.size());
        add("prune", "Prune",
            "Try to drop each line, dearest first; this step is not in the paper. " +
                (dropped == 0
                     ? "Here every line is needed."
                     : "Here " + counted(dropped, "line") + " can go, because other lines stab the same shapes."),
            Return);
    }

    QString summary() const {
        const std::size_t byThreshold = rounding_.plan.x.taken.size() + rounding_.plan.y.taken.size();
        const std::size_t byNet = rounding_.nets.x.steps.size() + rounding_.nets.y.steps.size();
        if (!rounding_.missed.empty())
            return QString("These lines miss %1 (crossed out). With τx + τy > 1 a shape can fall short of both "
                           "thresholds, and then neither net stabs it.")
                .arg(shapesOf(rounding_.missed.size()));
        if (method_.sortsShapes())
            return QString("A shape whose LP sum reaches a threshold is stabbed from that axis, as cheaply as "
                           "possible: by %1 vertical and %2.")
                .arg(rounding_.nets.x.steps.size())
                .arg(linesOf(Axis::Y, rounding_.nets.y.steps.size()));
        const QString taken = byThreshold == 0 ? "No line reaches its threshold."
                                               : counted(static_cast<qsizetype>(byThreshold), "line is", "lines are") +
                                                     " taken because the LP value reaches the threshold (solid).";
        if (byNet == 0)
            return taken + " No shape is left.";
        return taken + QString(" The %1 left %2 %3 (dashed).")
                           .arg(shapesOf(leftForNets()), leftForNets() == 1 ? "needs" : "need",
                                counted(static_cast<qsizetype>(byNet), "net line"));
    }

    void cost() {
        const bool feasible = incidence_.unstabbable.empty();
        QString caption = summary();
        if (!feasible)
            caption = QString("No given line stabs %1 (crossed out), so this drawing has no solution. The table counts "
                              "the other shapes only.")
                          .arg(shapesOf(incidence_.unstabbable.size()));
        else if (lp_.integral() && lp_.optimal)
            caption += " The LP is integral: there was nothing to round.";
        else if (rounding_.missed.empty() && lp_.value() > 0)
            caption += QString(" That is %1\u00A0×\u00A0LP.").arg(decimal(rounding_.cost / lp_.value(), 2));
        Step& step = add("cost",
                         !feasible                  ? "There is no solution"
                         : rounding_.missed.empty() ? "The result: cost " + decimal(rounding_.cost)
                                                    : "The result: not a solution",
                         caption, Return);
        step.table = {{feasible ? "" : "other shapes", "cost", "bound"}};
        const double taken = incidence_.weightOf({rounding_.plan.x.taken, rounding_.plan.y.taken});
        if (!method_.sortsShapes())
            step.table.push_back({"by threshold", decimal(taken), decimal(taken)});
        for (const Axis axis : axes)
            if (const AxisPlan& plan = rounding_.plan[axis]; plan.epsilon > 0)
                step.table.push_back({directionName(axis) + QString(" net"), decimal(rounding_.nets[axis].cost),
                                      decimal(plan.netWeight) + " / " + thresholdText(plan.epsilon) + " = " +
                                          decimal(plan.netBound(), 2)});
        if (!rounding_.pruned.empty())
            step.table.push_back(
                {"pruned", QStringLiteral("−") + decimal(rounding_.costBeforePruning - rounding_.cost), ""});
        step.table.push_back({"total", decimal(rounding_.cost), decimal(rounding_.bound, 2)});
    }

    const SolvedLp& solved_;
    const Incidence& incidence_;
    const LpSolution& lp_;

    const Rounding& rounding_;
    const Method& method_;
    LpWords words_;
    Freedom freedom_;
    Reveal reveal_ = Reveal::nothing();
    Lesson lesson_;
};

} // namespace

Lesson buildLesson(const SolvedLp& solved, const Rounding& rounding) {
    return Narrator(solved, rounding).tell();
}

} // namespace stablab
