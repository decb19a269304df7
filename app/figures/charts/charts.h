#pragma once

#include "app/figures/charts/chart.h"
#include "app/figures/drawing/layers.h"
#include "app/figures/scene/plot.h"
#include "app/files/phrases.h"

// What the charts share. Only this folder includes it.

namespace stablab {

struct ChartContext {
    Scene& scene;
    const Picture& picture;
    QRectF area;
    const Theme& theme;
    ChartControls& controls;

    Chart chart() const { return picture.reveal.chart; }
    double knob(int index) const { return picture.reveal.knobs[index].value; }
    /// That of the net that it is about.
    Axis axis() const { return *picture.reveal.viewpoint; }
    const Incidence& incidence() const { return picture.solved->incidence(); }
    const LpSolution& lp() const { return picture.solved->lp; }
    const Rounding& rounding() const { return *picture.rounding; }

    /// In the middle of `room`, and in smaller type or not at all if it would not fit.
    void labelWithin(const QRectF& room, const QString& text, TextStyle style) const;
    /// The sign of something that can be dragged.
    void addHandle(QPointF centre, Axis along, const QColor& color) const;
};

/// Its corners, in the order in which those of a box land as that tips over.
inline QPolygonF tippedOver(const QRectF& rect) {
    return {rect.topLeft(), rect.topRight(), rect.bottomRight(), rect.bottomLeft()};
}

/// One net's shapes alone, in a framed plot.
class NetView {
public:
    /// `Whole` keeps the drawing's extent and tints the shapes. `Close` shows only as far as they and the values reach.
    enum class Extent { Whole, Close };
    NetView(const ChartContext& chart, Axis axis, const QRectF& room, Extent extent);
    PictureContext context() const { return {chart_.scene, picture_, layout_, viewport_, chart_.theme}; }

private:
    const ChartContext& chart_;
    Picture picture_;
    PictureLayout layout_;
    Viewport viewport_;
};

void addGraphChart(const ChartContext& chart);
void addGroupsChart(const ChartContext& chart);
void addSumsChart(const ChartContext& chart);
void addCombChart(const ChartContext& chart);
void addNetCostChart(const ChartContext& chart);
void addBoundChart(const ChartContext& chart);
void addPayChart(const ChartContext& chart);
void addDrawsChart(const ChartContext& chart);
void addDrawsTable(const ChartContext& chart);
void addPayOverTauChart(const ChartContext& chart);
void addNetSizesChart(const ChartContext& chart);
void addLevelsChart(const ChartContext& chart);
void addCutsChart(const ChartContext& chart);
void addWorstBlockChart(const ChartContext& chart);
void addChainChart(const ChartContext& chart);

} // namespace stablab
