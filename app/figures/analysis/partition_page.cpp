#include "app/figures/analysis/parts.h"
#include "app/figures/drawing/blocks.h"
#include "solver/rounding/shifted_partition.h"

#include <numeric>

namespace stablab {
namespace {

class PartitionPage final : public PageContent {
public:
    using PageContent::PageContent;

    void draw(Scene& scene, const QRectF& area, const Theme& theme) const override {
        if (!hasShapes() || plan().netWeight <= 0)
            return addNote(
                scene, area,
                hasShapes() ? "No LP value is left on this axis to lay out. Choose the other axis, or move a threshold."
                            : "Draw some shapes first.",
                theme);
        const PerLine<double> values = tapeValues();
        const std::vector<LineId> met = picked();
        const QRectF tape = partOf(area, {0.02, 0.98}, {0.2, 0.29});
        const QRectF upper = partOf(area, {0.02, 0.98}, {0.42, 0.62});
        const QRectF lower = partOf(area, {0.02, 0.98}, {0.72, 0.92});
        const QColor hue = theme.hue[axis()];
        const double total = std::accumulate(values.begin(), values.end(), 0.0);
        const auto along = [&](double position) { return tape.left() + position / total * tape.width(); };
        const auto place = placeIn(upper);

        scene.text({tape.left(), area.top() + theme.px(10)},
                   byAxis(axis(), "The vertical lines' values, end to end, under a comb of spacing ε %1",
                          "The horizontal lines' values, end to end, under a comb of spacing ε %1")
                       .arg(equalTo(plan().epsilon, thresholdText(plan().epsilon))),
                   theme.text(16, Align::Left, true));
        const LpWords words(solved().lp);
        const bool sparse = std::count_if(values.begin(), values.end(), [](double v) { return v > 0; }) <= 80;
        double start = 0;
        for (const LineId line : values.ids()) {
            const QRectF piece(QPointF(along(start), tape.top()), QPointF(along(start + values[line]), tape.bottom()));
            start += values[line];
            if (values[line] == 0)
                continue;
            const bool isMet = std::binary_search(met.begin(), met.end(), line);
            scene.box(piece, isMet ? hue : mixed(theme.paper, hue, 0.2),
                      sparse ? Pen{theme.paper, theme.px(2)} : Pen{});
            const Text label{piece.center(),
                             words.value(values[line]),
                             {theme.px(15), isMet ? theme.paper : theme.ink, Align::Centre, isMet}};
            if (textRect(label).width() + 4 < piece.width())
                scene.text(label.anchor, label.text, label.style);
            if (sparse)
                scene.line({piece.center().x(), tape.bottom()},
                           {place(solved().incidence().lines[axis()][line].at), upper.top()},
                           {faded(hue, isMet ? 1 : 0.3), theme.px(isMet ? 2 : 1)});
        }
        const double spine = tape.top() - theme.px(26);
        scene.line({tape.left(), spine}, {tape.right(), spine}, {theme.ink, theme.px(2)});
        for (int tooth = 0; tooth < 400 && (tooth + share_) * plan().epsilon < total; ++tooth) {
            const double x = along((tooth + share_) * plan().epsilon);
            scene.line({x, spine}, {x, tape.top() + theme.px(7)}, {theme.ink, theme.px(sparse ? 3 : 1)});
        }

        std::vector<LineId> cheapest;
        for (const NetStep& step : rounding().nets[axis()].steps)
            cheapest.push_back(step.line);
        addNet(scene, upper, "The comb's lines", met, {hue, theme.px(4)}, theme);
        addNet(scene, lower, "The cheapest ε-net", cheapest, {hue, theme.px(4), Dash::Dashed}, theme);
    }

    QString takeaway() const override {
        return "If every shape gets at least ε from one direction, the cheapest ε-net costs at most that "
               "direction's total value divided by ε.";
    }
    std::vector<std::pair<QString, QString>> symbols() const override {
        return {{"ε-net", "lines of one direction that stab these shapes"},
                {"value", "the fraction of a line that the LP takes"},
                {"ε", "the least value that each of these shapes has"},
                {"δ", "where the comb's first tooth stands"}};
    }
    QString prose() const override {
        QString text = "Lay the values end to end, and take the lines that a comb hits at δ, δ + ε, δ + 2ε, … A "
                       "shape's lines fill a stretch at least ε long, so a tooth always falls in it. ";
        if (!hasShapes() || plan().epsilon <= 0)
            return text;
        text +=
            QString(
                "For a uniformly random δ, a line of value v is hit with probability at most v/ε, so the comb costs at "
                "most %1 in expectation. The cheapest ε-net can only do better, and here costs %2.")
                .arg(netBoundText(solved(), rounding(), axis()), costText(rounding().nets[axis()].cost));
        return plan().netShapes.empty()
                   ? text + " At these thresholds no shape is left for this ε-net: move one to see some."
                   : text;
    }

private:
    Axis chosen() const { return settings().axis; }
    Axis axis() const { return rounding().plan[chosen()].epsilon > 0 ? chosen() : other(chosen()); }
    const AxisPlan& plan() const { return rounding().plan[axis()]; }

    PerLine<double> tapeValues() const { return netValues(solved().lp, rounding().plan, axis()); }

    std::vector<LineId> picked() const {
        return shiftedPartitionNet(tapeValues(), plan().epsilon, share_ * plan().epsilon);
    }

    std::function<double(const Rational&)> placeIn(const QRectF& strip) const {
        Range extent{std::numeric_limits<double>::max(), std::numeric_limits<double>::lowest()};
        for (const Shape& shape : solved().instance().shapes)
            extent = {std::min(extent.low, shape[axis()].low.toDouble()),
                      std::max(extent.high, shape[axis()].high.toDouble())};
        return [strip, extent = extent.padded(0.02)](const Rational& at) {
            return strip.left() + std::clamp((at.toDouble() - extent.low) / extent.size(), 0.0, 1.0) * strip.width();
        };
    }

    void addNet(Scene& scene, const QRectF& strip, const QString& name, const std::vector<LineId>& lines, Pen pen,
                const Theme& theme) const {
        const auto place = placeIn(strip);
        scene.box(strip, theme.panel);
        pen.width = lines.size() > 60 ? 1 : pen.width;
        for (const LineId line : lines) {
            const double x = place(solved().incidence().lines[axis()][line].at);
            scene.line({x, strip.top()}, {x, strip.bottom()}, pen);
        }
        std::vector<std::pair<Range, Pen>> shapes;
        for (const ShapeId shape : plan().netShapes) {
            const Interval& extent = solved().instance().shapes[shape][axis()];
            shapes.push_back({{place(extent.low), place(extent.high)}, {theme.ink, theme.px(4)}});
        }
        addIntervalLanes(scene, strip, shapes);
        scene.text(
            {strip.left(), strip.bottom() + theme.px(14)},
            QString("%1: %2, cost %3")
                .arg(name, counted(std::ssize(lines), "line"), costText(solved().incidence().weightOf(axis(), lines))),
            theme.text(16, Align::Left, true));
        scene.text({strip.right(), strip.bottom() + theme.px(14)},
                   QString("over the projections of the ε-net's %1").arg(counted(std::ssize(shapes), "shape")),
                   theme.softText(13, Align::Right));
    }

    double share_ = settings().combShift;
};

/// Switches to the other axis if only that axis's ε-net has shapes. This runs when the page opens; afterwards the user
/// chooses the axis.
void openOnANetWithShapes(PageSettings& settings, const PageSubject& subject) {
    const Plan& plan = subject.rounding.plan;
    if (plan[settings.axis].netShapes.empty() && !plan[other(settings.axis)].netShapes.empty())
        settings.axis = other(settings.axis);
}

} // namespace

AnalysisPage partitionPage() {
    const PageSlider shift =
        sliderFor(&PageSettings::combShift, "shift", "δ / ε",
                  "Where the comb's first tooth stands, as a share of its spacing", {0, 0.99}, 100);
    return {"partition",
            "Shifted Partition",
            "The ε-net of the proofs, beside the cheapest one",
            "In the paper: the shifted partition of section 1.2",
            AnalysisPage::Follows::TheThresholds,
            makeContent<PartitionPage>,
            {StockControl::AxisChoice, shift, StockControl::ThresholdSliders},
            openOnANetWithShapes};
}

} // namespace stablab
