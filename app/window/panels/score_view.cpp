#include "app/window/panels/score_view.h"

#include "app/figures/scene/typeset.h"
#include "app/teaching/explain.h"
#include "app/window/controls/controls.h"

namespace stablab {

ScoreView::ScoreView(Session& session) : session_(session) {
    labelled(this, "Score",
             "The LP is a lower bound on the optimum. The rounding is a solution, and the paper's bound for these "
             "thresholds caps its cost");
    blendIntoWindow();
    setFixedHeight(112);
    connect(&session, &Session::answerChanged, this, [this] {
        if (session_.stale() &&
            session_.rounding() != nullptr) { // Repainted later, so that a quick solve does not flicker.
            QTimer::singleShot(150, this, qOverload<>(&QWidget::update));
            return;
        }
        QStringList words;
        for (const Term& term : terms())
            words << term.name + ' ' + term.value;
        setAccessibleDescription(words.join(", "));
        update();
    });
}

std::vector<ScoreView::Term> ScoreView::terms() const {
    if (session_.stale())
        return {{"LP", "…"}, {"optimum", "…"}, {"rounded", "…"}, {"bound", "…"}};
    const LpSolution& lp = session_.solved()->lp;
    const Rounding& rounding = *session_.rounding();
    const OptimumTracker& tracker = session_.optimum();
    if (!session_.solved()->incidence().unstabbable.empty())
        return {{"LP", "none"}, {"optimum", "none"}, {"rounded", "none"}, {"bound", "none"}};
    const Score score = session_.answer()->score();
    const ScoreWords words(score, lp);
    return {{lp.optimal ? "LP" : "LP from", words.lp},
            {"optimum", score.optimum         ? words.optimum
                        : tracker.searching() ? "…"
                                              : "?"},
            {rounding.missed.empty() ? "rounded" : "misses", words.rounded},
            {"bound", words.bound}};
}

void ScoreView::build(Scene& scene, const Theme& theme) const {
    const std::vector<Term> row = terms();
    const double pitch = scene.frame.width() / static_cast<double>(row.size());
    const QString noSolution = session_.stale() ? QString() : noSolutionNote(session_.solved()->incidence());
    const bool misses = !session_.stale() && !session_.rounding()->missed.empty();
    TextStyle style = theme.text(22, Align::Centre, true);
    for (const Term& term : row)
        while (style.size > 9 && textWidth(term.value, style) > pitch - 14)
            style.size -= 1;
    constexpr std::size_t rounded = 2;
    for (std::size_t i = 0; i < row.size(); ++i) {
        const double x = (static_cast<double>(i) + 0.5) * pitch;
        style.color = i == rounded && misses ? theme.alarm : theme.ink;
        style.bold = i == rounded;
        scene.text({x, 11}, row[i].name, {13, i == rounded ? style.color : theme.softInk, Align::Centre});
        scene.text({x, 35}, row[i].value, style);
        if (i > 0 && noSolution.isEmpty() && !(i == rounded && misses))
            scene.text({x - pitch / 2, 35}, "≤", theme.softText(16, Align::Centre));
    }
    if (session_.stale() || session_.solved()->incidence().spans.empty())
        return;
    if (!noSolution.isEmpty()) {
        addParagraph(scene, scene.frame.adjusted(2, 56, -2, 0),
                     noSolution + " The plot and the steps are about the other shapes.", {theme.px(13), theme.alarm});
        return;
    }
    const LpSolution& lp = session_.solved()->lp;
    QString note = guaranteeNote(*session_.solved(), *session_.rounding());
    if (const Score score = session_.answer()->score(); score.optimum && lp.optimal && score.lp > 0)
        note +=
            " Integrality gap: " + hedged(score.overLp(*score.optimum), ratioText(score.overLp(*score.optimum))) + '.';
    addParagraph(scene, scene.frame.adjusted(2, 56, -2, 0), note, theme.softText(13));
}

} // namespace stablab
