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
    /// The axis of the ε-net that the chart is about.
    Axis axis() const { return *picture.reveal.viewpoint; }
    const Incidence& incidence() const { return picture.solved->incidence(); }
    const LpSolution& lp() const { return picture.solved->lp; }
    const Rounding& rounding() const { return *picture.rounding; }

    /// Centres a label in `room`. The font shrinks to fit, and a label that still does not fit is omitted.
    void labelWithin(const QRectF& room, const QString& text, TextStyle style) const;
    /// Draws a drag handle, if the theme has handles.
    void addHandle(QPointF centre, Axis along, const QColor& color) const;
};

/// Returns the corners of `rect` in the order that makes a transition from a Box look like a rotation by 90°.
inline QPolygonF tippedOver(const QRectF& rect) {
    return {rect.topLeft(), rect.topRight(), rect.bottomRight(), rect.bottomLeft()};
}

/// A framed plot of only the shapes that one ε-net must stab.
class NetView {
public:
    /// `Whole` shows the whole drawing's extent and tints the shapes. `Close` zooms in on the ε-net's shapes and lines.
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
