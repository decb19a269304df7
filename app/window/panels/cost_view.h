#pragma once

#include "app/figures/drawing/cost_plot.h"
#include "app/model/solving/session.h"
#include "app/window/controls/scene_view.h"

namespace stablab {

/// The cost over the thresholds. Clicking it, or its arrow keys, move the sliders.
class CostView : public SceneView {
public:
    explicit CostView(Session& session);
    /// Nothing while the map of the current drawing and method is still being made.
    std::optional<CostPlot> plot() const;

protected:
    void build(Scene& scene, const Theme& theme) const override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    Session& session_;
};

} // namespace stablab
