#include "app/cli/solving.h"
#include "app/files/json.h"
#include "app/files/phrases.h"
#include "app/files/view_state.h"
#include "app/teaching/explain.h"
#include "app/teaching/method_wording.h"
#include "app/teaching/score.h"

namespace stablab {
namespace {

QByteArray jsonWord(const char* word) {
    return '"' + QByteArray(word) + '"';
}

const char* originName(ThresholdOrigin origin) {
    return origin == ThresholdOrigin::Best ? "best" : origin == ThresholdOrigin::Given ? "given" : "random";
}

/// Returns a JSON array with one object for each line. The callback `more` can add members to each object.
template <class More>
QByteArray linesJson(const Incidence& incidence, const LineSet& lines, More more) {
    JsonList list = JsonList::array(4);
    for (const Axis axis : axes)
        for (const LineId id : lines[axis]) {
            JsonList object = JsonList::object()
                                  .add("axis", jsonWord(directionName(axis)))
                                  .add("at", jsonNumber(incidence.lines[axis][id].at));
            more(object, LineRef{axis, id});
            list.add(object.text());
        }
    return list.text();
}

QByteArray lpJson(const SolvedLp& solved, const Score& score) {
    const LpSolution& lp = solved.lp;
    LineSet support;
    for (const Axis axis : axes)
        for (const LineId line : lp.values[axis].ids())
            if (lp.values[axis][line] > 0)
                support[axis].push_back(line);
    JsonList duals = JsonList::array();
    for (const double price : lp.prices)
        duals.add(price == 0 ? QByteArrayLiteral("0") : jsonNumber(price));
    return JsonList::object(2)
        .add("solution", jsonWord(solutionName(solved.choice.kind)))
        .add("value", jsonNumber(score.weight))
        .add("lower_bound", jsonNumber(lp.lowerBound))
        .add("optimal", jsonBool(lp.optimal))
        .add("exact", lp.exact ? jsonWord(lp.exact->value.toFraction().c_str()) : "null")
        .add("lines", linesJson(solved.incidence(), support,
                                [&](JsonList& object, LineRef line) {
                                    const Rational& weight = solved.incidence().lines[line.axis][line.id].weight;
                                    object.add("weight", jsonNumber(weight.toDouble()))
                                        .add("value", jsonNumber(lp.values[line.axis][line.id]));
                                }))
        .add("duals", duals.text())
        .text();
}

QByteArray solutionJson(const Incidence& incidence, const Rounding& rounding, const Score& score) {
    JsonList unstabbed = JsonList::array();
    for (const ShapeId shape : rounding.missed)
        unstabbed.add(QByteArray::number(shape.index));
    return JsonList::object(2)
        .add("cost", jsonNumber(score.rounded))
        .add("lines",
             linesJson(incidence, rounding.lines,
                       [&](JsonList& object, LineRef line) {
                           object.add("reason",
                                      jsonWord(rounding.reasons[line.axis][line.id] == Reason::Threshold ? "threshold"
                                                                                                         : "net"));
                       }))
        .add("unstabbed", unstabbed.text())
        .text();
}

QString someLines(const Incidence& incidence, const LineSet& lines) {
    constexpr qsizetype mostListed = 12;
    QStringList names;
    for (const Axis axis : axes)
        for (const LineId line : lines[axis])
            if (names.size() <= mostListed)
                names << lineName(axis, incidence.lines[axis][line].at);
    if (names.size() > mostListed)
        names.last() = QStringLiteral("… (%1 in all; --json lists them)").arg(lines.x.size() + lines.y.size());
    return names.isEmpty() ? "none" : names.join(", ");
}

Score scoreOf(const SolveReport& report) {
    return {report.solved.lp, report.rounding, report.optimum ? &*report.optimum : nullptr};
}

} // namespace

QByteArray resultJson(const SolveReport& report) {
    const Incidence& incidence = report.solved.incidence();
    const Rounding& rounding = report.rounding;
    const Method& method = *rounding.method;
    const auto tau = [&](Axis axis) {
        return uses(method.freedom(incidence.kind), axis) ? jsonNumber(rounding.tau[axis]) : "null";
    };
    const Score score = scoreOf(report);
    JsonList result = JsonList::object(0);
    result.add("kind", jsonWord(kindName(incidence.kind)))
        .add("method", jsonString(method.name()))
        .add("thresholds", jsonWord(originName(rounding.origin)))
        .add("exhaustive", jsonBool(rounding.exhaustive))
        .add("tau_x", tau(Axis::X))
        .add("tau_y", tau(Axis::Y))
        .add("pruned", jsonBool(rounding.pruning))
        .add("lp", lpJson(report.solved, score))
        .add("solution", solutionJson(incidence, rounding, score))
        .add("bound", jsonNumber(score.bound))
        .add("guarantee", rounding.origin == ThresholdOrigin::Best ? jsonNumber(method.guarantee(incidence)) : "null");
    if (const std::optional<Optimum>& optimum = report.optimum)
        result.add("optimum",
                   JsonList::object(2)
                       .add("cost", jsonNumber(*score.optimum))
                       .add("proven", jsonBool(optimum->proven))
                       .add("lower_bound", jsonNumber(optimum->proven ? *score.optimum : optimum->lowerBound))
                       .add("lines", linesJson(incidence, optimum->lines, [](JsonList&, LineRef) {}))
                       .text());
    return result.text();
}

QString resultSummary(const SolveReport& report) {
    const Incidence& incidence = report.solved.incidence();
    const LpSolution& lp = report.solved.lp;
    const Rounding& rounding = report.rounding;
    const Method& method = *rounding.method;
    QStringList rows;
    const auto row = [&](const char* name, const QString& text) { rows << QString(name).leftJustified(11) + text; };
    const Score score = scoreOf(report);
    const ScoreWords words(score, lp);
    const auto overLp = [&](double cost) { return ratioText(score.overLp(cost)); };

    row("Instance", describe(incidence));
    const LpSolution& plain = report.solved.plain();
    row("LP", plain.optimal ? (words.lp.contains('/') ? LpWords(plain).equalToTotal().mid(2)
                                                      : decimal(score.lp, 6, Claim::AtLeast)) +
                                  (lp.integral() && lp.optimal ? " (integral: nothing to round)" : "")
                            : "from " + decimal(score.lpAtLeast, 6, Claim::AtLeast) + " to " +
                                  decimal(score.lp, 6, Claim::AtMost) + " (stopped early)");
    if (const SolutionChoice& choice = report.solved.choice; choice != SolutionChoice())
        row("Solution", solutionName(choice.kind) + (choice.pins.empty()
                                                         ? QString()
                                                         : QString(" with %1, weight %2 %3")
                                                               .arg(counted(std::ssize(choice.pins), "pin"),
                                                                    LpWords(lp).symbol(), LpWords(lp).equalToTotal())));
    QStringList thresholds;
    for (const Axis axis : axes)
        if (uses(method.freedom(incidence.kind), axis))
            thresholds << thresholdEquation(axis, rounding.tau[axis]);
    const QString origin = originName(rounding.origin) +
                           QString(rounding.origin == ThresholdOrigin::Best && !rounding.exhaustive ? " found" : "");
    row("Method", nameOf(method) + (thresholds.isEmpty() ? "" : ", " + thresholds.join(", ") + " (" + origin + ')'));
    row("Rounded",
        words.rounded + ' ' + equalTo(score.overLp(score.rounded), overLp(score.rounded)) + QStringLiteral(" × LP") +
            (rounding.pruning ? ", after pruning " + counted(static_cast<qsizetype>(rounding.pruned.size()), "line")
                              : ""));
    row("Lines", someLines(incidence, rounding.lines));
    if (!rounding.missed.empty())
        row("Unstabbed", counted(static_cast<qsizetype>(rounding.missed.size()), "shape") +
                             ", since τx + τy > 1: this is not a solution");
    row("Bound", words.bound + " at these thresholds");
    if (rounding.origin == ThresholdOrigin::Best)
        row("Guarantee", guaranteedCostText(report.solved, method).replace(QChar::Nbsp, ' '));
    if (const std::optional<Optimum>& optimum = report.optimum)
        row("Optimum", optimum->proven ? words.optimum + " (proven)" +
                                             (lp.isFinal() ? ", integrality gap " + overLp(*score.optimum) : "")
                                       : "from " + decimal(optimum->lowerBound, 6, Claim::AtLeast) + " to " +
                                             words.optimum + " (not proven: " + report.shortfall + ')');
    if (lp.integral() && report.solved.unique == false && report.solved.choice.kind == SolutionKind::Corner)
        row("Try", "--solution even, since the LP has other optimal solutions too");
    return rows.join('\n');
}

} // namespace stablab
