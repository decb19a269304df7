#include "app/teaching/programme.h"

#include "app/files/phrases.h"
#include "app/teaching/formula.h"

namespace stablab {

namespace {

QStringList pricesOn(const Incidence& incidence, LineRef line, const char* form) {
    QStringList terms;
    for (const ShapeId shape : incidence.spans.ids())
        if (incidence.stabs(line, shape))
            terms << QString(form).arg(shape.index + 1);
    return terms;
}

QString latexNumber(const Rational& number) {
    const QStringList parts = exactly(number).split('/');
    return parts.size() == 2 ? QString(R"(\tfrac{%1}{%2})").arg(parts[0], parts[1]) : parts[0];
}

QString latexVariable(LineRef line) {
    return QString("%1_{%2}").arg(axisName(line.axis)).arg(line.id.index + 1);
}

/// A long sum goes on over several lines of the environment.
QString latexSum(const QStringList& terms) {
    QString sum = terms.value(0, "0");
    for (qsizetype i = 1; i < terms.size(); ++i)
        sum += (i % 10 == 0 ? " \\\\\n  & \\quad + " : " + ") + terms[i];
    return sum;
}

} // namespace

QString primalRow(const Incidence& incidence, ShapeId shape, int mostTerms) {
    const Spans& spans = incidence.spans[shape];
    QStringList sums;
    for (const Axis axis : axes) {
        const LineRange span = spans[axis];
        QStringList terms;
        if (span.size() > 3 && spans.x.size() + spans.y.size() > mostTerms)
            terms = {variableName({axis, span.first}), QStringLiteral("…"), variableName({axis, span.stop - 1})};
        else
            for (const LineId line : span)
                terms << variableName({axis, line});
        if (!terms.isEmpty())
            sums << tinted(axis, terms.join(" + "));
    }
    return QString("%1: %2 ≥ 1").arg(rowName(shape), sums.isEmpty() ? "0" : sums.join(" + "));
}

QString dualRow(const Incidence& incidence, LineRef line, int mostTerms) {
    QStringList terms = pricesOn(incidence, line, "p%1");
    if (terms.size() > mostTerms) // The shapes on a line are not consecutive, so the dots must not suggest a run.
        terms = terms.first(mostTerms - 2) << QString("%1 more").arg(terms.size() - mostTerms + 2);
    return QString("%1: %2 ≤ %3")
        .arg(tinted(line.axis, variableName(line)), terms.isEmpty() ? "0" : terms.join(" + "),
             exactly(incidence.lines[line.axis][line.id].weight));
}

QString dualityNote(const SolvedLp& solved) {
    const LpWords words(solved.lp);
    const QString carriers =
        counted(std::ranges::count_if(solved.lp.prices, [](double price) { return price > 0; }), "shape");
    if (solved.lp.optimal)
        return QString(
                   "The LP's solution has the total %1, and the prices of %2 add up to %1 too. So both are optimal.")
            .arg(words.total(), carriers);
    return QString(solved.lp.dearer ? "With the pins, the solution has the total %1. The prices of %2 add up to %3, "
                                      "the LP's value without pins."
                                    : "So far the solution has the total %1, and the prices of %2 add up to %3.")
        .arg(words.total(), carriers, words.lowerBound());
}

QString programmeInLatex(const Incidence& incidence) {
    QStringList costs;
    QStringList prices;
    QStringList primal;
    QStringList dual;
    for (const Axis axis : axes)
        for (const LineId id : incidence.lines[axis].ids()) {
            const Rational& weight = incidence.lines[axis][id].weight;
            costs << (weight == 1 ? QString() : latexNumber(weight) + "\\,") + latexVariable({axis, id});
            dual << QString("%1\\colon\\quad & %2 \\le %3")
                        .arg(latexVariable({axis, id}), latexSum(pricesOn(incidence, {axis, id}, "p_{%1}")),
                             latexNumber(weight));
        }
    for (const ShapeId shape : incidence.spans.ids()) {
        if (!incidence.stabbable(shape))
            continue;
        QStringList terms;
        for (const Axis axis : axes)
            for (const LineId id : incidence.spans[shape][axis])
                terms << latexVariable({axis, id});
        prices << QString("p_{%1}").arg(shape.index + 1);
        primal << QString("r_{%1}\\colon\\quad & %2 \\ge 1").arg(shape.index + 1).arg(latexSum(terms));
    }
    const auto environment = [](const QString& sense, const QStringList& objective, const QStringList& rows,
                                const QString& signs) -> QString {
        QStringList lines =
            QStringList{sense + "\\quad & " + latexSum(objective)} + rows + QStringList{"& " + signs + " \\ge 0"};
        lines[1].prepend("\\text{s.t.}\\quad ");
        return "\\begin{align*}\n  " + lines.join(" \\\\\n  ") + "\n\\end{align*}\n";
    };
    return "\\begingroup\\allowdisplaybreaks\n% The LP\n" + environment("\\min", costs, primal, "x, y") +
           "% Its dual\n" + environment("\\max", prices, dual, "p") + "\\endgroup\n";
}

} // namespace stablab
