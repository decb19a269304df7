#include "app/teaching/explain.h"

#include "app/teaching/method_wording.h"

#include <algorithm>

namespace stablab {
namespace {

QString thresholdOf(const Rounding& rounding, Axis axis) {
    return tauName(axis) + " = " + thresholdText(rounding.tau[axis]);
}

QString fateOfShape(const SolvedLp& solved, const Rounding& rounding, ShapeId shape) {
    for (const Reason reason : {Reason::Threshold, Reason::Net})
        for (const Axis axis : axes)
            for (const LineId line : solved.incidence().spans[shape][axis])
                if (rounding.reasons[axis][line] == reason)
                    return "Stabbed by " + lineName(solved.incidence(), {axis, line}) +
                           (reason == Reason::Net ? ", a net line." : ", taken by threshold.");
    return "Missed: neither sum reaches its threshold, so no net has to stab it.";
}

QString fateOfLine(const SolvedLp& solved, const Rounding& rounding, LineRef line) {
    const bool facesThreshold =
        !rounding.method->sortsShapes() && uses(rounding.method->freedom(solved.incidence().kind), line.axis);
    const QString below = "below " + thresholdOf(rounding, line.axis);
    switch (rounding.reasons[line.axis][line.id]) {
    case Reason::Threshold: return "Taken: its value reaches " + thresholdOf(rounding, line.axis) + '.';
    case Reason::Pruned: return "Taken, then pruned: other lines stab all its shapes.";
    case Reason::NotTaken:
        return facesThreshold ? "Not taken: it is " + below + ", and the net does not need it."
                              : "Not taken: the cheapest net does not need it.";
    case Reason::Net: break;
    }
    const std::vector<NetStep>& steps = rounding.nets[line.axis].steps;
    const auto step = std::find_if(steps.begin(), steps.end(), [&](const NetStep& s) { return s.line == line.id; });
    return (facesThreshold ? "It is " + below + ", but the net takes it" : "Taken by the net") +
           ": no other line of the net stabs " + shapeName(step->forcedBy) + '.';
}

} // namespace

QString shapeName(ShapeId shape) {
    return QStringLiteral("shape\u00A0") + QString::number(shape.index + 1);
}

QString lineName(const Incidence& incidence, LineRef line) {
    return lineName(line.axis, incidence.lines[line.axis][line.id].at).replace(' ', QChar::Nbsp);
}

QString constraintText(const SolvedLp& solved, ShapeId shape) {
    constexpr qsizetype mostTerms = 6;
    const LpWords words(solved.lp);
    QStringList terms;
    for (const Axis axis : axes)
        for (const LineId line : solved.incidence().spans[shape][axis])
            if (solved.lp.values[axis][line] > 0 && terms.size() <= mostTerms)
                terms << words.value(solved.lp.values[axis][line]);
    if (terms.size() > mostTerms)
        terms.last() = QStringLiteral("…");
    const QString total = words.value(solved.lp.sums.x[shape] + solved.lp.sums.y[shape]);
    return (terms.size() > 1 ? terms.join(" + ") + " = " : QString()) + total +
           (total == "1" ? QString() : QStringLiteral(" ≥ 1"));
}

QStringList explainShape(const SolvedLp& solved, const Rounding& rounding, ShapeId shape) {
    const QString heading = "Shape " + QString::number(shape.index + 1);
    if (!solved.incidence().stabbable(shape))
        return {heading, "No given line stabs it, so the LP leaves it out. Add a line through it with the Line tool."};
    const LpWords words(solved.lp);
    return {heading, "Its lines add up to " + constraintText(solved, shape),
            "Vertical x(r) = " + words.value(solved.lp.sums.x[shape]) +
                ", horizontal y(r) = " + words.value(solved.lp.sums.y[shape]),
            "Dual price " + words.price(solved.lp.prices[shape]), fateOfShape(solved, rounding, shape)};
}

QStringList explainLine(const SolvedLp& solved, const Rounding& rounding, LineRef line) {
    const Incidence& incidence = solved.incidence();
    int stabbed = 0;
    double load = 0;
    for (const ShapeId shape : incidence.spans.ids())
        if (incidence.stabs(line, shape)) {
            ++stabbed;
            load += solved.lp.prices[shape];
        }
    const LpWords words(solved.lp);
    return {"Line " + lineName(incidence, line),
            "LP value " + words.value(solved.lp.values[line.axis][line.id]) + ", weight " +
                exactly(incidence.lines[line.axis][line.id].weight),
            "Stabs " + counted(stabbed, "shape") + ", priced " + words.price(load) + " in all",
            fateOfLine(solved, rounding, line)};
}

QString guaranteeNote(const SolvedLp& solved, const Rounding& rounding) {
    const double ratio = rounding.method->guarantee(solved.incidence());
    const QString promise = guaranteeText(ratio) + QStringLiteral("\u00A0×\u00A0LP");
    if (rounding.origin == ThresholdOrigin::Best) {
        const bool fixed = rounding.method->freedom(solved.incidence().kind) == Freedom::None;
        const QString who = fixed                 ? "This method never costs"
                            : rounding.exhaustive ? "The best thresholds never cost"
                                                  : "The best thresholds found never cost";
        const double most = ratio * solved.lp.value();
        return who + " more than " + promise + " = " + decimal(most, 2) +
               (rounding.bound > most * 1.001 ? ", which is tighter than the bound." : ".");
    }
    return QString(rounding.origin == ThresholdOrigin::Random ? "A random draw: only" : "At these thresholds only") +
           " the bound holds. " + promise + " is proven for the best ones.";
}

} // namespace stablab
