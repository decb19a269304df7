#pragma once

#include "app/model/solving/session.h"
#include "app/teaching/score_rows.h"
#include "app/window/controls/scene_view.h"

namespace stablab {

/// The LP's value, the optimum, the rounding's cost and its bounds, as far as the step on show has come.
class ScoreView : public SceneView {
public:
    explicit ScoreView(Session& session);

protected:
    void build(Scene& scene, const Theme& theme) const override;
    /// The tooltip explains the row under the pointer.
    bool event(QEvent* event) override;

private:
    QRectF rowsArea(const Theme& theme) const;
    void refresh();

    Session& session_;
    std::vector<ScoreRow> rows_;
};

} // namespace stablab
