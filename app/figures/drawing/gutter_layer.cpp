#include "app/figures/drawing/layers.h"
#include "app/figures/scene/plot.h"
#include "app/figures/scene/spreading.h"
#include "app/files/phrases.h"

#include <algorithm>

namespace stablab {
namespace {

/// The band of labels above the plot or to its right. It numbers the taken lines, gives the weights of the given lines,
/// and shows axis coordinates in the space that is left.
class Gutter {
public:
    Gutter(const PictureContext& context, Axis axis, LabelSpace& space)
        : context_(context), theme_(context.theme), axis_(axis), space_(space),
          weighted_(std::ranges::any_of(context.picture.drawing->lines,
                                        [](const DrawnLine& line) { return line.weight != 1; })) {
        for (const DrawnLine& line : context.picture.drawing->lines)
            if (line.axis == axis && given_.size() <= mostLabels && context.viewport.shows(axis, pixelOf(line.at)))
                given_.push_back(&line);
        if (given_.size() > mostLabels || !context.picture.overlays.candidates || !weighted_)
            given_.clear();
        std::sort(given_.begin(), given_.end(), [](const DrawnLine* a, const DrawnLine* b) {
            return std::tie(a->at, a->weight) < std::tie(b->at, b->weight);
        });
        given_.erase(std::unique(given_.begin(), given_.end(),
                                 [](const DrawnLine* a, const DrawnLine* b) { return a->at == b->at; }),
                     given_.end());
        std::stable_partition(given_.begin(), given_.end(), [](const DrawnLine* line) { return line->weight != 1; });
        tight_ = axis == Axis::X && static_cast<double>(given_.size()) * theme_.px(52) > context.layout.plot.width();
        headed_ = weighted_ && context.picture.overlays.candidates && !context.picture.coordinates &&
                  !context.picture.numbered && !theme_.backRow &&
                  context.picture.drawing->lines.size() <= mostLabels / 3 &&
                  context.holdsAllShapes(
                      context.layout.plot.adjusted(theme_.px(stripWidth + 8), 0, 0, -theme_.px(stripHeight + 8)));
    }

    void draw() {
        if (headed_)
            addWeightsInPlot();
        if (context_.solved() && context_.picture.reveal.names)
            return addNames();
        if (context_.solved() && tagsLines())
            addTags();
        if (headed_)
            return;
        if (context_.solved() || !context_.picture.numbered || !addAllWeights())
            for (const DrawnLine* line : given_)
                addWeight(*line);
        // A stray coordinate among the tags of a small figure would be taken for one of them.
        if (!tight_ && context_.picture.coordinates && (tagged_.empty() || !context_.layout.isNarrow(theme_)))
            addCoordinates();
    }

private:
    static constexpr std::size_t mostLabels = 120;
    /// The depths of the two strips of weights.
    static constexpr double stripWidth = 46;
    static constexpr double stripHeight = 24;

    /// Weights are shown whenever they fit. The order of taking is of no interest in a dense drawing.
    bool tagsLines() const {
        constexpr int mostShapesNumbered = 100;
        const Picture& picture = context_.picture;
        return context_.rounding().lines.x.size() + context_.rounding().lines.y.size() <= mostLabels &&
               (tagsWeights() || (picture.linesNumbered && picture.drawing->shapes.count() <= mostShapesNumbered));
    }

    bool tagsWeights() const { return weighted_ && !headed_; }
    double pixelOf(const Rational& at) const { return context_.viewport.toPixel(axis_, at.toDouble()); }

    /// A tag keeps the prefix "w=" wherever it fits, since a bare number in a tag means the order in
    /// which lines were taken.
    QString weightText(const Rational& weight, bool inTag = false) const {
        const QString exact = exactly(weight);
        return (((tight_ || headed_) && !inTag) || (axis_ == Axis::Y && (theme_.backRow || exact.size() > 3)) ? ""
                                                                                                              : "w=") +
               (exact.size() <= 4 ? exact : QString::number(weight.toDouble(), 'g', 2));
    }

    Text labelAt(double pixel, const QString& text, TextStyle style) const {
        style.align = axis_ == Axis::X ? Align::Centre : Align::Left;
        while (axis_ == Axis::Y && style.size > theme_.type(10) &&
               textWidth(text, style) > theme_.px(theme_.backRow ? 24 : 34))
            style.size -= 1;
        return {orientedPoint(axis_, pixel, context_.layout.farEdge[axis_] + theme_.px(axis_ == Axis::X ? -15 : 6)),
                text, style};
    }

    /// The weights have a strip between the drawing and the LP's values. The two strips meet at their heading.
    void addWeightsInPlot() {
        const QRectF& plot = context_.layout.plot;
        const QRectF corner(plot.left(), plot.bottom() - theme_.px(stripHeight), theme_.px(stripWidth),
                            theme_.px(stripHeight));
        context_.scene.box(axis_ == Axis::X ? QRectF(corner.topLeft(), plot.bottomRight())
                                            : QRectF(plot.topLeft(), corner.topRight()),
                           faded(theme_.edge, 0.1));
        if (axis_ == Axis::X)
            addIfRoom({corner.center(), "Weight", theme_.softText(typeSize::note, Align::Centre)}, 0);
        const std::vector<LineRef> taken = context_.takenLines();
        for (const bool first : {true, false})
            for (const DrawnLine* line : given_) {
                const bool isTaken = std::ranges::any_of(taken, [&](LineRef one) {
                    return one.axis == axis_ && context_.incidence().lines[axis_][one.id].at == line->at;
                });
                if (isTaken == first)
                    addWeightInPlot(*line, isTaken);
            }
    }

    /// A weight stands beside its line, since a 1 on a line would look like a piece of it.
    void addWeightInPlot(const DrawnLine& line, bool taken) {
        const QRectF& plot = context_.layout.plot;
        const bool level = axis_ == Axis::X;
        const Text label{
            level ? QPointF(pixelOf(line.at) + theme_.px(6), plot.bottom() - theme_.px(stripHeight / 2))
                  : QPointF(plot.left() + theme_.px(stripWidth / 2), pixelOf(line.at) - theme_.px(10)),
            weightText(line.weight),
            {theme_.labelSize(), taken ? context_.hue(axis_) : theme_.ink, level ? Align::Left : Align::Centre, taken}};
        addIfRoom(label, 3);
    }

    void addWeight(const DrawnLine& line) {
        if (std::find(tagged_.begin(), tagged_.end(), line.at) != tagged_.end())
            return;
        const Text label =
            labelAt(pixelOf(line.at), weightText(line.weight), {theme_.type(typeSize::label), theme_.hue[axis_]});
        const QRectF room = textRect(label).adjusted(-theme_.px(3), 0, theme_.px(3), 0);
        if (const auto shift = space_.claimNear(room, axis_ == Axis::X ? Qt::Horizontal : Qt::Vertical))
            context_.scene.text(label.anchor + *shift, label.text, label.style);
    }

    /// Labels every given line with its weight, as a task requires, and with "w=" so that none looks like a coordinate.
    /// The labels are spread apart, in two rows if need be. Returns false if they still do not fit.
    bool addAllWeights() {
        std::ranges::sort(given_, std::less(), [this](const DrawnLine* line) { return pixelOf(line->at); });
        const std::size_t rows = tight_ ? 2 : 1;
        const QRectF& plot = context_.layout.plot;
        const Range span{coordinate(plot.topLeft(), axis_) - theme_.px(8),
                         coordinate(plot.bottomRight(), axis_) + theme_.px(8)};
        std::vector<std::vector<Text>> labels(rows);
        std::vector<std::vector<Range>> places(rows);
        double needed = 0;
        for (std::size_t index = 0; index < given_.size(); ++index) {
            const double pixel = pixelOf(given_[index]->at);
            Text label = labelAt(pixel, "w=" + weightText(given_[index]->weight).remove("w="),
                                 {theme_.type(13), theme_.hue[axis_]});
            label.anchor.ry() -= static_cast<double>(index % rows) * 1.15 * label.style.size;
            const double half = axis_ == Axis::X ? textRect(label).width() / 2 + theme_.px(3) : 0.55 * label.style.size;
            labels[index % rows].push_back(label);
            places[index % rows].push_back({pixel - half, pixel + half});
            needed += 2 * half;
        }
        if (needed > static_cast<double>(rows) * span.size())
            return false;
        for (std::size_t row = 0; row < rows; ++row) {
            const std::vector<double> shifts = spreadApart(places[row], span);
            for (std::size_t index = 0; index < shifts.size(); ++index) {
                Text& label = labels[row][index];
                const QPointF end =
                    orientedPoint(axis_, coordinate(label.anchor, axis_), context_.layout.farEdge[axis_]);
                label.anchor += orientedPoint(axis_, shifts[index], 0);
                space_.claim(textRect(label));
                context_.scene.line(
                    end, axis_ == Axis::X ? QPointF(label.anchor.x(), textRect(label).bottom()) : label.anchor,
                    {faded(theme_.hue[axis_], 0.35), theme_.px(1)});
                context_.scene.text(label.anchor, label.text, label.style);
            }
        }
        return true;
    }

    void addIfRoom(const Text& label, double apart) {
        if (space_.claim(textRect(label).adjusted(-theme_.px(apart), 0, theme_.px(apart), 0)))
            context_.scene.text(label.anchor, label.text, label.style);
    }

    /// Draws a tag at the end of each taken line: filled if a threshold took the line, and hollow if an ε-net did. The
    /// tag shows the line's place in the order of taking or, where the weights have no row of their own, its weight.
    void addTags() {
        const QColor hue = context_.hue(axis_);
        const double radius = theme_.labelSize() * (theme_.backRow || theme_.smallestType > 0 ? 0.72 : 0.85);
        const std::vector<LineRef> lines = context_.takenLines();
        std::vector<std::pair<LineRef, Text>> tags;
        std::vector<Range> places;
        double needed = 0;
        for (std::size_t i = 0; i < lines.size(); ++i) {
            const double pixel = context_.pixelOf(lines[i]);
            if (lines[i].axis != axis_ || !context_.viewport.shows(axis_, pixel))
                continue;
            const Line& line = context_.incidence().lines[axis_][lines[i].id];
            const bool solid = context_.reasonShown(lines[i]) == Reason::Threshold;
            const TextStyle style{theme_.labelSize(), solid ? theme_.paper : hue, Align::Centre, true};
            Text tag = tagsWeights() ? labelAt(pixel, weightText(line.weight, true), style)
                                     : Text{{}, QString::number(i + 1), style};
            tag.style.align = Align::Centre;
            const double half = theme_.px(2) + (axis_ == Axis::X ? halfWidthOf(tag, radius) : radius);
            tags.emplace_back(lines[i], tag);
            places.push_back({pixel - half, pixel + half});
            needed += 2 * half;
        }
        const QRectF& plot = context_.layout.plot;
        const Range span{coordinate(plot.topLeft(), axis_) + (axis_ == Axis::X ? theme_.px(4) : 0),
                         coordinate(plot.bottomRight(), axis_)};
        if (needed > 0.85 * span.size())
            return;
        const std::vector<double> shifts = spreadApart(places, span);
        for (std::size_t i = 0; i < tags.size(); ++i) {
            auto& [line, tag] = tags[i];
            const double half = halfWidthOf(tag, radius);
            const double outward = axis_ == Axis::X ? -radius - theme_.px(theme_.backRow ? 3 : 6)
                                                    : half + theme_.px(tagsWeights() ? 1 : 4);
            const QPointF end = orientedPoint(axis_, context_.pixelOf(line), context_.layout.farEdge[axis_]);
            tag.anchor = end + orientedPoint(axis_, shifts[i], outward);
            const QRectF plate = QRectF(tag.anchor, tag.anchor).adjusted(-half, -radius, half, radius);
            if (!space_.claim(plate))
                continue;
            const bool solid = context_.reasonShown(line) == Reason::Threshold;
            context_.scene.line(end, tag.anchor, takenPen(hue, Reason::Threshold, theme_));
            context_.scene.box(plate, solid ? hue : theme_.paper, {hue, theme_.px(1.5)}, radius);
            context_.scene.text(tag.anchor, tag.text, tag.style);
            tagged_.push_back(context_.incidence().lines[axis_][line.id].at);
        }
    }

    /// Labels the lines with their variable names: first the lines in focus, then as many others as fit.
    void addNames() {
        const Hover focus = context_.focus();
        const LineRange visible = context_.visibleLines(axis_);
        for (const bool meant : {true, false})
            for (const LineId id : visible) {
                const LineRef line{axis_, id};
                if (meant != (focus.line == line || (focus.shape && context_.incidence().stabs(line, *focus.shape))) ||
                    (!meant && visible.size() > static_cast<int>(mostLabels)))
                    continue;
                addIfRoom(labelAt(context_.pixelOf(line), variableName(line),
                                  {theme_.labelSize(), context_.hue(axis_), Align::Left, meant}),
                          2);
            }
    }

    double halfWidthOf(const Text& tag, double radius) const {
        return std::max(radius, textRect(tag).width() / 2 + theme_.px(tagsWeights() ? 5 : 3));
    }

    void addCoordinates() {
        const QRectF region = context_.viewport.region();
        const QRectF& plot = context_.layout.plot;
        const double room = axis_ == Axis::X ? plot.width() / theme_.px(70) : plot.height() / theme_.px(40);
        const std::vector<double> ticks =
            ticksOf({coordinate(region.topLeft(), axis_), coordinate(region.bottomRight(), axis_)}, room);
        // Far from the origin the coordinates are too long for the gutter. They are then shown as offsets from a base,
        // which is printed once.
        const bool far =
            ticks.size() > 1 && tickText(ticks[1]).size() > 5 && std::abs(ticks[0]) > 20 * (ticks.back() - ticks[0]);
        const double base = far ? ticks.front() : 0;
        const Text origin{axis_ == Axis::X ? plot.topLeft() + theme_.scale * QPointF(2, -32)
                                           : plot.topRight() + theme_.scale * QPointF(28, -32),
                          QString("%1 from %2").arg(axisName(axis_), tickText(base)),
                          theme_.softText(typeSize::note, axis_ == Axis::X ? Align::Left : Align::Right)};
        if (far && !space_.claim(textRect(origin)))
            return;
        if (far)
            context_.scene.text(origin.anchor, origin.text, origin.style);
        const double spacing = ticks.size() > 1 ? QString::number(ticks[1] - ticks[0], 'g', 1).toDouble() : 1;
        for (const double tick : ticks)
            addIfRoom(labelAt(context_.viewport.toPixel(axis_, tick),
                              far ? '+' + tickText(std::round((tick - base) / spacing) * spacing) : tickText(tick),
                              theme_.backRow ? theme_.text(16) : theme_.softText(12)),
                      axis_ == Axis::X && !given_.empty() ? 16 : 3);
    }

    const PictureContext& context_;
    const Theme& theme_;
    Axis axis_;
    LabelSpace& space_;
    bool weighted_;
    /// The cheapest given line at each visible position. Weights other than 1 come first, so they are labelled first.
    std::vector<const DrawnLine*> given_;
    /// The places of taken lines, whose tags already give their weights.
    std::vector<Rational> tagged_;
    /// True if the weights need the whole gutter. They are then bare numbers, and the coordinates are omitted.
    bool tight_ = false;
    /// True if the weights are bare numbers under one heading. That needs room in the plot, and no coordinates.
    bool headed_ = false;
};

} // namespace

void addGutter(const PictureContext& context, Axis axis, LabelSpace& space) {
    Gutter(context, axis, space).draw();
}

} // namespace stablab
