#include "app/model/phrases.h"
#include "app/picture/layers.h"
#include "app/scene/plot.h"

namespace stablab {

// Above the plot and to its right, at the lines' far ends: why a line is taken, then the given lines' weights, and in
// what room is left the axis's numbers.
void addGutter(const PictureContext& context, Axis axis) {
    const Theme& theme = context.theme;
    const Picture& picture = context.picture;
    const QRectF& plot = context.layout.plot;
    const Align align = axis == Axis::X ? Align::Centre : Align::Left;
    const auto labelAt = [&](double pixel, const QString& text, TextStyle style) {
        while (axis == Axis::Y && style.size > theme.px(8) && textWidth(text, style) > theme.px(44))
            style.size -= 1;
        return Text{orientedPoint(axis, pixel, context.layout.farEdge[axis] + theme.px(axis == Axis::X ? -13 : 7)),
                    text, style};
    };
    LabelSpace space(axis == Axis::X ? QRectF(QPointF(plot.left() + theme.px(4), context.layout.frame.top()),
                                              plot.topRight() + QPointF(theme.px(20), 0))
                                     : QRectF(plot.topRight() - QPointF(0, theme.px(2)),
                                              QSizeF(theme.px(56), plot.height() + theme.px(2))));
    const auto weightText = [](const Rational& weight) {
        return "w=" + (exactly(weight).size() <= 4 ? exactly(weight) : QString::number(weight.toDouble(), 'g', 2));
    };
    constexpr int mostLabels = 120;

    const bool discrete = picture.drawing->info.discrete;
    if (context.solved() && picture.overlays.taken && context.rounding().lines[axis].size() <= mostLabels)
        for (const LineId id : context.visibleLines(axis)) {
            const Reason reason = context.reasonShown({axis, id});
            if (reason != Reason::Threshold && reason != Reason::Net)
                continue;
            const QString text = discrete                ? weightText(context.incidence().lines[axis][id].weight)
                                 : reason == Reason::Net ? "net"
                                                         : QStringLiteral("≥ ") + tauName(axis);
            const bool solid = reason == Reason::Threshold;
            const Text label = labelAt(context.pixelOf({axis, id}), text,
                                       {theme.px(14), solid ? theme.paper : context.hue(axis), align, true});
            if (space.claim(badgeRect(label)))
                context.scene.badge(label, solid ? context.hue(axis) : theme.paper, {context.hue(axis), theme.px(1.5)});
        }

    const auto addIfRoom = [&](const Text& label) {
        if (space.claim(textRect(label).adjusted(-theme.px(3), 0, theme.px(3), 0)))
            context.scene.text(label.anchor, label.text, label.style);
    };
    if (discrete && picture.overlays.candidates) {
        std::vector<const DrawnLine*> lines;
        for (const DrawnLine& line : picture.drawing->lines)
            if (line.axis == axis && lines.size() <= mostLabels &&
                context.viewport.shows(axis, context.viewport.toPixel(axis, line.at.toDouble())))
                lines.push_back(&line);
        if (lines.size() <= mostLabels) {
            std::stable_sort(lines.begin(), lines.end(), [](const DrawnLine* a, const DrawnLine* b) {
                return a->at == b->at ? a->weight < b->weight : a->at < b->at;
            });
            for (const DrawnLine* line : lines) {
                addIfRoom(labelAt(context.viewport.toPixel(axis, line->at.toDouble()), weightText(line->weight),
                                  {theme.px(13), theme.hue[axis], align}));
            }
        }
    }

    const QRectF region = context.viewport.region();
    const double room = axis == Axis::X ? plot.width() / theme.px(70) : plot.height() / theme.px(40);
    for (const double tick :
         ticksOf({coordinate(region.topLeft(), axis), coordinate(region.bottomRight(), axis)}, room)) {
        addIfRoom(labelAt(context.viewport.toPixel(axis, tick), tickText(tick), theme.softText(12, align)));
    }
}

} // namespace stablab
