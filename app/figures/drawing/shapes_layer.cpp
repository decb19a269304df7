#include "app/figures/drawing/layers.h"
#include "app/figures/scene/lanes.h"
#include "app/files/phrases.h"

#include <algorithm>
#include <map>

namespace stablab {
namespace {

/// Levels of detail: as the number of visible shapes passes each limit, first the small marks are dropped, then the
/// labels, and then everything but hairline outlines.
constexpr std::size_t few = mostShapesUncrowded;
constexpr std::size_t mostLabelled = 400;
constexpr std::size_t mostDetailed = 800;

constexpr std::array backToFront{ShapeLook::Stabbed, ShapeLook::Settled, ShapeLook::Open, ShapeLook::Missed};

bool isInGroup(const PictureContext& context, Axis axis, ShapeId shape) {
    return std::ranges::binary_search(context.rounding().plan[axis].netShapes, shape);
}

/// Before the result, a net's line counts only for the shapes of that net, since each net ignores the other's lines.
PerShape<ShapeLook> looksOf(const PictureContext& context) {
    const Picture& picture = context.picture;
    const bool judged = context.current() && picture.overlays.states;
    PerShape<ShapeLook> looks(picture.drawing->shapes.size(), ShapeLook::Open);
    if (picture.attempt != nullptr) {
        std::ranges::fill(looks, ShapeLook::Stabbed);
        for (const ShapeId shape : picture.attempt->open)
            looks[shape] = ShapeLook::Open;
    } else if (picture.reveal.finished) {
        std::ranges::fill(looks, ShapeLook::Settled);
        for (const ShapeId shape : judged ? context.rounding().missed : std::vector<ShapeId>())
            looks[shape] = ShapeLook::Missed;
    } else if (judged && picture.reveal.rules && picture.reveal.states) {
        for (const Axis axis : axes)
            for (const Reason reason : {Reason::Threshold, Reason::Net}) {
                std::vector<LineId> shown;
                for (const LineId line : context.incidence().lines[axis].ids())
                    if (context.reasonShown({axis, line}) == reason)
                        shown.push_back(line);
                const PerShape<int> counts = context.incidence().stabCounts(axis, shown);
                for (const ShapeId shape : counts.ids())
                    if (counts[shape] > 0 && (reason == Reason::Threshold || isInGroup(context, axis, shape)))
                        looks[shape] = ShapeLook::Stabbed;
            }
        // A shape in both groups stays open until this ε-net stabs it too.
        if (const std::optional<Axis> axis = picture.reveal.viewpoint)
            for (const ShapeId shape : context.rounding().plan[*axis].netShapes) {
                const std::vector<NetStep>& steps = context.rounding().nets[*axis].steps;
                const auto first =
                    std::ranges::lower_bound(steps, context.incidence().spans[shape][*axis].first, {}, &NetStep::line);
                if (first - steps.begin() >= picture.reveal.netLines[*axis])
                    looks[shape] = ShapeLook::Open;
            }
    }
    if (context.current())
        for (const ShapeId shape : context.incidence().unstabbable)
            looks[shape] = ShapeLook::Missed;
    return looks;
}

/// Returns the ε-nets that a shape is coloured for. Only methods that sort shapes into groups colour them; otherwise a
/// segment's direction already shows which ε-net it needs.
PerAxis<bool> groupsOf(const PictureContext& context, ShapeId shape) {
    const Picture& picture = context.picture;
    PerAxis<bool> inGroup;
    if (context.current() && picture.reveal.sorted && picture.overlays.states &&
        context.rounding().method->sortsShapes())
        for (const Axis axis : axes)
            inGroup[axis] = (!picture.alone || picture.reveal.viewpoint == axis) && isInGroup(context, axis, shape);
    return inGroup;
}

/// How many shapes cover a point of the plot on average. Their fills add up, and soon hide the lines.
double layersDeep(const std::vector<PlacedShape>& shapes, const QRectF& plot) {
    double area = 0;
    for (const PlacedShape& shape : shapes)
        area += shape.rect.width() * shape.rect.height();
    return area / (plot.width() * plot.height());
}

bool areDetailed(const std::vector<PlacedShape>& shapes, const QRectF& plot) {
    return shapes.size() <= few || (shapes.size() <= mostDetailed && layersDeep(shapes, plot) <= 3);
}

std::vector<QRectF> rectsOf(const std::vector<PlacedShape>& shapes) {
    std::vector<QRectF> rects;
    std::ranges::transform(shapes, std::back_inserter(rects), &PlacedShape::rect);
    return rects;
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

void addRings(const PictureContext& context, const std::vector<ShapeMark>& marks) {
    const Hover focus = context.focus();
    const Reveal& reveal = context.picture.reveal;
    const auto isRinged = [&](ShapeId shape) {
        if (focus.line && !focus.shape)
            return context.incidence().stabs(*focus.line, shape);
        return focus.shape == shape ||
               (reveal.ringsForcing && focus.shape == reveal.focusShape &&
                std::ranges::count(context.rounding().nets[*reveal.viewpoint].steps, shape, &NetStep::forcedBy) > 0);
    };
    std::size_t rings = 0;
    if (focus.shape || focus.line)
        for (const ShapeMark& mark : marks)
            if (isRinged(*mark.id) && ++rings <= few)
                context.scene.keyed({"ring"}, [&] { addRing(context.scene, mark, context.theme); });
}

/// Returns a point of the line within the shape: its middle, or else a point that no smaller shape covers.
QPointF stabPointOf(const ShapeMark& mark, Axis axis, double pixel, const std::vector<ShapeMark>& all,
                    const Theme& theme) {
    const auto pointAt = [&](double share) {
        return orientedPoint(axis, pixel,
                             std::lerp(coordinate(mark.rect.topLeft(), other(axis)),
                                       coordinate(mark.rect.bottomRight(), other(axis)), share));
    };
    const auto areaOf = [](const ShapeMark& one) { return std::round(one.rect.width() * one.rect.height() / 16); };
    for (const double share : {0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9})
        if (std::ranges::none_of(all, [&](const ShapeMark& another) {
                return areaOf(another) < areaOf(mark) &&
                       grownBy(another.outline(theme), theme.px(5)).contains(pointAt(share));
            }))
            return pointAt(share);
    return pointAt(0.5);
}

/// A dot where the first line to stab a shape crosses it. A shape in a group has its dot on that group's line.
void addStabDots(const PictureContext& context, const std::vector<ShapeMark>& marks, LabelSpace& space) {
    const std::vector<LineRef> lines = context.takenLines();
    for (const ShapeMark& mark : marks) {
        const auto stabs = [&](LineRef line) { return context.incidence().stabs(line, *mark.id); };
        auto line = std::ranges::find_if(lines, [&](LineRef one) {
            return stabs(one) &&
                   (context.reasonShown(one) == Reason::Threshold || isInGroup(context, one.axis, *mark.id));
        });
        if (line == lines.end())
            line = std::ranges::find_if(lines, stabs);
        if (line == lines.end() || mark.look == ShapeLook::Open || mark.look == ShapeLook::Missed)
            continue;
        const QPointF at = stabPointOf(mark, line->axis, context.pixelOf(*line), marks, context.theme);
        if (!context.layout.plot.contains(at))
            continue;
        const double radius = std::clamp(mark.radius - 1.5, 3.5, 5.0);
        context.scene.keyed(
            {"dot", mark.id->index},
            [&] { addStabDot(context.scene, at, context.theme.hue[line->axis], radius, context.theme); }, at);
        space.claim(grownBy({at, at}, context.theme.px(radius)));
    }
}

/// Tries the middle of the shape if `inside`, and then its sides and corners. Returns whether one had room.
bool addBeside(const PictureContext& context, LabelSpace& space, const QRectF& rect, Text label, bool inside,
               const QColor& fill, const Pen& pen = {}) {
    label.style.align = Align::Centre;
    const QSizeF size = badgeRect(label).size();
    const double gap = context.theme.px(inside ? 9 : 11);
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
    if (context.current() && picture.reveal.names) {
        const LpWords words(context.lp());
        for (const PlacedShape& shape : shapes) {
            // A figure is too small for the prices beside the names.
            const double price = picture.rowNames && picture.covered ? context.lp().prices[shape.id] : 0;
            const Text name{{},
                            rowName(shape.id) + (price > 0 ? ": p = " + words.price(price) : QString()),
                            {theme.labelSize(), price > 0 ? theme.optimum : theme.ink, Align::Centre, true}};
            if (context.focus().shape == shape.id || shapes.size() <= (picture.rowNames ? few : 8))
                addBeside(context, space, grownBy(shape.rect, theme.px(3)), name, !shape.rect.isEmpty(),
                          price > 0 ? theme.optimumTint : theme.paper);
        }
    }
    if (context.showsPrices() && !picture.rowNames) {
        const LpWords words(context.lp()); // A small shape's dual value goes beside it, so as not to hide it.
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

/// Collinear segments that overlap or touch are drawn side by side. Returns the offset of each such segment.
std::vector<std::optional<QPointF>> offsetsOf(const std::vector<PlacedShape>& shapes, double pitch) {
    std::vector<std::optional<QPointF>> offsets(shapes.size());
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

/// How far a capsule may reach past each end of its segment, and still stay clear of the next line that misses it,
/// and of the next shape in its way. Shapes that seem to touch would seem to need only one line.
std::array<double, 2> overhangOf(const PictureContext& context, const PlacedShape& shape,
                                 const std::vector<PlacedShape>& all) {
    const Axis axis = shape.rect.width() > 0 ? Axis::X : Axis::Y;
    const Interval& extent = context.picture.drawing->shapes[shape.id].box[axis];
    std::array<double, 2> room{1e9, 1e9};
    const auto keepClearOf = [&](const Rational& at) {
        const double pixel = context.viewport.toPixel(axis, at.toDouble());
        const bool before = (at < extent.low) == (axis == Axis::X);
        const double gap = std::abs(pixel - coordinate(before ? shape.rect.topLeft() : shape.rect.bottomRight(), axis));
        if (at < extent.low || at > extent.high)
            room[before ? 0 : 1] = std::min(room[before ? 0 : 1], std::max(0.0, gap - context.theme.px(5)));
    };
    if (context.solved()) {
        const PerLine<Line>& lines = context.incidence().lines[axis];
        if (const auto first = std::ranges::lower_bound(lines, extent.low, {}, &Line::at); first != lines.begin())
            keepClearOf((first - 1)->at);
        if (const auto end = std::ranges::upper_bound(lines, extent.high, {}, &Line::at); end != lines.end())
            keepClearOf(end->at);
    }
    if (context.picture.attempt != nullptr)
        std::ranges::for_each(context.picture.attempt->lines[axis], keepClearOf);
    const auto gapBetween = [](Axis along, const QRectF& first, const QRectF& second) {
        return coordinate(second.topLeft(), along) - coordinate(first.bottomRight(), along);
    };
    for (const PlacedShape& next : all) {
        if (gapBetween(other(axis), shape.rect, next.rect) > 0 || gapBetween(other(axis), next.rect, shape.rect) > 0)
            continue;
        const std::array gaps{gapBetween(axis, next.rect, shape.rect), gapBetween(axis, shape.rect, next.rect)};
        for (const int end : {0, 1})
            if (gaps[end] > 1e-6)
                room[end] = std::min(room[end], std::max(0.0, gaps[end] - context.theme.px(10)) / 2);
    }
    return room;
}

/// Capsules are thinner where each shape has less room.
std::vector<ShapeMark> marksOf(const PictureContext& context, const std::vector<PlacedShape>& shapes,
                               const PerShape<ShapeLook>& looks) {
    const QRectF& plot = context.layout.plot;
    const double room = std::sqrt(plot.width() * plot.height() / static_cast<double>(shapes.size() + 1));
    const double radius = shapes.size() <= few ? std::clamp(room / context.theme.px(19), 1.5, 6.5)
                                               : std::clamp(room / context.theme.px(14), 1.5, 3.0);
    const double sharedRadius = std::min(radius, 3.5);
    const std::vector<std::optional<QPointF>> offsets = offsetsOf(shapes, context.theme.px(2 * sharedRadius + 2));
    std::vector<ShapeMark> marks;
    for (const ShapeLook look : backToFront)
        for (std::size_t i = 0; i < shapes.size(); ++i) {
            if (looks[shapes[i].id] != look)
                continue;
            ShapeMark& mark = marks.emplace_back(ShapeMark{shapes[i].rect.translated(offsets[i].value_or(QPointF())),
                                                           look, groupsOf(context, shapes[i].id),
                                                           offsets[i] ? sharedRadius : radius, shapes[i].id});
            if (mark.isCapsule())
                mark.overhang = shapes.size() <= few ? overhangOf(context, shapes[i], shapes) : std::array{1.0, 1.0};
        }
    return marks;
}

} // namespace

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

bool showsDenseBoxInBothGroups(const PictureContext& context) {
    if (context.picture.drawing->shapes.size() > mostDetailed)
        return false;
    const std::vector<PlacedShape> shapes = shapesInView(context);
    const auto isInBoth = [&](const PlacedShape& shape) {
        const PerAxis<bool> in = groupsOf(context, shape.id);
        return in.x && in.y && !shape.rect.isEmpty();
    };
    return shapes.size() > few && areDetailed(shapes, context.layout.plot) && std::ranges::any_of(shapes, isInBoth);
}

Text priceLabel(QPointF at, const QString& price, const Theme& theme) {
    return {at, price, {theme.labelSize(), theme.optimum, Align::Centre, true}};
}

void addShapes(const PictureContext& context, const std::function<void()>& inFront) {
    constexpr std::size_t mostDotted = 60;
    const std::vector<PlacedShape> shapes = shapesInView(context);
    const PerShape<ShapeLook> looks = looksOf(context);
    std::vector<ShapeMark> marks;
    if (areDetailed(shapes, context.layout.plot)) {
        marks = marksOf(context, shapes, looks);
        addShapeMarks(context.scene, marks, context.theme);
    } else {
        addCrowds(context, shapes, looks);
        if (const Hover focus = context.focus(); focus.shape || focus.line)
            for (const PlacedShape& shape : shapes)
                marks.push_back({.rect = shape.rect, .radius = 0, .id = shape.id});
    }
    addRings(context, marks);
    inFront();

    LabelSpace space(context.layout.plot);
    if (context.current() && context.picture.overlays.states && context.picture.attempt == nullptr &&
        shapes.size() <= mostDotted && !arePiled(rectsOf(shapes))) // In a pile, nobody could tell whose dot is whose.
        addStabDots(context, marks, space);
    if (shapes.size() <= mostLabelled)
        addShapeLabels(context, shapes, space);
}

} // namespace stablab
