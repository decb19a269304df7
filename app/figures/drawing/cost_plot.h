#pragma once

#include "app/figures/scene/theme.h"
#include "solver/rounding/cost_map.h"

namespace stablab {

/// The cost over the thresholds: a heat map where two are free, and a step curve where one is.
struct CostPlot {
    const CostMap& map;
    const Method& method;
    Freedom freedom;
    bool linked;
    Thresholds current;
    /// Before pruning. At a tie it can lie above the curve, as a shape then goes to both nets.
    double currentCost;
    Thresholds best;
    double lpValue;

    /// The threshold along the step curve, or nothing for a heat map.
    std::optional<Axis> curveAxis() const;
    void addTo(Scene& scene, const QRectF& area, const Theme& theme) const;
    /// The plot's two coordinates, each from 0 to 1, under a pixel.
    static QPointF shareAt(QPointF pixel, const QRectF& area, const Theme& theme);
};

} // namespace stablab
