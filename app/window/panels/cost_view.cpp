#include "app/window/panels/cost_view.h"

#include "app/figures/scene/typeset.h"
#include "app/window/controls/controls.h"

#include <QKeyEvent>

#include <cmath>

namespace stablab {

CostView::CostView(Session& session) : session_(session) {
    labelled(this, "Cost plot", "The cost at all thresholds, with any spare lines. Click to move the sliders there");
    blendIntoWindow();
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::CrossCursor);
    setMinimumHeight(100);
    connect(&session, &Session::answerChanged, this, [this] {
        if (plot())
            update();
        else
            QTimer::singleShot(150, this, qOverload<>(&QWidget::update));
    });
}

std::optional<CostPlot> CostView::plot() const {
    if (session_.stale() || !session_.answer()->costs)
        return std::nullopt;
    const Resolved& answer = *session_.answer();
    return CostPlot{*answer.costs,
                    answer.method(),
                    answer.freedom,
                    answer.linked,
                    answer.rounding.tau,
                    answer.rounding.costBeforePruning,
                    answer.solved->best.at(&answer.method()).tau,
                    answer.solved->lp.lowerBound};
}

void CostView::build(Scene& scene, const Theme& theme) const {
    const std::optional<CostPlot> costs = plot();
    const QRectF note = scene.frame.adjusted(10, scene.frame.height() / 3, -10, 0);
    if (!costs)
        addParagraph(scene, note, session_.failure().isEmpty() ? "Working out the cost plot…" : "",
                     theme.softText(14, Align::Centre));
    else if (session_.solved()->incidence().spans.empty())
        addParagraph(scene, note, "The cost at all thresholds will be plotted here.",
                     theme.softText(14, Align::Centre));
    else if (costs->freedom == Freedom::None)
        addParagraph(scene, note, "This method has no threshold to choose, so there is no cost to plot.",
                     theme.softText(14, Align::Centre));
    else
        costs->addTo(scene, scene.frame, theme);
    if (hasFocus())
        scene.box(scene.frame.adjusted(1, 1, -1, -1), {}, {theme.selection, 1});
}

void CostView::mouseMoveEvent(QMouseEvent* event) {
    const std::optional<CostPlot> costs = plot();
    if (!costs || costs->freedom == Freedom::None || !event->buttons().testFlag(Qt::LeftButton))
        return;
    const QPointF share = CostPlot::shareAt(event->position(), rect(), theme());
    const auto tidy = [](double tau) { return std::clamp(std::round(100 * tau) / 100, 0.01, 0.99); };
    if (const std::optional<Axis> axis = costs->curveAxis())
        session_.choose(withThreshold, *axis, tidy(share.x()));
    else
        session_.choose(withThresholds, Thresholds{tidy(share.y()), tidy(share.x())});
}

void CostView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    // A curve has one threshold, which all four arrows move.
    const auto axisOr = [this](Axis axis) { return plot() ? plot()->curveAxis().value_or(axis) : axis; };
    if (key == Qt::Key_Left || key == Qt::Key_Right)
        session_.choose(withNextOutcome, axisOr(Axis::Y), key == Qt::Key_Right ? 1 : -1);
    else if (key == Qt::Key_Up || key == Qt::Key_Down)
        session_.choose(withNextOutcome, axisOr(Axis::X), key == Qt::Key_Up ? 1 : -1);
    else
        event->ignore();
}

} // namespace stablab
