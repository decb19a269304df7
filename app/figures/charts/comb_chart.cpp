#include "app/figures/charts/charts.h"
#include "app/figures/scene/lanes.h"
#include "solver/rounding/shifted_partition.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace stablab {
namespace {

/// Illustrates the shifted partition for one ε-net. Beside a plot of its shapes and lines, it draws the strip (the LP
/// values laid end to end), the stretches (each shape's part of the strip) or the gauges (how often each line is
/// picked), and the comb (teeth ε apart, which pick the lines).
class CombChart {
public:
    explicit CombChart(const ChartContext& chart)
        : chart_(chart), scene_(chart.scene), theme_(chart.theme), axis_(chart.axis()), hue_(theme_.hue[axis_]),
          plan_(chart.rounding().plan[axis_]), values_(netValues(chart.lp(), chart.rounding().plan, axis_)),
          view_(chart, axis_,
                axis_ == Axis::X ? chart.area.adjusted(0, 0, 0, -theme_.px(plotEdge))
                                 : chart.area.adjusted(theme_.px(plotEdge), 0, 0, 0),
                NetView::Extent::Close),
          drawing_(view_.context()), starts_(values_.size() + 1) {
        for (const LineId line : values_.ids()) {
            starts_[line + 1] = starts_[line] + values_[line];
            if (values_[line] > 0)
                pieces_.push_back(line);
        }
        const double from = coordinate(chart.area.bottomLeft(), axis_);
        const double span = coordinate(chart.area.topRight(), axis_) - from;
        const double length = std::max(total(), plan_.epsilon);
        unit_ = 0.84 * span / length;
        origin_ = from + (span - unit_ * total()) / 2;
        if (chart.chart() == Chart::Comb || chart.chart() == Chart::Tally)
            hit_ = shiftedPartitionNet(values_, plan_.epsilon,
                                       (chart.knob(0) - std::floor(chart.knob(0))) * plan_.epsilon);
    }

    void draw() {
        if (pieces_.size() <= mostPieces)
            addLines();
        addShapes(drawing_);
        addStrip();
        if (chart_.chart() == Chart::Stretches || chart_.chart() == Chart::Comb)
            addStretches();
        if (chart_.chart() == Chart::Stretches)
            addEpsilon(drawing_.focus().shape ? stretchOf(*drawing_.focus().shape).low : 0);
        if (!chart_.picture.reveal.knobs.empty())
            addComb();
        if (chart_.chart() == Chart::Tally && pieces_.size() <= mostPieces)
            addGauges();
    }

private:
    static constexpr std::size_t mostPieces = 80;
    // Distances from the outer edge of the chart.
    static constexpr double spine = 34;
    static constexpr Range lanes{50, 100};
    static constexpr Range gauges{56, 86}; // The teeth show on both sides of them.
    static constexpr Range strip{106, 142};
    static constexpr double plotEdge = 168;

    double total() const { return starts_.back(); }
    QPointF at(double along, double depth) const {
        return orientedPoint(axis_, origin_ + unit_ * along,
                             axis_ == Axis::X ? chart_.area.bottom() - theme_.px(depth)
                                              : chart_.area.left() + theme_.px(depth));
    }
    QRectF rectOf(Range along, Range depth) const {
        return QRectF(at(along.low, depth.low), at(along.high, depth.high)).normalized();
    }
    bool isHit(LineId line) const { return std::ranges::binary_search(hit_, line); }
    Range stretchOf(ShapeId shape) const {
        const LineRange span = chart_.incidence().spans[shape][axis_];
        return {starts_[span.first], starts_[span.stop]};
    }

    void addLines() {
        for (const LineId id : pieces_) {
            const LineRef line{axis_, id};
            const double pixel = drawing_.pixelOf(line);
            const Pen pen = isHit(id) ? Pen{hue_, theme_.px(4)} : Pen{faded(hue_, 0.45), theme_.px(1.5)};
            drawing_.growLine("value", line, pen);
            const QPointF foot = orientedPoint(axis_, pixel, drawing_.layout.nearEdge[axis_]);
            if (drawing_.viewport.shows(axis_, pixel))
                scene_.keyed(
                    keyOf("thread", line),
                    [&] { scene_.line(foot, at(starts_[id] + values_[id] / 2, strip.high), pen); }, foot);
        }
    }

    void addStrip() {
        if (pieces_.size() > mostPieces)
            return scene_.box(rectOf({0, total()}, strip), mixed(theme_.paper, hue_, 0.3));
        const LpWords words(chart_.lp());
        for (const LineId line : pieces_) {
            const QRectF r = rectOf({starts_[line], starts_[line + 1]}, strip);
            scene_.keyed(keyOf("bar", {axis_, line}), [&] {
                scene_.polyline(tippedOver(r), {theme_.paper, theme_.px(2)},
                                isHit(line) ? hue_ : mixed(theme_.paper, hue_, 0.3));
            });
            scene_.keyed(keyOf("piece", {axis_, line}), [&] {
                chart_.labelWithin(r, words.value(values_[line]),
                                   {theme_.px(17), isHit(line) ? theme_.paper : theme_.ink});
            });
        }
    }

    void addStretches() {
        constexpr std::size_t mostStretches = 60;
        std::set<std::pair<double, double>> distinct;
        for (const ShapeId shape : plan_.netShapes) {
            if (distinct.size() < mostStretches || drawing_.focus().shape == shape)
                distinct.emplace(stretchOf(shape).low, stretchOf(shape).high);
            if (chart_.controls.shapes.size() < 5 * mostStretches)
                chart_.controls.shapes.emplace_back(
                    drawing_.viewport.toPixels(chart_.picture.drawing->shapes[shape].box).adjusted(-9, -9, 9, 9),
                    shape);
        }
        std::vector<Range> stretches;
        stretches.reserve(distinct.size());
        for (const auto& [low, high] : distinct)
            stretches.push_back({low, high});
        const Lanes placed = assignLanes(stretches, 1e-6);
        const double pitch = lanes.size() / std::max(placed.count, 3);
        if (const std::optional<ShapeId> focus = drawing_.focus().shape)
            scene_.box(rectOf(stretchOf(*focus), {lanes.low, strip.low}), faded(theme_.highlight, 0.65));
        for (int i = 0; i < std::ssize(stretches); ++i) {
            const Range along = stretches[i];
            const double depth = lanes.high - (placed.of[i] + 0.5) * pitch;
            scene_.keyed(
                {"stretch", i},
                [&] {
                    scene_.line(at(along.low, depth), at(along.high, depth),
                                {theme_.ink, theme_.px(std::min(5.0, 0.55 * pitch))});
                },
                at(along.low, depth));
        }
    }

    /// Draws a ruler of length ε, starting at position `from` on the strip.
    void addEpsilon(double from) {
        const double depth = spine - 12;
        scene_.keyed({"epsilon"}, [&] {
            const Pen pen{theme_.alarm, theme_.px(3)};
            scene_.line(at(from, depth), at(from + plan_.epsilon, depth), pen);
            for (const double end : {from, from + plan_.epsilon})
                scene_.line(at(end, depth - 6), at(end, depth + 6), pen);
            scene_.text(at(from + plan_.epsilon / 2, depth - 13), "ε",
                        {theme_.px(20), theme_.alarm, Align::Centre, true});
        });
    }

    void addComb() {
        constexpr int mostTeeth = 300;
        const double epsilon = plan_.epsilon;
        const double shift = chart_.knob(0);
        const double overhang = 0.08 * std::max(total(), epsilon);
        const Pen pen{theme_.softInk, theme_.px(pieces_.size() <= mostPieces ? 5 : 1)};
        scene_.keyed({"spine"}, [&] { scene_.line(at(-overhang, spine), at(total() + overhang, spine), pen); });
        // Teeth beyond the strip are parked at the ends of the spine, so that an animation can slide them in.
        for (int tooth = -2; tooth < mostTeeth && (tooth - 1) * epsilon < total(); ++tooth) {
            const double along = (shift + tooth) * epsilon;
            const bool inside = along >= -tie && along < total() - tie;
            const double place = std::clamp(along, -overhang, total() + overhang);
            scene_.keyed({"tooth", tooth}, [&] {
                scene_.line(at(place, spine - 2), at(place, inside ? strip.low + 7 : spine + 8), pen);
            });
        }
        const double first = (shift - std::floor(shift)) * epsilon;
        addEpsilon(first + epsilon <= total() + overhang ? first : (total() - epsilon) / 2);
        chart_.addHandle(at(total() + overhang / 3, spine), axis_, theme_.selection);
        chart_.controls.grips.push_back(
            {rectOf({-overhang, total() + overhang}, {0, strip.high}), 0, axis_, unit_ * epsilon});
    }

    /// Draws a gauge for each line: the fraction of one period of the shift during which a tooth has hit its piece so
    /// far.
    void addGauges() {
        const double epsilon = plan_.epsilon;
        for (const LineId line : pieces_) {
            const auto timeHit = [&](double shift) {
                const double past = shift * epsilon - starts_[line];
                const double periods = std::floor(past / epsilon);
                const double each = std::min(values_[line], epsilon);
                return (periods * each + std::min(each, past - periods * epsilon)) / epsilon;
            };
            const double share = timeHit(chart_.knob(0)) - timeHit(chart_.picture.reveal.knobs.front().low);
            const double middle = starts_[line] + values_[line] / 2;
            const double half = std::min(0.4 * values_[line], theme_.px(22) / std::abs(unit_));
            const QRectF gauge = rectOf({middle - half, middle + half}, gauges);
            scene_.box(gauge, theme_.paper, {hue_, theme_.px(1.5)});
            scene_.keyed(
                keyOf("gauge", {axis_, line}),
                [&] {
                    scene_.box(rectOf({middle - half, middle + half}, {gauges.low, gauges.low + share * gauges.size()}),
                               mixed(theme_.paper, hue_, 0.5));
                },
                at(middle, gauges.low));
            chart_.labelWithin(gauge, decimal(share, 2), theme_.text(15));
        }
    }

    const ChartContext& chart_;
    Scene& scene_;
    const Theme& theme_;
    Axis axis_;
    QColor hue_;
    const AxisPlan& plan_;
    PerLine<double> values_;
    NetView view_;
    PictureContext drawing_;
    /// Prefix sums of the values: where each line's piece starts on the strip, followed by the strip's length.
    PerLine<double> starts_;
    std::vector<LineId> pieces_;
    std::vector<LineId> hit_;
    double origin_ = 0;
    /// Pixels for a value of 1.
    double unit_ = 1;
};

} // namespace

void addCombChart(const ChartContext& chart) {
    CombChart(chart).draw();
}

} // namespace stablab
