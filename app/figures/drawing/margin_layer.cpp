#include "app/figures/drawing/layers.h"
#include "app/figures/scene/lanes.h"
#include "app/figures/scene/spreading.h"
#include "app/files/phrases.h"

#include <algorithm>

namespace stablab {
namespace {

/// The margin of one axis: LP values as bars, the threshold as a rule across them, and the shapes' projections.
class Margin {
public:
    Margin(const PictureContext& context, Axis axis)
        : context_(context), axis_(axis), scene_(context.scene), theme_(context.theme), layout_(context.layout),
          reveal_(context.picture.reveal), hue_(context.hue(axis)), from_(coordinate(layout_.plot.topLeft(), axis)),
          to_(coordinate(layout_.plot.bottomRight(), axis)) {}

    void draw() {
        if (!context_.solved() || context_.picture.drawing->shapes.empty() ||
            (!context_.showsValues() && !reveal_.lanes))
            return;
        scene_.box({orientedPoint(axis_, from_, layout_.nearEdge[axis_]), at(to_, 0)}, theme_.panel);
        if (reveal_.lanes) {
            if (context_.current())
                lanes();
            return;
        }
        const Rounding& rounding = context_.rounding();
        const Freedom freedom = rounding.method->freedom(context_.incidence().kind);
        const bool ruled = reveal_.rules && (uses(freedom, axis_) || freedom == Freedom::None);
        const bool projected = reveal_.rules && rounding.method->sortsShapes();
        const double tau = freedom == Freedom::None ? 0.5 : rounding.tau[axis_];
        if (ruled)
            scene_.box({orientedPoint(axis_, from_, layout_.nearEdge[axis_]), at(to_, tau)},
                       mixed(theme_.panel, hue_, 0.13));
        scene_.line(at(from_, 0), at(to_, 0), {theme_.softInk, theme_.px(1)});
        if (context_.picture.overlays.taken)
            takenLines(projected && !context_.ignoresNet(axis_));
        bars(projected);
        valueLabels();
        if (projected && context_.current())
            projections(tau);

        if (ruled)
            rule(tau, freedom == Freedom::None ? "1/2" : thresholdEquation(axis_, tau));
        if (axis_ == Axis::X)
            for (const int value : {0, 1})
                scene_.text(at(to_ + theme_.px(6), value), QString::number(value), theme_.softText(12));
    }

private:
    QPointF at(double along, double value) const {
        return orientedPoint(axis_, along, layout_.pixelOfValue(axis_, value));
    }

    /// The pixels that a shape's projection covers, if it is in view.
    std::optional<Range> projectionOf(ShapeId shape) const {
        const Interval& extent = context_.picture.drawing->shapes[shape].box[axis_];
        const double a = context_.viewport.toPixel(axis_, extent.low.toDouble());
        const double b = context_.viewport.toPixel(axis_, extent.high.toDouble());
        const Range pixels{std::max(from_, std::min(a, b)), std::min(to_, std::max(a, b))};
        return pixels.low <= pixels.high ? std::optional(pixels) : std::nullopt;
    }

    void projection(Range pixels, double height, const Pen& pen) {
        scene_.line(at(pixels.low, height), at(pixels.high, height), pen);
        const QPointF tick = orientedPoint(axis_, 0, pen.width / 2 + theme_.px(1.5));
        for (const double end : {pixels.low, pixels.high})
            scene_.line(at(end, height) - tick, at(end, height) + tick, {pen.color, theme_.px(2)});
    }

    /// Overlapping projections go to different lanes, so that the groups which the candidates pierce can be seen.
    void lanes() {
        constexpr std::size_t mostShown = 2000;
        std::vector<Range> spans;
        for (const ShapeId shape : context_.picture.drawing->shapes.ids())
            if (const auto pixels = projectionOf(shape); pixels && spans.size() < mostShown)
                spans.push_back(*pixels);
        const Lanes lanes = assignLanes(spans, theme_.px(4));
        const double pitch = 1.0 / std::max(4, lanes.count);
        if (const LineRange visible = context_.visibleLines(axis_); visible.size() * 4 < to_ - from_)
            for (const LineId line : visible)
                acrossMargin(context_.pixelOf({axis_, line}), 0, {hue_, theme_.px(1.5), Dash::Dotted});
        for (std::size_t i = 0; i < spans.size(); ++i)
            projection(spans[i], 1 - (lanes.of[i] + 0.2) * pitch,
                       {theme_.ink, theme_.px(std::clamp(24 * pitch, 1.0, 3.0))});
    }

    void acrossMargin(double pixel, double downTo, const Pen& pen) {
        scene_.line(orientedPoint(axis_, pixel, layout_.nearEdge[axis_]), at(pixel, downTo), pen);
    }

    void takenLines(bool projected) {
        std::vector<LineId> taken;
        for (const LineId line : context_.visibleLines(axis_))
            if (const Reason reason = context_.reasonShown({axis_, line});
                reason == Reason::Threshold || (projected && reason == Reason::Net))
                taken.push_back(line);
        if (static_cast<double>(taken.size()) * theme_.px(10) < to_ - from_)
            for (const LineId line : taken)
                acrossMargin(context_.pixelOf({axis_, line}), 0,
                             {hue_, theme_.px(projected ? 2 : 4), projected ? Dash::Dashed : Dash::Solid});
    }

    void bars(bool behindProjections) {
        struct Bar {
            double pixel;
            double value;
            bool taken;
            LineId line;
        };
        std::vector<Bar> bars; // The tallest in each pixel.
        for (const LineId line : context_.visibleLines(axis_)) {
            const double value = context_.lp().values[axis_][line];
            if (value == 0)
                continue;
            const Bar bar{context_.pixelOf({axis_, line}), value,
                          context_.reasonShown({axis_, line}) == Reason::Threshold, line};
            if (bars.empty() || std::abs(bars.back().pixel - bar.pixel) >= 1)
                bars.push_back(bar);
            else if (bar.value > bars.back().value)
                bars.back() = {bars.back().pixel, bar.value, bar.taken, line};
        }
        const double widest = std::clamp((to_ - from_) / static_cast<double>(bars.size() + 1) / 5, 0.6, theme_.px(7));
        for (std::size_t i = 0; i < bars.size(); ++i) {
            const Bar& bar = bars[i];
            double half = widest; // Narrower where it would merge with a neighbour.
            for (const std::size_t beside : {i - 1, i + 1})
                if (beside < bars.size())
                    half = std::clamp(0.36 * std::abs(bars[beside].pixel - bar.pixel), 0.6, half);
            const QRectF rect(at(bar.pixel - half, 0), at(bar.pixel + half, bar.value));
            const double strength = bar.taken ? 1 : behindProjections ? 0.35 : reveal_.takenByThreshold ? 0.35 : 0.6;
            const Pen pen = behindProjections || half < 2 ? Pen{} : Pen{hue_, theme_.px(1)};
            scene_.keyed(
                keyOf("bar", {axis_, bar.line}), [&] { scene_.box(rect, mixed(theme_.panel, hue_, strength), pen); },
                at(bar.pixel, 0));
        }
    }

    /// Those that the caption is about come first, then the taken lines, then the larger values.
    std::vector<LineId> linesToLabel(std::size_t most) const {
        const Hover focus = context_.focus();
        std::vector<std::pair<double, LineId>> ranked;
        for (const LineId line : context_.visibleLines(axis_))
            if (const double value = context_.lp().values[axis_][line]; value > 0) {
                const bool meant = focus.line == LineRef{axis_, line} ||
                                   (reveal_.focusShape && context_.current() &&
                                    context_.incidence().stabs({axis_, line}, *reveal_.focusShape));
                ranked.emplace_back(-value - (meant ? 2 : 0) -
                                        (context_.reasonShown({axis_, line}) == Reason::Threshold ? 1 : 0),
                                    line);
            }
        most = std::min(most, ranked.size());
        std::partial_sort(ranked.begin(), ranked.begin() + static_cast<std::ptrdiff_t>(most), ranked.end());
        std::vector<LineId> lines;
        for (std::size_t i = 0; i < most; ++i)
            lines.push_back(ranked[i].second);
        return lines;
    }

    /// As many as fill most of the margin. They make room for each other, and a thread leads from a bar to a label that
    /// has moved.
    void valueLabels() {
        const LpWords words(context_.lp());
        const double outward = axis_ == Axis::X ? theme_.px(theme_.stackFractions ? 24 : 15) : -theme_.px(7);
        std::vector<Text> labels;
        std::vector<Range> wanted;
        double room = 0.8 * (to_ - from_);
        for (const LineId line : linesToLabel(40)) {
            const double pixel = context_.pixelOf({axis_, line});
            Text label{orientedPoint(axis_, pixel, layout_.zero[axis_] + outward),
                       words.value(context_.lp().values[axis_][line]),
                       {theme_.px(theme_.backRow ? 17 : 15), hue_, axis_ == Axis::X ? Align::Centre : Align::Right,
                        context_.reasonShown({axis_, line}) == Reason::Threshold}};
            if (theme_.stackFractions && axis_ == Axis::X)
                label.style.form = TextForm::Stacked;
            if (textWidth(label.text, label.style) > theme_.px(48))
                label.style.size = theme_.type(11);
            const double size = axis_ == Axis::X ? textRect(label).width() + theme_.px(7) : textRect(label).height();
            const auto crowding = std::ranges::count_if(
                wanted, [&](const Range& place) { return std::abs(place.low + place.high - 2 * pixel) < 3 * size; });
            if ((room -= size) < 0)
                break;
            if (crowding >= 6) // They would be pushed too far from their bars.
                continue;
            labels.push_back(label);
            wanted.push_back({pixel - size / 2, pixel + size / 2});
        }
        const std::vector<double> shifts =
            spreadApart(wanted, {from_ - theme_.px(axis_ == Axis::X ? 12 : 2), to_ + theme_.px(4)});
        for (std::size_t i = 0; i < labels.size(); ++i) {
            const double pixel = coordinate(labels[i].anchor, axis_);
            if (std::abs(shifts[i]) > 0.3 * wanted[i].size())
                scene_.line(at(pixel, 0), at(pixel + shifts[i], -0.08), {hue_, theme_.px(1)});
            scene_.text(labels[i].anchor + orientedPoint(axis_, shifts[i], 0), labels[i].text, labels[i].style);
        }
    }

    /// The height nearest to its sum, on the same side of the rule, at which a bracket runs into no other.
    double freeHeight(Range pixels, double sum, double tau, std::vector<QRectF>& placed) const {
        constexpr double pitch = 0.085;
        const auto placeAt = [&](double height) {
            return QRectF(pixels.low - theme_.px(2), height - 0.45 * pitch, pixels.size() + theme_.px(4), 0.9 * pitch);
        };
        sum = std::min(sum, 1.0);
        for (const int step : {0, -1, 1, -2, 2}) {
            const double height = sum + step * pitch;
            if (std::abs(height - tau) > pitch / 2 && height >= -2 * pitch && height <= 1 &&
                reaches(height, tau) == reaches(sum, tau) &&
                std::ranges::none_of(placed, [&](const QRectF& taken) { return taken.intersects(placeAt(height)); })) {
                placed.push_back(placeAt(height));
                return height;
            }
        }
        return sum;
    }

    void projections(double tau) {
        std::vector<QRectF> placed;
        const std::vector<ShapeId>& netShapes = context_.rounding().plan[axis_].netShapes;
        const PerShape<double>& sums = context_.lp().sums[axis_];
        const bool crowded = sums.size() > 100;
        std::array<Crowd, 2> crowds{Crowd{{}, faded(theme_.softInk, 0.5)}, Crowd{{}, hue_}};
        auto next = netShapes.begin();
        for (const ShapeId shape : sums.ids()) {
            const bool listed = next != netShapes.end() && *next == shape;
            next += listed ? 1 : 0;
            const auto pixels = projectionOf(shape);
            if (!pixels)
                continue;
            const bool inNet = listed && reveal_.sorted;
            const double height = crowded ? sums[shape] : freeHeight(*pixels, sums[shape], tau, placed);
            if (reveal_.viewpoint && (reveal_.viewpoint != axis_ || !inNet)) // A net sees only its own shapes.
                continue;
            const QRectF rect = QRectF(at(pixels->low, height), at(pixels->high, height)).normalized();
            if (context_.focus().shape == shape)
                scene_.box(rect.adjusted(-theme_.px(6), -theme_.px(6), theme_.px(6), theme_.px(6)),
                           faded(theme_.highlight, 0.8));
            if (crowded)
                crowds[inNet ? 1 : 0].rects.push_back(rect);
            else
                projection(*pixels, height,
                           inNet ? Pen{hue_, theme_.px(2.5)}
                                 : Pen{faded(theme_.softInk, reveal_.sorted ? 0.55 : 1), theme_.px(1.5)});
        }
        if (crowded)
            for (Crowd& crowd : crowds)
                scene_.items.emplace_back(std::move(crowd));
    }

    void rule(double tau, const QString& text) {
        const Text label = layout_.ruleLabel(axis_, tau, text, theme_);
        const QPointF start = at(from_ - theme_.px(axis_ == Axis::X ? 18 : 6), tau);
        scene_.keyed(
            {"rule", static_cast<int>(axis_)},
            [&] {
                scene_.line(start, at(to_, tau), {theme_.ink, theme_.px(2)});
            },
            start);
        scene_.badge(label, hue_);
    }

    const PictureContext& context_;
    Axis axis_;
    Scene& scene_;
    const Theme& theme_;
    const PictureLayout& layout_;
    const Reveal& reveal_;
    QColor hue_;
    double from_;
    double to_;
};

} // namespace

void addMargin(const PictureContext& context, Axis axis) {
    Margin(context, axis).draw();
}

} // namespace stablab
