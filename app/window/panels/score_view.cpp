#include "app/window/panels/score_view.h"

#include "app/figures/drawing/score_chart.h"
#include "app/window/controls/controls.h"

#include <QAction>
#include <QHelpEvent>
#include <QToolButton>
#include <QToolTip>

namespace stablab {

ScoreView::ScoreView(Session& session) : session_(session) {
    labelled(this, "Score", {});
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
    placeButton();
    update();
}

void ScoreView::offerSearch(QAction* findOptimum) {
    auto* button = labelled(new QToolButton(this), findOptimum->iconText(), findOptimum->toolTip());
    button->setText("Compute");
    button->setFocusPolicy(Qt::TabFocus);
    connect(button, &QToolButton::clicked, findOptimum, &QAction::trigger);
    find_ = button;
    placeButton();
}

void ScoreView::placeButton() {
    if (find_ == nullptr)
        return;
    const auto row = std::ranges::find(rows_, ScoreRow::Kind::Optimum, &ScoreRow::kind);
    const double pitch = rowsArea(theme()).height() / static_cast<double>(rows_.size());
    const int wide = find_->sizeHint().width();
    find_->setGeometry(width() - wide, qRound(pitch * static_cast<double>(row - rows_.begin())) + 1, wide,
                       qRound(pitch) - 2);
    find_->setVisible(row->text == "?" && session_.optimum().optimum() == nullptr);
}

bool ScoreView::showsRounding() const {
    return !std::ranges::find(rows_, ScoreRow::Kind::Rounding, &ScoreRow::kind)->text.isEmpty();
}

QRectF ScoreView::rowsArea(const Theme& theme) const {
    return {0, 0, width() - 1.0,
            std::min<double>(0.93 * height(), 2.2 * theme.labelSize() * static_cast<double>(rows_.size()))};
}

bool ScoreView::event(QEvent* event) {
    const auto* help = event->type() == QEvent::ToolTip ? dynamic_cast<QHelpEvent*>(event) : nullptr;
    if (help == nullptr)
        return SceneView::event(event);
    const double pitch = rowsArea(theme()).height() / static_cast<double>(rows_.size());
    const auto row = static_cast<std::size_t>(std::max(0, help->pos().y()) / pitch);
    const bool shown = row < rows_.size() && !rows_[row].text.isEmpty();
    QToolTip::showText(help->globalPos(), shown ? richText(meaningOf(rows_[row].kind)) : QString(), this);
    return true;
}

void ScoreView::build(Scene& scene, const Theme& theme) const {
    const double size = theme.labelSize();
    const QRectF area = rowsArea(theme);
    addScore(scene, area, rows_, size, theme);
    if (!session_.stale() && session_.deck().slide().showsDrawing() && !showsRounding())
        scene.text(area.center(),
                   session_.solved()->incidence().spans.empty() ? "The score appears with the first shape."
                   : session_.attempt() != nullptr              ? "Compare shows the score."
                                                                : "The rounding's score appears at the result.",
                   {size, theme.softInk, Align::Centre});
}

} // namespace stablab
