#include "app/figures/web/web_picture.h"

#include "app/figures/drawing/layers.h"
#include "app/figures/export/writers.h"
#include "app/files/homework/tasks.h"
#include "app/files/json.h"
#include "app/files/phrases.h"
#include "app/files/stab.h"

#include <map>

namespace stablab {
namespace {

Theme webTheme() {
    Theme theme = Theme::print();
    theme.scale = 1.1;
    return theme;
}

/// The given lines; or else one place for each set of shapes that a line can stab, with every edge among them.
std::map<Rational, Rational> placesFor(const Drawing& drawing, Axis axis) {
    std::map<Rational, Rational> weights;
    for (const DrawnLine& line : drawing.lines)
        if (line.axis == axis)
            weights[line.at] = std::min(weights.try_emplace(line.at, line.weight).first->second, line.weight);
    if (drawing.info.discrete)
        return weights;
    for (const DrawnShape& shape : drawing.shapes)
        weights[shape.box[axis].low] = weights[shape.box[axis].high] = 1;
    const std::map<Rational, Rational> edges = weights;
    constexpr std::size_t readableBits = 120; // A longer number could not be read back from the answer.
    for (auto edge = edges.begin(); edge != edges.end() && std::next(edge) != edges.end(); ++edge)
        if (const Rational middle = (edge->first + std::next(edge)->first) / 2; middle.bits() < readableBits)
            weights[middle] = 1;
    return weights;
}

} // namespace

WebFrame::WebFrame(const Drawing& drawing)
    : theme(webTheme()), framing(drawing),
      layout({{}, PictureLayout::sizeAround(framing.plotSize({420, 380}, {330, 260}), theme, false)}, theme, false),
      viewport(framing.viewportIn(layout)) {}

WebFrame::Scenes WebFrame::scenesOf(const Picture& picture, WebParts& parts) const {
    Scene scene{layout.frame};
    ChartControls controls;
    ShapeDetail detail;
    if (picture.showsChart()) {
        controls = addChart(scene, picture, layout.chart, theme);
    } else {
        detail = addPlot(scene, picture, layout, viewport, theme);
        addSurround(scene, picture, layout, viewport, theme, detail);
    }
    if (picture.solved == nullptr) // The margins are empty.
        scene.frame = scene.inkBounds().adjusted(-6, -6, 6, 6);

    PictureLayout aside = layout;
    aside.legend = {0, 0, 360, 1000};
    Scene legend;
    if (picture.overlays.legend && !picture.showsChart() && !picture.reveal.plain)
        addLegend({legend, picture, aside, viewport, theme}, detail);
    legend.frame = {0, 0, aside.legend.width(), legend.items.empty() ? 1 : legend.inkBounds().bottom() + 4};
    const int id = parts.scene(scene);
    return {{std::move(scene), id}, parts.scene(legend), controls};
}

QJsonObject taskJson(const Drawing& drawing, const WebFrame& frame, WebParts& parts) {
    const Theme& theme = frame.theme;
    QJsonArray places;
    for (const Axis axis : axes)
        for (const auto& [at, weight] : placesFor(drawing, axis)) {
            QJsonArray stabs;
            for (const ShapeId shape : drawing.shapes.ids())
                if (drawing.shapes[shape].box[axis].contains(at))
                    stabs.append(shape.index);
            const double pixel = frame.viewport.toPixel(axis, at.toDouble());
            const Stroke line{{orientedPoint(axis, pixel, frame.layout.nearEdge[axis]),
                               orientedPoint(axis, pixel, frame.layout.farEdge[axis])},
                              {theme.hue[axis], theme.px(3.5)}};
            places.append(QJsonObject{{"vertical", axis == Axis::X},
                                      {"name", lineName(axis, at)},
                                      {"at", QString::fromUtf8(jsonNumber(at))},
                                      {"weight", weight.toDouble()},
                                      {"pixel", std::round(10 * pixel) / 10},
                                      {"stabs", stabs},
                                      {"svg", svgElementOf(line)}});
        }
    QJsonArray marks;
    for (const DrawnShape& shape : drawing.shapes) {
        const QPointF centre = frame.viewport.toPixels(shape.box).center();
        marks.append(
            svgElementOf(Disc{centre, 11, theme.optimum}) +
            svgElementOf(Polyline{{{centre + QPointF(-4, 0), centre + QPointF(-1, 3.5), centre + QPointF(4, -3.5)}},
                                  {theme.paper, 2}}));
    }
    QJsonObject task =
        frame
            .scenesOf({.drawing = &drawing, .reveal = Reveal::nothing(), .numbered = drawing.shapes.size() <= 40},
                      parts)
            .toJson();
    task["places"] = places;
    task["marks"] = marks;
    task["file"] = QString::fromUtf8(writeStab(bareTask(drawing), taskView()));
    return task;
}

} // namespace stablab
