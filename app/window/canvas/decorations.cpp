#include "app/window/canvas/decorations.h"

#include "app/figures/scene/typeset.h"
#include "app/files/phrases.h"
#include "app/window/canvas/picking.h"

namespace stablab {
namespace {

void addAcrossPlot(Scene& scene, const Viewport& viewport, Axis axis, const Rational& at, const Pen& pen) {
    const QRectF& plot = viewport.pixels();
    if (const double pixel = viewport.toPixel(axis, at.toDouble()); viewport.shows(axis, pixel))
        scene.line(orientedPoint(axis, pixel, coordinate(plot.topLeft(), other(axis))),
                   orientedPoint(axis, pixel, coordinate(plot.bottomRight(), other(axis))), pen);
}

} // namespace

void addSelection(Scene& scene, const Drawing& drawing, const Selection& selection, bool withHandles,
                  const Viewport& viewport, const Theme& theme) {
    constexpr std::size_t mostOutlined = 800;
    Crowd crowd{{}, theme.selection};
    for (const ShapeId id : selection.shapes)
        if (const QRectF rect = viewport.toPixels(drawing.shapes[id].box); viewport.shows(rect))
            crowd.rects.push_back(rect);
    if (crowd.rects.size() > mostOutlined) {
        scene.items.emplace_back(std::move(crowd));
    } else {
        for (const QRectF& rect : crowd.rects) {
            const double gap = theme.px(rect.width() == 0 || rect.height() == 0 ? 10 : 3);
            scene.box(grownBy(rect, gap), faded(theme.selection, 0.12), {theme.selection, theme.px(2)});
        }
    }
    for (const ListedId id : selection.lines)
        addAcrossPlot(scene, viewport, drawing.lines[id].axis, drawing.lines[id].at,
                      {faded(theme.selection, 0.45), theme.px(selection.lines.size() > 100 ? 1 : 8)});
    if (withHandles)
        for (const Handle& handle : handlesOf(drawing, selection, viewport))
            scene.box({handle.pixel - QPointF(4, 4), QSizeF(8, 8)}, theme.paper, {theme.selection, 2});
}

void addToolMarks(Scene& scene, const ToolMarks& marks, const Viewport& viewport, const Theme& theme) {
    const QRectF& plot = viewport.pixels();
    if (marks.band)
        scene.box(marks.band->intersected(plot), faded(theme.selection, 0.1), {theme.selection, 1});
    if (marks.ghost) {
        const QRectF rect = viewport.toPixels(*marks.ghost);
        if (rect.isNull())
            scene.disc(rect.center(), theme.px(4), theme.selection);
        else
            scene.box(rect, faded(theme.selection, 0.1), {theme.selection, theme.px(2)});
    }
    if (marks.ghostLine)
        addAcrossPlot(scene, viewport, marks.ghostLine->axis, marks.ghostLine->at, {theme.selection, theme.px(3)});
    for (const Axis axis : axes) {
        const std::optional<Snap>& snap = marks.snaps[axis];
        if (!snap || snap->rule == SnapRule::Free || !viewport.shows(axis, viewport.toPixel(axis, snap->at.toDouble())))
            continue;
        const bool toObject = snap->rule != SnapRule::Grid;
        if (toObject)
            addAcrossPlot(scene, viewport, axis, snap->at, {theme.selection, theme.px(1.5), Dash::Dashed});
        const double across = axis == Axis::X ? plot.bottom() - theme.px(12) : plot.left() + theme.px(6);
        const QString text = QString(snap->rule == SnapRule::OtherShape  ? "%1, at a shape's edge"
                                     : snap->rule == SnapRule::OtherLine ? "%1, on a line"
                                                                         : "%1")
                                 .arg(lineName(axis, snap->at));
        Text label{
            orientedPoint(axis, viewport.toPixel(axis, snap->at.toDouble()), across),
            text,
            {theme.px(12), toObject ? theme.paper : theme.selection, axis == Axis::X ? Align::Centre : Align::Left}};
        const QRectF rect = badgeRect(label);
        label.anchor += QPointF(std::max(0.0, plot.left() - rect.left()) - std::max(0.0, rect.right() - plot.right()),
                                std::max(0.0, plot.top() - rect.top()) - std::max(0.0, rect.bottom() - plot.bottom()));
        scene.badge(label, toObject ? theme.selection : theme.paper);
    }
}

void addEmptyHint(Scene& scene, const QRectF& plot, const Theme& theme) {
    const QRectF area(plot.left() + 10, plot.center().y() - theme.px(70), plot.width() - 20, theme.px(34));
    addParagraph(scene, area, "Draw shapes to be stabbed", theme.text(typeSize::heading, Align::Centre, true));
    addParagraph(scene, area.adjusted(0, theme.px(42), 0, theme.px(130)),
                 "Press S and drag for a segment.\nPress U and click for a unit square.\nOr open an example, drop a "
                 "file, or paste coordinates from a spreadsheet.",
                 theme.softText(typeSize::text, Align::Centre));
}

void addBanner(Scene& scene, const QRectF& plot, const QString& text, const Theme& theme) {
    const TextStyle style{theme.labelSize(), theme.paper, Align::Centre, false, TextForm::Verbatim};
    const double pad = theme.px(8);
    QStringList lines = wrapped(text, style, plot.width() - 6 * pad);
    for (QString& line : lines) // A long path cannot be wrapped.
        line = elided(line, style, plot.width() - 5 * pad);
    QRectF plate(0, 0, 0, static_cast<double>(lines.size()) * lineSpacing * style.size + pad);
    for (const QString& line : lines)
        plate.setWidth(std::max(plate.width(), textWidth(line, style) + 3 * pad));
    plate.moveCenter(plot.center());
    plate.moveBottom(plot.bottom());
    scene.box(plate, theme.ink, {}, theme.px(6));
    addParagraph(scene, plate.adjusted(pad, pad / 2, -pad, 0), lines.join('\n'), style);
}

} // namespace stablab
