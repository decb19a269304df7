#include "app/figures/drawing/layers.h"
#include "app/figures/scene/lanes.h"
#include "app/files/phrases.h"

#include <algorithm>
#include <map>

namespace stablab {
namespace {

/// With more shapes than these in view, first the small marks go, then the labels, and then all but hairline outlines.
constexpr std::size_t few = 100;
constexpr std::size_t mostLabelled = 400;
constexpr std::size_t mostDetailed = 800;

constexpr std::array backToFront{ShapeLook::Stabbed, ShapeLook::Settled, ShapeLook::Plain, ShapeLook::Open,
                                 ShapeLook::Missed};

struct PlacedShape {
    ShapeId id;
    QRectF rect;
};

PerShape<ShapeLook> looksOf(const PictureContext& context) {
    const Picture& picture = context.picture;
    PerShape<ShapeLook> looks(picture.drawing->shapes.size(), ShapeLook::Plain);
    if (picture.attempt != nullptr) {
        std::fill(looks.begin(), looks.end(), ShapeLook::Stabbed);
        for (const ShapeId shape : picture.attempt->open)
            looks[shape] = ShapeLook::Open;
    } else if (context.current() && picture.overlays.states && picture.reveal.viewpoint) {
        const Axis axis = *picture.reveal.viewpoint;
        std::vector<LineId> built;
        for (const NetStep& step : context.rounding().nets[axis].steps)
            if (std::ssize(built) < picture.reveal.netLines[axis])
                built.push_back(step.line);
        const PerShape<int> counts = context.incidence().stabCounts(axis, built);
        std::fill(looks.begin(), looks.end(), ShapeLook::Stabbed);
        for (const ShapeId shape : context.rounding().plan[axis].netShapes)
            if (counts[shape] == 0 || picture.reveal.focusShape == shape) // The caption speaks of it as it was.
                looks[shape] = ShapeLook::Open;
    } else if (context.current() && picture.overlays.states && picture.reveal.finished) {
        std::fill(looks.begin(), looks.end(), ShapeLook::Settled);
        for (const ShapeId shape : context.rounding().missed)
            looks[shape] = ShapeLook::Missed;
    } else if (context.current() && picture.overlays.states && picture.reveal.rules && picture.reveal.states) {
        std::fill(looks.begin(), looks.end(), ShapeLook::Open);
        for (const Axis axis : axes) {
            std::vector<LineId> shown;
            for (const LineId line : context.incidence().lines[axis].ids())
                if (context.reasonShown({axis, line}) != Reason::NotTaken)
                    shown.push_back(line);
            const PerShape<int> counts = context.incidence().stabCounts(axis, shown);
            for (const ShapeId shape : counts.ids())
                if (counts[shape] > 0)
                    looks[shape] = ShapeLook::Stabbed;
        }
    }
    if (context.current())
        for (const ShapeId shape : context.incidence().unstabbable)
            looks[shape] = ShapeLook::Missed;
    return looks;
}

PerAxis<bool> netsOf(const PictureContext& context, ShapeId shape) {
    PerAxis<bool> inNet;
    if (context.current() && context.picture.reveal.sorted && context.picture.overlays.states)
        for (const Axis axis : axes) {
            const std::vector<ShapeId>& shapes = context.rounding().plan[axis].netShapes;
            inNet[axis] = !context.ignoresNet(axis) && std::binary_search(shapes.begin(), shapes.end(), shape);
        }
    return inNet;
}

/// How many shapes cover a point of the plot on average. Their fills add up, and soon hide the lines.
double layersDeep(const std::vector<PlacedShape>& shapes, const QRectF& plot) {
    double area = 0;
    for (const PlacedShape& shape : shapes)
        area += shape.rect.width() * shape.rect.height();
    return area / (plot.width() * plot.height());
}

std::vector<PlacedShape> shapesInView(const PictureContext& context) {
    const PerShape<DrawnShape>& all = context.picture.drawing->shapes;
    std::vector<PlacedShape> shapes;
    shapes.reserve(all.size());
    const auto place = [&](ShapeId id) {
        if (const QRectF rect = context.viewport.toPixels(all[id].box); context.viewport.shows(rect))
            shapes.push_back({id, rect});
    };
    if (context.picture.alone)
        std::ranges::for_each(context.rounding().plan[*context.picture.reveal.viewpoint].netShapes, place);
    else
        for (const ShapeId id : all.ids())
            place(id);
    return shapes;
}

ShapeDetail detailFor(const PictureContext& context, const std::vector<PlacedShape>& shapes) {
    const std::size_t count = shapes.size();
    return {.tints = count <= few || (count <= mostDetailed && layersDeep(shapes, context.layout.plot) <= 3),
            .forcingMarks = count <= few || (context.picture.reveal.focusLine && count <= mostLabelled)};
}

void addCrowds(const PictureContext& context, const std::vector<PlacedShape>& shapes,
               const PerShape<ShapeLook>& looks) {
    const double opacity = std::clamp(2500 / static_cast<double>(shapes.size()), 0.25, 0.7);
    for (const ShapeLook look : backToFront) {
        Crowd crowd{{}, faded(lookColor(look, context.theme), look == ShapeLook::Missed ? 1 : opacity)};
        for (const PlacedShape& shape : shapes)
            if (looks[shape.id] == look)
                crowd.rects.push_back(shape.rect);
        if (!crowd.rects.empty())
            context.scene.items.emplace_back(std::move(crowd));
    }
}

void addGlow(const PictureContext& context, const std::vector<PlacedShape>& shapes) {
    const Hover focus = context.focus();
    const double reach = context.theme.px(shapes.size() > mostDetailed ? 2 : 7);
    if (focus.shape || focus.line)
        for (const PlacedShape& shape : shapes)
            if (focus.shape == shape.id || (focus.line && context.incidence().stabs(*focus.line, shape.id)))
                context.scene.box(shape.rect.adjusted(-reach, -reach, reach, reach),
                                  faded(context.theme.highlight, 0.65));
}

void addForcingMarks(const PictureContext& context, LabelSpace& space) {
    for (const Axis axis : axes) {
        const std::vector<NetStep>& steps = context.rounding().nets[axis].steps;
        for (const NetStep& step : steps) {
            const QRectF rect = context.viewport.toPixels(context.picture.drawing->shapes[step.forcedBy].box);
            const QPointF at =
                orientedPoint(axis, context.pixelOf({axis, step.line}), coordinate(rect.center(), other(axis)));
            if (context.reasonShown({axis, step.line}) != Reason::Net || context.ignoresNet(axis) ||
                !context.layout.plot.contains(at))
                continue;
            addForcingMark(context.scene, at, context.theme.hue[axis], context.theme);
            space.claim({at - context.theme.scale * QPointF(7, 7), context.theme.scale * QSizeF(14, 14)});
        }
    }
}

/// Tries the middle of the shape if `inside`, and then its sides and corners. Returns whether one had room.
bool addBeside(const PictureContext& context, LabelSpace& space, const QRectF& rect, Text label, bool inside,
               const QColor& fill, const Pen& pen = {}) {
    label.style.align = Align::Centre;
    const QSizeF size = badgeRect(label).size();
    const double gap = context.theme.px(inside ? 5 : 9);
    const QPointF right((rect.width() + size.width()) / 2 + gap, 0);
    const QPointF up(0, -(rect.height() + size.height()) / 2 - gap);
    const std::array<QPointF, 9> offsets{QPointF(),  up,         -up,        right,      -right,
                                         up + right, up - right, right - up, -right - up};
    for (std::size_t i = inside ? 0 : 1; i < offsets.size(); ++i) {
        label.anchor = rect.center() + offsets[i];
        if (space.claim(badgeRect(label))) {
            context.scene.badge(label, fill, pen);
            return true;
        }
    }
    return false;
}

void addShapeLabels(const PictureContext& context, const std::vector<PlacedShape>& shapes, LabelSpace& space) {
    const Picture& picture = context.picture;
    const Theme& theme = context.theme;
    if (picture.numbered)
        return addShapeNumbers(context);
    if (context.showsPrices()) {
        const LpWords words(context.lp()); // A price goes beside a shape that would vanish under it.
        for (const PlacedShape& shape : shapes)
            if (const double price = context.lp().prices[shape.id]; price > 0)
                addBeside(context, space, shape.rect, priceLabel({}, words.price(price), theme),
                          shape.rect.width() + shape.rect.height() > theme.px(64), theme.paper,
                          {theme.optimum, theme.px(1.5)});
    }
    for (const PlacedShape& shape : shapes) { // Shapes that coincide would look like one.
        const auto same = [&](const PlacedShape& another) {
            return another.rect == shape.rect &&
                   picture.drawing->shapes[another.id].box == picture.drawing->shapes[shape.id].box;
        };
        const auto count =
            picture.overlays.labels && shapes.size() <= few ? std::count_if(shapes.begin(), shapes.end(), same) : 0;
        if (count > 1 && std::find_if(shapes.begin(), shapes.end(), same)->id == shape.id)
            addBeside(context, space, shape.rect, {{}, u'×' + QString::number(count), theme.softText(13)}, false,
                      faded(theme.paper, 0.8));
    }
    for (const PlacedShape& shape : shapes) {
        const QString& label = picture.drawing->shapes[shape.id].label;
        if (!picture.overlays.labels || label.isEmpty())
            continue;
        const TextStyle style{theme.px(14), theme.ink, Align::Centre, false, TextForm::Verbatim};
        const Text text{{}, elided(label, style, theme.px(320)), style};
        const QSizeF size = badgeRect(text).size();
        addBeside(context, space, shape.rect, text,
                  size.width() < shape.rect.width() && size.height() < shape.rect.height(), faded(theme.paper, 0.8));
    }
}

/// Segments that overlap or touch on one line lie side by side about it. Returns how far each is moved.
std::vector<QPointF> offsetsOf(const std::vector<PlacedShape>& shapes, double pitch) {
    std::vector<QPointF> offsets(shapes.size());
    std::map<std::pair<Axis, double>, std::vector<std::size_t>> onLine;
    for (std::size_t i = 0; i < shapes.size() && shapes.size() <= few; ++i)
        if (const QRectF& rect = shapes[i].rect; (rect.width() == 0) != (rect.height() == 0))
            onLine[rect.width() == 0 ? std::pair(Axis::Y, rect.left()) : std::pair(Axis::X, rect.top())].push_back(i);
    for (const auto& [line, members] : onLine) {
        const Axis along = line.first;
        std::vector<Range> spans;
        for (const std::size_t i : members)
            spans.push_back(
                {coordinate(shapes[i].rect.topLeft(), along), coordinate(shapes[i].rect.bottomRight(), along)});
        const Lanes lanes = assignLanes(spans, 0.5);
        for (std::size_t i = 0; i < members.size(); ++i) {
            const auto meets = [&](Range span) {
                return span.low <= spans[i].high + 0.5 && spans[i].low <= span.high + 0.5;
            };
            if (std::ranges::count_if(spans, meets) > 1)
                offsets[members[i]] = orientedPoint(
                    along, 0, pitch * std::min(1.0, 3.0 / lanes.count) * (lanes.of[i] - (lanes.count - 1) / 2.0));
        }
    }
    return offsets;
}

/// Returns whether some segments lie side by side.
bool addMarks(const PictureContext& context, const std::vector<PlacedShape>& shapes, const PerShape<ShapeLook>& looks) {
    const double weight = shapes.size() > 300 ? 0.35 : shapes.size() > 60 ? 0.55 : 1;
    const std::vector<QPointF> offsets = offsetsOf(shapes, context.theme.px(8 * weight));
    std::vector<ShapeMark> marks;
    for (const ShapeLook look : backToFront)
        for (std::size_t i = 0; i < shapes.size(); ++i)
            if (looks[shapes[i].id] == look)
                marks.push_back(
                    {shapes[i].rect.translated(offsets[i]), look, netsOf(context, shapes[i].id), weight, shapes[i].id});
    addShapeMarks(context.scene, marks, context.theme);
    return std::ranges::any_of(offsets, [](QPointF offset) { return !offset.isNull(); });
}

} // namespace

void addForcingMark(Scene& scene, QPointF at, const QColor& hue, const Theme& theme) {
    scene.diamond(at, theme.px(9), theme.paper, {hue, theme.px(3)});
}

Text priceLabel(QPointF at, const QString& price, const Theme& theme) {
    return {at, price, {theme.px(15), theme.optimum, Align::Centre, true}};
}

ShapeDetail addShapes(const PictureContext& context) {
    const Picture& picture = context.picture;
    const Theme& theme = context.theme;
    const std::vector<PlacedShape> shapes = shapesInView(context);
    ShapeDetail detail = detailFor(context, shapes);
    const PerShape<ShapeLook> looks = looksOf(context);

    addGlow(context, shapes);
    if (detail.tints)
        detail.sideBySide = addMarks(context, shapes, looks);
    else
        addCrowds(context, shapes, looks);

    LabelSpace space(context.layout.plot);
    if (context.current() && picture.overlays.taken && detail.forcingMarks)
        addForcingMarks(context, space);
    if (context.current() && picture.reveal.focusShape) {
        const ShapeId id = *picture.reveal.focusShape;
        const Text tag{{}, QString("shape %1").arg(id.index + 1), theme.text(14, Align::Centre, true)};
        addBeside(context, space, context.viewport.toPixels(picture.drawing->shapes[id].box), tag, false,
                  theme.highlight);
    }
    if (shapes.size() <= mostLabelled)
        addShapeLabels(context, shapes, space);
    return detail;
}

} // namespace stablab
