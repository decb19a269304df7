#include "app/figures/drawing/layers.h"
#include "app/figures/scene/plot.h"
#include "app/files/phrases.h"

#include <algorithm>

namespace stablab {
namespace {

/// Above the plot or to its right, at the lines' far ends: why a line is taken, then the given lines' weights, and in
/// what room is left the axis's numbers.
class Gutter {
public:
    Gutter(const PictureContext& context, Axis axis)
        : context_(context), theme_(context.theme), axis_(axis), space_(area()) {
        for (const DrawnLine& line : context.picture.drawing->lines)
            if (line.axis == axis && given_.size() <= mostLabels && context.viewport.shows(axis, pixelOf(line.at)))
                given_.push_back(&line);
        if (given_.size() > mostLabels || !context.picture.overlays.candidates)
            given_.clear();
        std::sort(given_.begin(), given_.end(), [](const DrawnLine* a, const DrawnLine* b) {
            return std::tie(a->at, a->weight) < std::tie(b->at, b->weight);
        });
        given_.erase(std::unique(given_.begin(), given_.end(),
                                 [](const DrawnLine* a, const DrawnLine* b) { return a->at == b->at; }),
                     given_.end());
        std::stable_partition(given_.begin(), given_.end(), [](const DrawnLine* line) { return line->weight != 1; });
        tight_ = axis == Axis::X && static_cast<double>(given_.size()) * theme_.px(70) > context.layout.plot.width();
    }

    void draw() {
        if (context_.solved() && context_.picture.overlays.taken &&
            context_.rounding().lines[axis_].size() <= mostLabels)
            reasons();
        for (const DrawnLine* line : given_)
            addWeight(*line);
        if (!tight_)
            numbers();
    }

private:
    static constexpr std::size_t mostLabels = 120;

    QRectF area() const {
        const QRectF& plot = context_.layout.plot;
        if (axis_ == Axis::X)
            return {QPointF(plot.left() + theme_.px(2), context_.layout.frame.top()),
                    plot.topRight() + QPointF(theme_.px(20), 0)};
        return {plot.topRight() - QPointF(0, theme_.px(2)), QSizeF(theme_.px(58), plot.height() + theme_.px(2))};
    }

    double pixelOf(const Rational& at) const { return context_.viewport.toPixel(axis_, at.toDouble()); }

    QString weightText(const Rational& weight) const {
        const QString exact = exactly(weight);
        return (tight_ ? "" : "w=") + (exact.size() <= 4 ? exact : QString::number(weight.toDouble(), 'g', 2));
    }

    Text labelAt(double pixel, const QString& text, TextStyle style) const {
        style.align = axis_ == Axis::X ? Align::Centre : Align::Left;
        while (axis_ == Axis::Y && style.size > theme_.type(8) && textWidth(text, style) > theme_.px(44))
            style.size -= 1;
        return {orientedPoint(axis_, pixel, context_.layout.farEdge[axis_] + theme_.px(axis_ == Axis::X ? -13 : 7)),
                text, style};
    }

    void addWeight(const DrawnLine& line) {
        if (std::find(tagged_.begin(), tagged_.end(), line.at) != tagged_.end())
            return;
        const Text label = labelAt(pixelOf(line.at), weightText(line.weight), {theme_.type(13), theme_.hue[axis_]});
        const QRectF room = textRect(label).adjusted(-theme_.px(3), 0, theme_.px(3), 0);
        if (const auto shift = space_.claimNear(room, axis_ == Axis::X ? Qt::Horizontal : Qt::Vertical))
            context_.scene.text(label.anchor + *shift, label.text, label.style);
    }

    void addIfRoom(const Text& label, double apart) {
        if (space_.claim(textRect(label).adjusted(-theme_.px(apart), 0, theme_.px(apart), 0)))
            context_.scene.text(label.anchor, label.text, label.style);
    }

    void reasons() {
        const QColor hue = context_.hue(axis_);
        for (const LineId id : context_.visibleLines(axis_)) {
            const Reason reason = context_.reasonShown({axis_, id});
            if (reason != Reason::Threshold && (reason != Reason::Net || context_.ignoresNet(axis_)))
                continue;
            const bool solid = reason == Reason::Threshold;
            const QString why = solid ? QStringLiteral("≥ ") + tauName(axis_) : "net";
            const QString text =
                context_.incidence().continuous ? why : weightText(context_.incidence().lines[axis_][id].weight);
            const Text label = labelAt(context_.pixelOf({axis_, id}), text,
                                       {.size = theme_.px(14), .color = solid ? theme_.paper : hue, .bold = true});
            if (!space_.claim(badgeRect(label)))
                continue;
            context_.scene.badge(label, solid ? hue : theme_.paper, {hue, theme_.px(1.5)});
            tagged_.push_back(context_.incidence().lines[axis_][id].at);
        }
    }

    void numbers() {
        const QRectF region = context_.viewport.region();
        const QRectF& plot = context_.layout.plot;
        const double room = axis_ == Axis::X ? plot.width() / theme_.px(70) : plot.height() / theme_.px(40);
        for (const double tick :
             ticksOf({coordinate(region.topLeft(), axis_), coordinate(region.bottomRight(), axis_)}, room))
            addIfRoom(labelAt(context_.viewport.toPixel(axis_, tick), tickText(tick),
                              theme_.backRow ? theme_.text(16) : theme_.softText(12)),
                      axis_ == Axis::X && !given_.empty() ? 16 : 3);
    }

    const PictureContext& context_;
    const Theme& theme_;
    Axis axis_;
    LabelSpace space_;
    /// The cheapest at each place in view. Those of unusual weight come first, so they get room first.
    std::vector<const DrawnLine*> given_;
    /// The places of taken lines, whose tags already give their weights.
    std::vector<Rational> tagged_;
    /// The weights need the whole gutter, so they are bare numbers, and there are no others to mistake for them.
    bool tight_ = false;
};

} // namespace

void addGutter(const PictureContext& context, Axis axis) {
    Gutter(context, axis).draw();
}

} // namespace stablab
