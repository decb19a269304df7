#include "app/teaching/explain.h"

#include "app/teaching/method_wording.h"

#include <algorithm>

namespace stablab {
namespace {

/// The positive values of a shape's lines on the given axes, as far as a sentence has room for them.
QStringList valueTerms(const SolvedLp& solved, ShapeId shape, std::span<const Axis> which) {
    constexpr qsizetype mostTerms = 6;
    const LpWords words(solved.lp);
    QStringList terms;
    for (const Axis axis : which)
        for (const LineId line : solved.incidence().spans[shape][axis])
            if (solved.lp.values[axis][line] > 0 && terms.size() <= mostTerms)
                terms << words.value(solved.lp.values[axis][line]);
    if (terms.size() > mostTerms)
        terms.last() = QStringLiteral("…");
    return terms;
}

/// "1/8 + 3/8 = 1/2", with ≈ where rounded figures do not add up.
QString additionText(const QStringList& terms, double sum, const QString& total) {
    if (terms.back() == QStringLiteral("…"))
        return terms.join(" + ") + ' ' + equalTo(sum, total);
    const QString result = totalOf(terms, total);
    return terms.join(" + ") + (result == total ? " = " : " ") + result;
}

QString fateOfShape(const SolvedLp& solved, const Rounding& rounding, ShapeId shape) {
    for (const Reason reason : {Reason::Threshold, Reason::Net})
        for (const Axis axis : axes)
            for (const LineId line : solved.incidence().spans[shape][axis])
                if (rounding.reasons[axis][line] == reason)
                    return (reason == Reason::Net
                                ? byAxis(axis, "Stabbed by the vertical ε-net's line at %1.",
                                         "Stabbed by the horizontal ε-net's line at %1.")
                                : byAxis(axis, "Stabbed by the vertical line at %1, taken by threshold.",
                                         "Stabbed by the horizontal line at %1, taken by threshold."))
                        .arg(placeText(solved.incidence().lines[axis][line].at));
    return "Missed: neither sum reaches its threshold, so it is in neither group.";
}

QString fateOfLine(const SolvedLp& solved, const Rounding& rounding, LineRef line) {
    const bool facesThreshold =
        !rounding.method->sortsShapes() && uses(rounding.method->freedom(solved.incidence().kind), line.axis);
    const QString tau = thresholdOf(rounding, line.axis);
    switch (rounding.reasons[line.axis][line.id]) {
    case Reason::Threshold: return QString("Taken: its value reaches %1.").arg(tau);
    case Reason::Pruned: return "Dropped as a spare line: other lines stab all its shapes.";
    case Reason::NotTaken:
        return facesThreshold ? QString("Not taken: it is below %1, and other lines stab its shapes.").arg(tau)
                              : "Not taken: this direction's group of shapes does not need it.";
    case Reason::Net: break;
    }
    const QString shape =
        shapeName(std::ranges::find(rounding.nets[line.axis].steps, line.id, &NetStep::line)->forcedBy);
    return facesThreshold ? QString("It is below %1, but is taken because %2 was left over.").arg(tau, shape)
                          : QString("Taken to stab %1, which is in this direction's group.").arg(shape);
}

} // namespace

QString shapeName(ShapeId shape) {
    return QStringLiteral("shape\u00A0") + QString::number(shape.index + 1);
}

QString placeText(const Rational& at) {
    const QString text = exactly(at);
    return text.size() <= 10 ? text : QString::number(at.toDouble(), 'g', 7);
}

QString thresholdOf(const Rounding& rounding, Axis axis) {
    return thresholdEquation(axis, rounding.tau[axis]);
}

QString sumOf(const SolvedLp& solved, Axis axis, ShapeId shape) {
    const double sum = solved.lp.sums[axis][shape];
    return QString("%1(r) %2").arg(axisName(axis), equalTo(sum, LpWords(solved.lp).value(sum)));
}

QString sumInFull(const SolvedLp& solved, Axis axis, ShapeId shape) {
    const QStringList terms = valueTerms(solved, shape, {&axis, 1});
    if (terms.size() < 2)
        return sumOf(solved, axis, shape);
    const double sum = solved.lp.sums[axis][shape];
    const QString total = LpWords(solved.lp).value(sum);
    return QString("%1(r) %2 %3").arg(axisName(axis), equalTo(sum, total).left(1), additionText(terms, sum, total));
}

QString epsilonText(const Rounding& rounding, Freedom freedom, Axis axis) {
    if (freedom == Freedom::None)
        return "ε = 1/2";
    const double epsilon = rounding.plan[axis].epsilon;
    return QString(rounding.method->sortsShapes() ? "ε = %1 %2" : "ε = 1 − %1 %2")
        .arg(tauName(rounding.method->sortsShapes() ? axis : other(axis)), equalTo(epsilon, thresholdText(epsilon)));
}

QString netWeightText(const SolvedLp& solved, const Rounding& rounding, Axis axis) {
    const bool whole = std::ranges::all_of(solved.incidence().weights[axis],
                                           [](double weight) { return weight == std::floor(weight); });
    return whole ? LpWords(solved.lp).value(rounding.plan[axis].netWeight) : costText(rounding.plan[axis].netWeight);
}

QString netBoundText(const SolvedLp& solved, const Rounding& rounding, Axis axis) {
    const QString weight = netWeightText(solved, rounding, axis);
    const QString epsilon = thresholdText(rounding.plan[axis].epsilon);
    const QString bound = boundText(rounding.plan[axis].netBound(), Claim::AtMost);
    const double quotient = printedValue(weight) / printedValue(epsilon);
    // The bound is rounded up, so "≈" could look like a slip.
    return QString(epsilon.contains('/') ? "%1 ÷ (%2) %3" : "%1 ÷ %2 %3")
        .arg(weight, epsilon, quotient < printedValue(bound) - tie ? "≤ " + bound : equalTo(quotient, bound));
}

std::vector<BoundTerm> termsOf(const Incidence& incidence, const Rounding& rounding) {
    std::vector<BoundTerm> terms;
    if (const double taken = incidence.weightOf({rounding.plan.x.taken, rounding.plan.y.taken});
        !rounding.method->sortsShapes())
        terms.push_back({"by threshold", std::nullopt, taken, taken});
    for (const Axis axis : axes)
        if (rounding.plan[axis].epsilon > 0)
            terms.push_back({byAxis(axis, "vertical ε-net", "horizontal ε-net"), axis, rounding.nets[axis].cost,
                             rounding.plan[axis].netBound()});
    return terms;
}

QString constraintText(const SolvedLp& solved, ShapeId shape) {
    const LpWords words(solved.lp);
    const QStringList terms = valueTerms(solved, shape, axes);
    const double sum = solved.lp.sums.x[shape] + solved.lp.sums.y[shape];
    const QString total = words.value(sum);
    return (terms.size() > 1 ? additionText(terms, sum, total) : total) +
           (total == "1" ? QString() : QStringLiteral(" ≥ 1"));
}

QStringList explainShape(const SolvedLp& solved, const Rounding& rounding, ShapeId shape) {
    const QString heading = QString("Shape %1").arg(shape.index + 1);
    if (!solved.incidence().stabbable(shape))
        return {heading, "No given line stabs it, so the LP leaves it out. Add a line through it with the Line tool."};
    const LpWords words(solved.lp);
    return {heading, QString("Its lines add up to %1").arg(constraintText(solved, shape)),
            QString("Vertical %1, horizontal %2").arg(sumOf(solved, Axis::X, shape), sumOf(solved, Axis::Y, shape)),
            QString("Its price in the dual is %1").arg(words.price(solved.lp.prices[shape])),
            fateOfShape(solved, rounding, shape)};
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
    const Line& placed = incidence.lines[line.axis][line.id];
    const QString value = QString(pinOn(solved.choice.pins, line) != nullptr ? "Pinned to %1" : "LP value %1")
                              .arg(words.value(solved.lp.values[line.axis][line.id]));
    return {byAxis(line.axis, "Vertical line at x = %1", "Horizontal line at y = %1").arg(placeText(placed.at)),
            isWeighted(incidence) ? QString("%1, weight %2").arg(value, exactly(placed.weight)) : value,
            QString("It stabs %1, worth %2 in the dual LP").arg(counted(stabbed, "shape"), words.price(load)),
            fateOfLine(solved, rounding, line)};
}

QString guaranteedCostText(const SolvedLp& solved, const Method& method) {
    const double ratio = method.guarantee(solved.incidence());
    const double most = ratio * solved.lp.value();
    return guaranteeText(ratio) + QStringLiteral("\u00A0×\u00A0") + LpWords(solved.lp).symbol() + ' ' +
           equalTo(most, boundText(most, Claim::AtMost));
}

QString guaranteeNote(const SolvedLp& solved, const Rounding& rounding) {
    const double ratio = rounding.method->guarantee(solved.incidence());
    const QString promise = guaranteeText(ratio) + QStringLiteral("\u00A0×\u00A0") + LpWords(solved.lp).symbol();
    if (rounding.origin == ThresholdOrigin::Best) {
        const bool fixed = rounding.method->freedom(solved.incidence().kind) == Freedom::None;
        return QString(fixed                 ? "This method never costs more than %1."
                       : rounding.exhaustive ? "The best thresholds never cost more than %1."
                                             : "The best thresholds found never cost more than %1.")
            .arg(guaranteedCostText(solved, *rounding.method));
    }
    return QString(rounding.origin == ThresholdOrigin::Random
                       ? "The guarantee %1 holds for the best thresholds. One random draw can cost more, up to the row "
                         "“Bound for these τ”."
                       : "The guarantee %1 holds for the best thresholds. Other thresholds can cost more, up to the "
                         "row “Bound for these τ”.")
        .arg(promise);
}

QString netShapesName(const Method& method, Axis axis) {
    return method.sortsShapes() ? byAxis(axis, "blue shapes", "orange shapes")
                                : byAxis(axis, "horizontal segments", "vertical segments");
}

} // namespace stablab
