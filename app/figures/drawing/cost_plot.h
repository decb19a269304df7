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
    /// The cost before pruning. At a tie it can lie above the curve, since a shape then belongs to both ε-nets.
    double currentCost;
    Thresholds best;
    double lpValue;

    /// The threshold along the step curve, or nothing for a heat map.
    std::optional<Axis> curveAxis() const;
    void addTo(Scene& scene, const QRectF& area, const Theme& theme) const;
    /// Converts a pixel to the plot's two coordinates, which run from 0 to 1.
    static QPointF shareAt(QPointF pixel, const QRectF& area, const Theme& theme);
};

} // namespace stablab
