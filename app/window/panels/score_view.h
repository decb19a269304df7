#pragma once

#include "app/model/solving/session.h"
#include "app/teaching/score_rows.h"
#include "app/window/controls/scene_view.h"

namespace stablab {

/// The LP's value, the optimum, the rounding's cost and its bounds, as far as the step on show has come.
class ScoreView : public SceneView {
public:
    explicit ScoreView(Session& session);
    /// The optimum of a large drawing is found only on request. Its row then has a button for this command.
    void offerSearch(QAction* findOptimum);

    /// Whether the step on show has come as far as the rounding's cost.
    bool showsRounding() const;

protected:
    void build(Scene& scene, const Theme& theme) const override;
    /// The tooltip explains the row under the pointer.
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* /*event*/) override { placeButton(); }

private:
    QRectF rowsArea(const Theme& theme) const;
    void refresh();
    void placeButton();

    Session& session_;
    std::vector<ScoreRow> rows_;
    QWidget* find_ = nullptr;
};

} // namespace stablab
