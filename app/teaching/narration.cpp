#include "app/teaching/narration.h"

#include <algorithm>

namespace stablab {

Narration::Narration(const SolvedLp& solvedLp, const Rounding& told)
    : solved(solvedLp), incidence(solved.incidence()), lp(solved.lp), rounding(told), method(*rounding.method),
      wording(wordingOf(method, incidence)), words(lp), freedom(method.freedom(incidence.kind)),
      weighted(isWeighted(incidence)) {}

Step& Narration::add(const LessonPlace& place, const QString& title, const QString& caption, QStringList more,
                     CodeLine codeLine) {
    more.removeAll(QString());
    return lesson.steps.emplace_back(Step{.place = place,
                                          .title = title,
                                          .caption = caption,
                                          .more = more.join(' '),
                                          .codeLine = codeLine,
                                          .reveal = reveal});
}

std::optional<ShapeId> Narration::example(const std::function<double(ShapeId)>& score) const {
    std::optional<ShapeId> best;
    double highest = 0;
    for (const ShapeId shape : incidence.spans.ids())
        if (const double points = score(shape); points > highest + tie) {
            highest = points;
            best = shape;
        }
    return best;
}

std::optional<ShapeId> Narration::sharedShape() const {
    return example([&](ShapeId r) {
        const double total = lp.sums.x[r] + lp.sums.y[r];
        return incidence.stabbable(r) ? 1 + std::min(lp.sums.x[r], lp.sums.y[r]) + (total < 1 + tie ? 1 : 0) : 0;
    });
}

QString Narration::ratio() const {
    const double guarantee = method.guarantee(incidence);
    const QString exact = guaranteeText(guarantee);
    const QString figure = ratioBoundText(guarantee, Claim::AtMost);
    return exact == figure ? exact : QString("%1 ≈ %2").arg(exact, figure);
}

} // namespace stablab
