#include "app/teaching/score_rows.h"

#include "app/files/phrases.h"

namespace stablab {
namespace {

/// The least cost before pruning among the thresholds on show and those of the cost map, if that is ready.
double leastKnownCost(const Resolved& answer) {
    double least = answer.rounding.costBeforePruning;
    if (answer.costs)
        for (const CostMap::Entry& entry : answer.costs->entries)
            least = entry.misses ? least : std::min(least, entry.cost);
    return least;
}

/// Whether no thresholds are cheaper than those on show, be they found by the search or set by hand.
bool hasBestThresholds(const Resolved& answer) {
    return answer.rounding.origin == ThresholdOrigin::Best ||
           (answer.costs && !answer.costs->sampled &&
            answer.rounding.costBeforePruning <= leastKnownCost(answer) * (1 + tie));
}

} // namespace

QString meaningOf(ScoreRow::Kind kind) {
    switch (kind) {
    case ScoreRow::Kind::Fractional:
        return "This is the LP's value. The LP may take fractions of lines, so no set of whole lines costs less.";
    case ScoreRow::Kind::Pinned: return "Your pins have raised the total of the LP's values to this.";
    case ScoreRow::Kind::Optimum: return "This is the optimum: the least cost of whole lines that stab every shape.";
    case ScoreRow::Kind::Rounding:
        return "This is the cost of the lines on show. The bar has the vertical lines first, and then the horizontal.";
    case ScoreRow::Kind::Reference: return "This is the cost of the rounding that Compare has kept.";
    case ScoreRow::Kind::Bound:
        return "The proof promises that the thresholds on show cost no more than this. For the best thresholds it also "
               "promises the method's ratio times the LP's value, and the row shows the lower of the two. Details "
               "gives that ratio.";
    case ScoreRow::Kind::Mean:
        return "This is the expected cost when the thresholds are drawn at random. The proof's distribution is not "
               "uniform over the corner's map.";
    }
    return {};
}

std::vector<ScoreRow> scoreRowsOf(const Resolved* answer, const Reveal& reveal, bool searchingOptimum) {
    const bool weighted = answer != nullptr && isWeighted(answer->solved->incidence());
    ScoreRow lp{ScoreRow::Kind::Fractional, "With fractions"};
    ScoreRow optimum{ScoreRow::Kind::Optimum, weighted ? "Cheapest possible" : "Fewest possible"};
    ScoreRow rounded{ScoreRow::Kind::Rounding, "This rounding"};
    ScoreRow bound{ScoreRow::Kind::Bound, "Bound for these τ"};
    ScoreRow mean{ScoreRow::Kind::Mean, "Mean for random τ"};
    if (answer == nullptr || !reveal.values || answer->solved->incidence().spans.empty())
        return {lp, optimum, rounded, bound, mean};
    const SolvedLp& solved = *answer->solved;
    if (!solved.incidence().unstabbable.empty()) {
        lp.text = optimum.text = rounded.text = "none";
        return {lp, optimum, rounded, bound, mean};
    }

    const Score score = answer->score();
    const ScoreWords words(score, solved.lp);
    const QString rough = decimal(score.lp, 2);
    const bool inOrder = printedValue(rough) <= score.optimum.value_or(score.rounded);
    lp.value = solved.lp.isFinal() ? score.lp : score.lpAtLeast;
    lp.text = !solved.lp.isFinal() ? "≥ " + words.lp : words.lp.contains('/') && inOrder ? rough : words.lp;
    if (reveal.finished || reveal.optimum) {
        optimum.text = score.optimum ? words.optimum : searchingOptimum ? "…" : "?";
        optimum.value = score.optimum.value_or(0);
        rounded.fails = !answer->rounding.missed.empty();
        rounded.name = rounded.fails ? "Not a solution" : rounded.name;
        rounded.text = words.rounded;
        rounded.value = score.rounded;
        rounded.vertical = solved.incidence().weightOf({answer->rounding.lines.x, {}});
        bound.name = answer->freedom == Freedom::None ? "Proven at most" : bound.name;
        bound.text = rounded.fails ? "–" : words.bound;
        bound.value = rounded.fails ? 0 : score.bound;
        // At the best thresholds the method's guarantee holds too, and it is often the lower of the two.
        if (const double promised = answer->method().guarantee(solved.incidence()) * score.weight;
            score.rounded <= promised && promised < bound.value * (1 - tie) && hasBestThresholds(*answer)) {
            bound.name = "Bound for best τ";
            bound.text = boundText(promised, Claim::AtMost);
            bound.value = promised;
        }
        mean.value = answer->costs && answer->freedom != Freedom::None ? answer->costs->mean : 0;
        mean.text = answer->freedom == Freedom::None ? "–"
                    : answer->costs                  ? decimal(mean.value, mean.value < 100 ? 2 : 0)
                                                     : "…";
    }
    if (solved.lp.dearer)
        return {lp,      {ScoreRow::Kind::Pinned, "With your pins", decimal(score.weight, 2), score.weight},
                optimum, rounded,
                bound,   mean};
    return {lp, optimum, rounded, bound, mean};
}

void addReferenceRow(std::vector<ScoreRow>& rows, const Rounding& reference) {
    const auto rounded = std::ranges::find(rows, ScoreRow::Kind::Rounding, &ScoreRow::kind);
    const bool fails = !reference.missed.empty();
    rows.insert(rounded + 1, {ScoreRow::Kind::Reference, fails ? "Reference (misses)" : "Reference",
                              costText(reference.cost), reference.cost});
}

QString invitationAt(const Resolved& answer) {
    if (!answer.rounding.missed.empty())
        return "The thresholds are too high, so these shapes are in neither group. Lower one.";
    const bool optimal = answer.provenOptimum() != nullptr && answer.rounding.cost <= answer.optimum->cost * (1 + tie);
    const QString verdict = !optimal                                 ? ""
                            : isWeighted(answer.solved->incidence()) ? "No answer is cheaper. "
                                                                     : "No answer has fewer. ";
    if (answer.solved->lp.integral())
        return (answer.solved->unique == false && answer.solved->choice.kind == SolutionKind::Corner
                    ? "These values are all whole, so the sliders change nothing. Choose Even below, or drag a bar in "
                      "a margin."
                    : "Every LP value is whole, so the sliders change nothing. Drag a bar in a margin to force a "
                      "fraction.");
    if (answer.freedom == Freedom::None)
        return verdict + "This method always uses the threshold 1/2.";
    const auto costsTheSame = [&](const CostMap::Entry& entry) {
        return !entry.misses && std::abs(entry.cost - answer.rounding.cost) <= tie;
    };
    if (optimal && answer.costs && !answer.costs->sampled && std::ranges::all_of(answer.costs->entries, costsTheSame))
        return verdict + "Every threshold gives this cost here. Drag a slider to see which lines it takes.";
    const double least = leastKnownCost(answer);
    const bool improvable = least < answer.rounding.cost * (1 - tie);
    if (!improvable && !optimal && answer.provenOptimum() != nullptr && answer.costs)
        return QString("The optimum is %1, but no other thresholds do better. Drag a bar to round another solution of "
                       "the LP.")
            .arg(costText(answer.optimum->cost));
    const QString outlook = improvable ? QString("Other thresholds need only %1. ").arg(costText(least)) : verdict;
    if (answer.method().sortsShapes())
        return outlook + "Drag a slider to move shapes between the two groups.";
    constexpr int mostShapesOfABeginner = 8;
    const bool defines = improvable && answer.solved->incidence().spans.count() <= mostShapesOfABeginner;
    return (defines ? "A line stabs what it touches. " : "") + outlook +
           (improvable ? "Drag a slider, or the dot in the corner."
                       : "Drag a slider to see what other thresholds give.");
}

} // namespace stablab
