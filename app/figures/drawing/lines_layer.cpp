#include "app/figures/drawing/layers.h"

#include <algorithm>

namespace stablab {
namespace {

struct PlacedLine {
    LineId id;
    Pen pen;
};

/// Where lines are so many that they would hide the shapes, they are drawn thin, pale and at most one to a few pixels.
void addThinned(const PictureContext& context, std::string_view part, Axis axis, const std::vector<PlacedLine>& lines,
                double roomWanted) {
    const double span = axis == Axis::X ? context.layout.plot.width() : context.layout.plot.height();
    const double room = span / static_cast<double>(lines.size() + 1) / context.theme.px(roomWanted);
    double previous = -1e9;
    for (PlacedLine line : lines) {
        if (room < 1) {
            const double pixel = context.pixelOf({axis, line.id});
            if (std::abs(pixel - previous) < 3)
                continue;
            previous = pixel;
            line.pen = {faded(line.pen.color, std::max(room, 0.35)), std::max(1.0, line.pen.width * room),
                        room < 0.4 ? Dash::Solid : line.pen.dash};
        }
        context.growLine(part, {axis, line.id}, line.pen);
    }
}

void addCandidates(const PictureContext& context, Axis axis) {
    const Picture& picture = context.picture;
    std::vector<double> pixels;
    const auto hasValue = [&](const Rational& at) { // Such a line is drawn solid.
        if (!context.current() || !context.showsValues() || picture.drawing->shapes.size() > mostShapesUncrowded)
            return false;
        const PerLine<Line>& lines = context.incidence().lines[axis];
        const auto line = std::ranges::lower_bound(lines, at, {}, &Line::at);
        return line != lines.end() && line->at == at &&
               context.lp().values[axis][LineId(static_cast<int>(line - lines.begin()))] > 0;
    };
    if (picture.drawing->info.discrete) { // Read the drawing, so that a dragged line moves before the next solve.
        for (const DrawnLine& line : picture.drawing->lines)
            if (const double pixel = context.viewport.toPixel(axis, line.at.toDouble());
                line.axis == axis && context.viewport.shows(axis, pixel) && !hasValue(line.at))
                pixels.push_back(pixel);
    } else if (context.solved() && picture.reveal.candidates &&
               (!picture.reveal.rules || picture.reveal.names || picture.quiz != nullptr)) {
        for (const LineId line : context.visibleLines(axis))
            if (!context.showsValues() || context.lp().values[axis][line] == 0)
                pixels.push_back(context.pixelOf({axis, line}));
    }
    const double span = axis == Axis::X ? context.layout.plot.width() : context.layout.plot.height();
    if (static_cast<double>(pixels.size()) * 12 > span)
        return; // So many lines would merge into a grey area.
    const bool alone = !picture.reveal.values;
    Pen pen = candidatePen(picture.drawing->info.discrete ? context.theme.hue[axis] : context.hue(axis), context.theme);
    if (picture.reveal.takenByThreshold && picture.quiz == nullptr) // The taken lines are the subject now.
        pen = context.theme.backRow ? Pen{faded(context.theme.edge, 0.8), pen.width, pen.dash}
                                    : Pen{mixed(context.theme.paper, context.theme.grid, 0.8), pen.width};
    if (alone)
        pen = {context.theme.hue[axis], context.theme.px(1.5), Dash::Dotted};
    for (const double pixel : pixels)
        context.addLine(axis, pixel, pen);
}

void addValues(const PictureContext& context, Axis axis) {
    const Picture& picture = context.picture;
    const LineRange visible = context.visibleLines(axis);
    std::vector<PlacedLine> lines;
    for (const LineId line : visible) {
        const Reason reason = picture.overlays.taken ? context.reasonShown({axis, line}) : Reason::NotTaken;
        if (context.lp().values[axis][line] > 0 && reason == Reason::NotTaken)
            lines.push_back({line, valuePen(context.hue(axis), context.theme)});
    }
    const double span = axis == Axis::X ? context.layout.plot.width() : context.layout.plot.height();
    if (!picture.reveal.rules ||
        (static_cast<double>(lines.size()) * 8 < span && picture.drawing->shapes.size() <= mostShapesUncrowded))
        addThinned(context, "value", axis, lines, 8);
}

void addTaken(const PictureContext& context, Axis axis) {
    std::vector<PlacedLine> lines;
    for (const LineId id : context.visibleLines(axis)) {
        const LineRef line{axis, id};
        const Reason reason = context.reasonShown(line);
        if (reason == Reason::NotTaken)
            continue;
        lines.push_back({id, context.takenPenOf(axis, reason)});
    }
    addThinned(context, "taken", axis, lines, 16);
}

void addHighlights(const PictureContext& context, Axis axis) {
    std::vector<PlacedLine> lines;
    for (const LineId line : context.highlightedLines(axis))
        lines.push_back({line, highlightPen(axis, context.theme)});
    addThinned(context, "glow", axis, lines, 30);
}

/// A line that is no candidate, with an arrow to the candidate that stabs all its shapes.
void addStrayLine(const PictureContext& context) {
    const Reveal& reveal = context.picture.reveal;
    if (!context.current() || !reveal.strayLine || !reveal.focusLine)
        return;
    const Theme& theme = context.theme;
    const Axis axis = reveal.focusLine->axis;
    const double from = context.viewport.toPixel(axis, *reveal.strayLine);
    const double to = context.pixelOf(*reveal.focusLine);
    if (!context.viewport.shows(axis, from) || !context.viewport.shows(axis, to))
        return;
    const double level = std::lerp(context.layout.nearEdge[axis], context.layout.farEdge[axis], 0.58);
    const double neck = to - std::copysign(theme.px(11), to - from);
    context.addLine(axis, from, {theme.softInk, theme.px(2)});
    context.scene.line(orientedPoint(axis, from, level), orientedPoint(axis, neck, level),
                       {theme.softInk, theme.px(2)});
    context.scene.polyline({orientedPoint(axis, to, level), orientedPoint(axis, neck, level - theme.px(6)),
                            orientedPoint(axis, neck, level + theme.px(6))},
                           {}, theme.softInk);
}

/// Returns the lines of one axis that are taken by exactly one of the current rounding and the reference. The bool is
/// true if the current rounding takes the line.
std::vector<std::pair<LineId, bool>> differingLines(const PictureContext& context, Axis axis) {
    const auto takes = [](Reason reason) { return reason == Reason::Threshold || reason == Reason::Net; };
    std::vector<std::pair<LineId, bool>> lines;
    if (context.picture.reference == nullptr || !context.current())
        return lines;
    for (const LineId line : context.visibleLines(axis))
        if (const bool now = takes(context.rounding().reasons[axis][line]);
            now != takes(context.picture.reference->reasons[axis][line]))
            lines.emplace_back(line, now);
    return lines;
}

void addReference(const PictureContext& context, Axis axis) {
    std::vector<PlacedLine> lines;
    for (const LineId line : context.picture.reference->lines[axis])
        if (context.viewport.shows(axis, context.pixelOf({axis, line})))
            lines.push_back({line, referencePen(context.theme)});
    addThinned(context, "reference", axis, lines, 16);
    lines.clear();
    for (const auto& [line, added] : differingLines(context, axis))
        if (added)
            lines.push_back({line, {faded(context.theme.highlight, 0.6), context.theme.px(11)}});
    addThinned(context, "added", axis, lines, 16);
}

/// Marks each line that differs from the reference with + or −, as far as the marks have room.
void addDifferenceSigns(const PictureContext& context, Axis axis) {
    const Theme& theme = context.theme;
    const double radius = 0.7 * theme.labelSize();
    const double across = context.layout.farEdge[axis] + (axis == Axis::X ? 2.2 : -2.2) * radius;
    std::optional<double> previous;
    for (const auto& [line, added] : differingLines(context, axis)) {
        const double along = context.pixelOf({axis, line});
        if (previous && std::abs(along - *previous) < 1.5 * radius)
            continue;
        previous = along;
        const QPointF centre = orientedPoint(axis, along, across);
        context.scene.disc(centre, radius, added ? theme.ink : theme.paper, {theme.ink, theme.px(1.2)});
        context.scene.text(centre, added ? "+" : "−",
                           {theme.labelSize(), added ? theme.paper : theme.ink, Align::Centre, true});
    }
}

} // namespace

std::vector<LineId> PictureContext::highlightedLines(Axis axis) const {
    const Hover meant = focus();
    std::vector<LineId> lines;
    if (meant.line && meant.line->axis == axis)
        lines.push_back(meant.line->id);
    // Highlighting a shape's lines would reveal a question's answer, and an ε-net has lines of one direction only.
    if (picture.quiz != nullptr || picture.reveal.viewpoint == other(axis))
        return lines;
    // A net's step is about its one new line, not about all the lines of the shape that forced it.
    if (!meant.shape || (picture.reveal.focusLine && !picture.hover.shape))
        return lines;
    for (const LineId line : incidence().spans[*meant.shape][axis])
        if (!picture.reveal.values || lp().values[axis][line] > 0 || reasonShown({axis, line}) != Reason::NotTaken)
            lines.push_back(line);
    return lines;
}

Pen highlightPen(Axis axis, const Theme& theme) {
    return {faded(theme.tint[axis], 0.9), theme.px(9)};
}

Pen referencePen(const Theme& theme) {
    return {faded(theme.edge, 0.35), theme.px(11)};
}

Pen candidatePen(const QColor& hue, const Theme& theme) {
    return {faded(hue, theme.backRow ? 0.8 : 0.55), theme.px(theme.backRow ? 1.5 : 1), Dash::Dotted};
}

Pen valuePen(const QColor& hue, const Theme& theme) {
    return {faded(hue, theme.backRow ? 0.55 : 0.35), theme.px(1)};
}

Pen takenPen(const QColor& hue, Reason reason, const Theme& theme) {
    if (reason == Reason::Pruned)
        return {faded(hue, 0.45), theme.px(2), Dash::Dotted};
    return {hue, theme.px(theme.backRow ? 3.4 : 2.5), reason == Reason::Net ? Dash::Dashed : Dash::Solid};
}

Pen PictureContext::takenPenOf(Axis axis, Reason reason) const {
    Pen pen = takenPen(hue(axis), reason, theme);
    if (picture.drawing->shapes.size() > mostShapesUncrowded)
        pen.width *= 0.8;
    return pen;
}

Pen optimumPen(const Theme& theme) {
    return {faded(theme.optimum, 0.25), theme.px(21)};
}

Pen attemptPen(const Theme& theme) {
    return {theme.selection, theme.px(theme.backRow ? 4 : 3)};
}

void addLinesBehind(const PictureContext& context) {
    const Picture& picture = context.picture;
    for (const Axis axis : axes) {
        if (context.showsOptimum()) {
            std::vector<PlacedLine> lines;
            for (const LineId line : (*picture.optimum)[axis])
                if (context.viewport.shows(axis, context.pixelOf({axis, line})))
                    lines.push_back({line, optimumPen(context.theme)});
            addThinned(context, "optimum", axis, lines, 30);
        }
        if (picture.reference != nullptr && context.current())
            addReference(context, axis);
        addHighlights(context, axis);
        if (picture.overlays.candidates)
            addCandidates(context, axis);
        if (context.showsValues())
            addValues(context, axis);
    }
    addStrayLine(context);
}

void addLinesInFront(const PictureContext& context) {
    const Picture& picture = context.picture;
    for (const Axis axis : axes) {
        if (picture.attempt != nullptr)
            for (const Rational& at : picture.attempt->lines[axis])
                context.addLine(axis, context.viewport.toPixel(axis, at.toDouble()),
                                context.solved() ? Pen{faded(context.theme.selection, 0.45), context.theme.px(9)}
                                                 : attemptPen(context.theme));
        if (context.solved() && picture.overlays.taken)
            addTaken(context, axis);
    }
    for (const Axis axis : axes)
        addDifferenceSigns(context, axis);
}

} // namespace stablab
