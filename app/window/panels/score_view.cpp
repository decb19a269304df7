#include "app/window/panels/score_view.h"

#include "app/figures/drawing/score_chart.h"
#include "app/window/controls/controls.h"

namespace stablab {

ScoreView::ScoreView(Session& session) : session_(session) {
    labelled(this, "Score",
             richText("With fractions: the LP's value, which no answer can beat.\nWith your pins: the total W of the "
                      "solution that the pins allow.\nFewest possible: the optimum.\n"
                      "This rounding: the lines on show, vertical and then horizontal.\n"
                      "Reference: the rounding that Compare has kept.\n"
                      "Proven at most: what is proven for these thresholds. Away from the best ones it can be far "
                      "above the cost.\n"
                      "With random τ: the expected cost when the thresholds are chosen at random, as in the proof."));
    blendIntoWindow();
    connect(&session, &Session::changed, this, [this] {
        if (session_.stale() && session_.answer()) // Later, so that a quick solve does not flicker.
            QTimer::singleShot(150, this, &ScoreView::refresh);
        else
            refresh();
    });
    connect(&session.foresight(), &Foresight::changed, this, &ScoreView::refresh);
    refresh();
}

void ScoreView::refresh() {
    const bool shown = !session_.stale() && !session_.progress().hidesAnswer();
    rows_ = scoreRowsOf(shown ? session_.answer().get() : nullptr, session_.picture().reveal,
                        session_.optimum().searching());
    if (const Rounding* reference = session_.picture().reference; shown && reference != nullptr)
        addReferenceRow(rows_, *reference);
    if (const std::optional<Foresight::Change>& change = session_.foresight().change()) {
        for (ScoreRow& row : rows_) {
            if (row.kind == ScoreRow::Kind::Fractional)
                row.text = change->before.lp + " → " + change->after.lp;
            else if (row.kind == ScoreRow::Kind::Optimum)
                row.text = change->before.optimum + " → " + change->after.optimum;
            row.value = 0; // The longer texts leave no room for bars.
        }
    }
    QStringList words;
    for (const ScoreRow& row : rows_)
        if (!row.text.isEmpty())
            words << row.name + ' ' + row.text;
    setAccessibleDescription(words.join("; "));
    update();
}

void ScoreView::build(Scene& scene, const Theme& theme) const {
    const double size = theme.labelSize();
    QRectF area = scene.frame.adjusted(0, 0, -1, 0);
    area.setHeight(std::min(area.height(), 2 * size * static_cast<double>(rows_.size())));
    addScore(scene, area, rows_, size, theme);
    if (!session_.stale() && session_.deck().slide().showsDrawing() && rows_.back().text.isEmpty() &&
        rows_[rows_.size() - 3].text.isEmpty())
        scene.text(area.center(),
                   session_.solved()->incidence().spans.empty() ? "The score appears with the first shape."
                   : session_.attempt() != nullptr              ? "Compare shows the score."
                                                                : "The rounding's score appears at the result.",
                   {size, theme.softInk, Align::Centre});
}

} // namespace stablab
