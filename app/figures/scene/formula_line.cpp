#include "app/figures/scene/formula_line.h"

#include "app/figures/scene/typeset.h"
#include "app/teaching/formula.h"

namespace stablab {
namespace {

double termWidth(const FormulaTerm& term, const TextStyle& style) {
    return term.denominator.isEmpty()
               ? textWidth(term.text, style)
               : std::max(textWidth(term.text, style), textWidth(term.denominator, style)) + 0.3 * style.size;
}

} // namespace

QSizeF FormulaLine::sizeIn(const TextStyle& style) const {
    QSizeF size(0, 1.45 * style.size);
    for (const FormulaTerm& term : termsOfFormula(line_)) {
        size.rwidth() += termWidth(term, style);
        if (!term.denominator.isEmpty())
            size.setHeight(2.8 * style.size);
    }
    return size;
}

void FormulaLine::addTo(Scene& scene, QPointF start, const TextStyle& style, const Theme& theme) const {
    for (const FormulaTerm& term : termsOfFormula(line_)) {
        TextStyle look = style;
        look.color = term.tint ? theme.hue[*term.tint] : style.color;
        const double width = termWidth(term, style);
        if (term.denominator.isEmpty()) { // Some formats drop a text's leading spaces.
            const QString text = term.text.trimmed();
            if (!text.isEmpty())
                scene.text(start + QPointF(textWidth(term.text.left(term.text.indexOf(text)), style), 0), text, look);
        } else {
            const QPointF bar = start + QPointF(0, 0.06 * style.size);
            look.align = Align::Centre;
            scene.text(bar + QPointF(width / 2, -0.76 * style.size), term.text, look);
            scene.text(bar + QPointF(width / 2, 0.62 * style.size), term.denominator, look);
            scene.line(bar + QPointF(0.08 * style.size, 0), bar + QPointF(width - 0.08 * style.size, 0),
                       {look.color, std::max(1.0, style.size / 16)});
        }
        start.rx() += width;
    }
}

} // namespace stablab
