#include "app/window/panels/score_view.h"

#include "app/figures/drawing/score_chart.h"
#include "app/window/controls/controls.h"

namespace stablab {

ScoreView::ScoreView(Session& session) : session_(session) {
    labelled(this, "Score",
             richText("With fractions: the LP's value, which no answer can beat.\nFewest possible: the optimum.\n"
                      "This rounding: the lines on show, vertical and then horizontal.\n"
                      "Proven at most: the paper's bound for these thresholds.\n"
                      "Random τ, mean: the expected cost when the thresholds are drawn as in the paper."));
    blendIntoWindow();
    connect(&session, &Session::changed, this, [this] {
        if (session_.stale() && session_.answer()) // Later, so that a quick solve does not flicker.
            QTimer::singleShot(150, this, &ScoreView::refresh);
        else
            refresh();
    });
    refresh();
}

void ScoreView::refresh() {
    const bool shown = !session_.stale() && !session_.progress().hidesAnswer();
    rows_ = scoreRowsOf(shown ? session_.answer().get() : nullptr, session_.picture().reveal,
                        session_.optimum().searching());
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
}

} // namespace stablab
