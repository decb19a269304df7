#include "app/figures/drawing/layers.h"
#include "app/figures/scene/plot.h"
#include "app/figures/scene/typeset.h"
#include "app/files/phrases.h"

#include <algorithm>
#include <cmath>

namespace stablab {
namespace {

void addGridLines(const PictureContext& context, Axis axis, double step, double strength) {
    const QRectF region = context.viewport.region();
    const double first = std::ceil(coordinate(region.topLeft(), axis) / step);
    const double last = std::floor(coordinate(region.bottomRight(), axis) / step);
    for (int i = 0; i <= std::min(last - first, 2000.0); ++i)
        context.addLine(axis, context.viewport.toPixel(axis, (first + i) * step),
                        {mixed(context.theme.paper, context.theme.grid, strength)});
}

/// The darker lines are at whole numbers. The lines of the snap grid fade out as their spacing on screen shrinks.
void addGrid(const PictureContext& context) {
    const double step = context.picture.gridStep;
    for (const Axis axis : axes)
        if (const double apart = step * context.viewport.scale(axis); apart >= 7)
            addGridLines(context, axis, step, std::min(0.5, apart / 40));
    for (const Axis axis : axes) {
        double whole = step == std::floor(step) ? step : 1;
        while (whole <= step || whole * context.viewport.scale(axis) < 14)
            whole *= 5;
        addGridLines(context, axis, whole, 1);
    }
}

/// Marks the whole coordinates in `area` with dots, or every second, fifth or tenth of them if those are too close.
void addLattice(const PictureContext& context, const QRectF& area, const QRectF& except = {}) {
    const Viewport& viewport = context.viewport;
    PerAxis<std::vector<double>> pixels;
    for (const Axis axis : axes) {
        const auto [low, high] = std::minmax({viewport.toPlane(axis, coordinate(area.topLeft(), axis)),
                                              viewport.toPlane(axis, coordinate(area.bottomRight(), axis))});
        const double least = std::max(1.0, context.theme.px(40) / viewport.scale(axis));
        const double power = std::pow(10, std::floor(std::log10(least)));
        const double step = power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
        for (int i = 0; i < 200 && (std::ceil(low / step) + i) * step <= high; ++i)
            pixels[axis].push_back(viewport.toPixel(axis, (std::ceil(low / step) + i) * step));
    }
    const QColor color = mixed(context.theme.paper, context.theme.edge, 0.65);
    for (const double x : pixels.x)
        for (const double y : pixels.y)
            if (!except.contains(x, y))
                context.scene.box(grownBy({x, y, 0, 0}, context.theme.px(1)), color);
}

/// Before the candidate lines appear, the canvas is one sheet of dotted paper. The empty margins stay in place if they
/// hide a part of the drawing, and beside the grid that is there for drawing.
bool isPlainSheet(const PictureContext& context) {
    const Picture& picture = context.picture;
    return picture.covered && !picture.coordinates && !picture.reveal.values && !picture.reveal.lanes &&
           !picture.reveal.candidates && context.holdsAllShapes(context.layout.plot);
}

/// Marks right picks in green, wrong picks in red, and the keyboard cursor in violet.
void addQuizMarks(const PictureContext& context) {
    const Theme& theme = context.theme;
    const Quiz& quiz = *context.picture.quiz;
    const auto mark = [&](int index, const QColor& color, double reach) {
        const Choice& choice = quiz.question()->choices[index];
        if (choice.line)
            context.addLine(choice.line->axis, context.pixelOf(*choice.line), {faded(color, 0.5), 1.4 * reach});
        if (choice.shape)
            context.scene.box(context.viewport.toPixels(context.picture.drawing->shapes[*choice.shape].box)
                                  .adjusted(-reach, -reach, reach, reach),
                              faded(color, 0.5));
    };
    if (quiz.cursor())
        mark(*quiz.cursor(), theme.selection, theme.px(13));
    for (const int index : quiz.picked())
        mark(index, quiz.question()->choices[index].right ? theme.optimum : theme.alarm, theme.px(9));
}

/// The badge goes below the plot, so that it covers no shape.
void addNoSolutionBadge(const PictureContext& context) {
    const Theme& theme = context.theme;
    const QRectF& plot = context.layout.plot;
    Text label{{}, noSolutionNote(context.incidence()), {theme.px(17), theme.paper, Align::Centre, true}};
    while (label.style.size > std::max(8.0, theme.smallestType) && badgeRect(label).width() > plot.width())
        label.style.size -= 1;
    label.anchor = {plot.center().x(), plot.bottom() + 1.4 * label.style.size};
    context.scene.badge(label, theme.alarm);
}

} // namespace

Picture pictureOf(const Drawing& drawing, const Resolved* answer, const Overlays& overlays, const Progress* progress) {
    const Activity activity = progress != nullptr ? progress->activity() : Activity::Watching;
    Picture picture{.drawing = &drawing, .overlays = overlays};
    if (progress != nullptr && progress->trial)
        picture.attempt = &progress->trial->attempt();
    if (answer == nullptr || activity == Activity::Trying) {
        picture.reveal = Reveal::nothing();
        picture.overlays.candidates = overlays.candidates || activity == Activity::Trying;
        return picture;
    }
    picture.solved = answer->solved.get();
    picture.rounding = &answer->rounding;
    picture.answer = answer;
    if (activity == Activity::Answering) {
        const Quiz& quiz = progress->quiz;
        picture.quiz = &quiz;
        picture.reveal = quiz.question()->reveal;
        picture.overlays.candidates = picture.overlays.values = picture.overlays.taken = true;
        if (!quiz.picked().empty() && quiz.question()->choices[quiz.picked().back()].named)
            picture.reveal.focusShape = quiz.question()->choices[quiz.picked().back()].named;
        return picture;
    }
    picture.optimum = answer->provenOptimum() != nullptr ? &answer->optimum->lines : nullptr;
    if (activity == Activity::Watching && progress != nullptr) {
        picture.reveal = progress->stepIn(answer->lesson).reveal;
        picture.reveal.knobs = progress->knobsIn(answer->lesson);
        if (progress->reference && picture.reveal.finished)
            picture.reference = &progress->reference->rounding;
    }
    return picture;
}

LineRange PictureContext::visibleLines(Axis axis) const {
    const PerLine<Line>& lines = incidence().lines[axis];
    const QRectF region = viewport.region();
    const auto countBelow = [&](double at) {
        const auto end =
            std::partition_point(lines.begin(), lines.end(), [&](const Line& line) { return line.at.toDouble() < at; });
        return LineId(static_cast<int>(end - lines.begin()));
    };
    return {countBelow(coordinate(region.topLeft(), axis)), countBelow(coordinate(region.bottomRight(), axis))};
}

bool PictureContext::holdsAllShapes(const QRectF& area) const {
    return std::ranges::all_of(picture.drawing->shapes, [&](const DrawnShape& shape) {
        const QRectF rect = viewport.toPixels(shape.box);
        return area.contains(rect.topLeft()) && area.contains(rect.bottomRight());
    });
}

Reason PictureContext::reasonShown(LineRef line) const {
    return reasonRevealed(rounding(), picture.reveal, line);
}

Hover PictureContext::focus() const {
    if (!current())
        return {};
    if (picture.hover.shape || picture.hover.line)
        return picture.hover;
    return picture.reveal.focusShape ? Hover{picture.reveal.focusShape} : Hover{{}, picture.reveal.focusLine};
}

void PictureContext::addLine(Axis axis, double pixel, const Pen& pen) const {
    if (viewport.shows(axis, pixel))
        scene.line(orientedPoint(axis, pixel, layout.nearEdge[axis]), orientedPoint(axis, pixel, layout.farEdge[axis]),
                   pen);
}

void PictureContext::growLine(std::string_view part, LineRef line, const Pen& pen) const {
    const double pixel = pixelOf(line);
    scene.keyed(
        keyOf(part, line), [&] { addLine(line.axis, pixel, pen); },
        orientedPoint(line.axis, pixel, layout.nearEdge[line.axis]));
}

std::vector<LineRef> PictureContext::takenLines() const {
    std::vector<LineRef> lines;
    if (!solved() || !picture.overlays.taken)
        return lines;
    for (const Reason reason : {Reason::Threshold, Reason::Net})
        for (const Axis axis : axes)
            for (const LineId line : incidence().lines[axis].ids())
                if (reasonShown({axis, line}) == reason)
                    lines.push_back({axis, line});
    return lines;
}

void addPlot(Scene& scene, const Picture& picture, const PictureLayout& layout, const Viewport& viewport,
             const Theme& theme) {
    const PictureContext context{scene, picture, layout, viewport, theme};
    if (picture.gridStep > 0)
        addGrid(context);
    else if (isPlainSheet(context))
        addLattice(context, layout.plot);
    if (picture.quiz != nullptr && context.current())
        addQuizMarks(context);
    addLinesBehind(context);
    addShapes(context, [&] { addLinesInFront(context); });
}

void addSurround(Scene& scene, const Picture& picture, const PictureLayout& layout, const Viewport& viewport,
                 const Theme& theme) {
    const PictureContext context{scene, picture, layout, viewport, theme};
    const QRectF& frame = layout.frame;
    const QRectF& plot = layout.plot;
    if (picture.covered)
        for (const QRectF& side : {QRectF(frame.topLeft(), QPointF(frame.right(), plot.top())),
                                   QRectF(QPointF(frame.left(), plot.bottom()), frame.bottomRight()),
                                   QRectF(QPointF(frame.left(), plot.top()), plot.bottomLeft()),
                                   QRectF(plot.topRight(), QPointF(frame.right(), plot.bottom()))})
            scene.box(side, theme.paper);
    LabelSpace space(frame);
    const bool everFilled = context.solved() && (picture.overlays.values || picture.reveal.lanes);
    if (isPlainSheet(context)) {
        addLattice(context, grownBy(frame, -theme.px(16)), plot);
    } else if (layout.hasMargins() && (everFilled || picture.covered)) {
        for (const Axis axis : axes)
            addMargin(context, axis, space);
        addCornerAndRules(context, space);
    }
    for (const Axis axis : axes)
        addGutter(context, axis, space);
    if (context.current() && !context.incidence().unstabbable.empty())
        addNoSolutionBadge(context);
    if (!layout.legend.isEmpty())
        addLegend(context);
}

} // namespace stablab
