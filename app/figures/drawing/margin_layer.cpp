#include "app/figures/drawing/layers.h"
#include "app/figures/scene/lanes.h"
#include "app/figures/scene/spreading.h"
#include "app/files/phrases.h"

#include <map>

namespace stablab {

namespace {

/// The margin of one axis. It shows each line's LP value as a bar, and each shape's total as a small square (a chip).
class Margin {
public:
    Margin(const PictureContext& context, Axis axis, LabelSpace& space)
        : context_(context), axis_(axis), scene_(context.scene), theme_(context.theme), layout_(context.layout),
          reveal_(context.picture.reveal), space_(space), hue_(context.hue(axis)),
          from_(coordinate(layout_.plot.topLeft(), axis)), to_(coordinate(layout_.plot.bottomRight(), axis)) {}

    void draw() {
        scene_.box(layout_.margin[axis_], theme_.panel);
        if (!context_.solved() || context_.picture.drawing->shapes.empty())
            return;
        if (reveal_.lanes && context_.current())
            addProjections();
        if (!context_.showsValues())
            return;
        addFreeRange();
        addLinesToBars();
        addBars();
        addValueLabels();
        addNoteIfEmpty();
        if (showsChips() && context_.current())
            addChips();
        addPins();
    }

private:
    QPointF at(double along, double value) const {
        return orientedPoint(axis_, along, layout_.pixelOfValue(axis_, value));
    }
    bool isDense() const { return context_.picture.drawing->shapes.size() > mostShapesUncrowded; }
    bool showsChips() const { return reveal_.rules && context_.rounding().method->sortsShapes(); }
    /// Whether the lines with the value 0 get a mark that needs `room` pixels. Once the rounding has begun,
    /// only a taken line and the line under the pointer have one.
    bool marksZeros(double room) const {
        return context_.picture.overlays.candidates && !reveal_.rules &&
               context_.visibleLines(axis_).size() * theme_.px(room) < to_ - from_;
    }
    double valueOf(LineId line) const { return context_.lp().values[axis_][line]; }
    Reason reasonOf(LineId line) const {
        return context_.picture.overlays.taken ? context_.reasonShown({axis_, line}) : Reason::NotTaken;
    }

    /// A dense drawing has no chips, so its wide margin would be blank without bars.
    void addNoteIfEmpty() {
        if (axis_ != Axis::X || !isDense() || !context_.current() ||
            std::ranges::any_of(context_.lp().values[axis_], [](double value) { return value > 0; }))
            return;
        // It keeps to the side of the rule that has more room.
        const double tau = ruleOf(context_.picture, axis_).value_or(0);
        const double height = tau > 0.5 ? tau / 2 : (1 + tau) / 2;
        const Text note{at((from_ + to_) / 2, height), "Every vertical line has the value 0.",
                        theme_.softText(typeSize::note, Align::Centre)};
        if (layout_.margin[axis_].contains(textRect(note)))
            scene_.text(note.anchor, note.text, note.style);
    }

    /// The pixels that a shape's projection covers, if it is in view.
    std::optional<Range> projectionOf(ShapeId shape) const {
        const Interval& extent = context_.picture.drawing->shapes[shape].box[axis_];
        const double a = context_.viewport.toPixel(axis_, extent.low.toDouble());
        const double b = context_.viewport.toPixel(axis_, extent.high.toDouble());
        const Range pixels{std::max(from_, std::min(a, b)), std::min(to_, std::max(a, b))};
        return pixels.low <= pixels.high ? std::optional(pixels) : std::nullopt;
    }

    /// Draws the shapes' projections. Overlapping ones go in different lanes, so that the maximal cliques can be seen.
    void addProjections() {
        constexpr std::size_t mostShown = 2000;
        std::vector<Range> spans;
        for (const ShapeId shape : context_.picture.drawing->shapes.ids())
            if (const auto pixels = projectionOf(shape); pixels && spans.size() < mostShown)
                spans.push_back(*pixels);
        const Lanes lanes = assignLanes(spans, theme_.px(10));
        const double pitch = 1.0 / std::max(4, lanes.count);
        const double half = std::clamp(0.25 * pitch * theme_.px(theme_.barLength), 0.5, theme_.px(3.5));
        for (std::size_t i = 0; i < spans.size(); ++i) {
            const double height = 1 - (lanes.of[i] + 0.5) * pitch;
            scene_.box(grownBy({at(spans[i].low, height), at(spans[i].high, height)}, half), theme_.ink, {},
                       half > 2 ? half : 0);
        }
        if (const LineRange visible = context_.visibleLines(axis_); visible.size() * 4 < to_ - from_)
            for (const LineId line : visible)
                addLineDownTo(line, 0, {hue_, theme_.px(1.5), Dash::Dotted});
    }

    void addLineDownTo(LineId line, double value, const Pen& pen) {
        const double pixel = context_.pixelOf({axis_, line});
        // The dashes of the two parts would run together where they meet.
        const double gap = pen.dash == Dash::Solid ? 0 : std::min(pen.gapLength(), theme_.px(5));
        scene_.line(at(pixel, value),
                    orientedPoint(axis_, pixel, layout_.nearEdge[axis_] + (axis_ == Axis::X ? gap : -gap)), pen);
    }

    /// Extends each line of the plot into the margin, as far as the tip of its bar.
    void addLinesToBars() {
        const LineRange visible = context_.visibleLines(axis_);
        const auto count = std::ranges::count_if(context_.lp().values[axis_], [](double value) { return value > 0; });
        if (static_cast<double>(std::min<qsizetype>(count, visible.size())) * theme_.px(10) > to_ - from_)
            return;
        const bool valuesInPlot = !isDense() || !reveal_.rules;
        for (const LineId line : context_.highlightedLines(axis_))
            if (context_.viewport.shows(axis_, context_.pixelOf({axis_, line})))
                addLineDownTo(line, valueOf(line), highlightPen(axis_, theme_));
        for (const LineId line : visible)
            if (const Reason reason = reasonOf(line); reason != Reason::NotTaken)
                addLineDownTo(line, valueOf(line), context_.takenPenOf(axis_, reason));
            else if (valueOf(line) > 0 && valuesInPlot)
                addLineDownTo(line, valueOf(line), valuePen(hue_, theme_));
    }

    /// Draws a band behind the bar under the mouse: the range in which its value can move without raising the LP cost.
    void addFreeRange() {
        const Picture& picture = context_.picture;
        if (!picture.freeRange || !picture.hover.line || picture.hover.line->axis != axis_)
            return;
        const double pixel = context_.pixelOf(*picture.hover.line);
        const auto [least, most] = *picture.freeRange;
        scene_.box({at(pixel - theme_.px(17), least), at(pixel + theme_.px(17), most)}, theme_.optimumTint);
        for (const double end : {least, most})
            scene_.line(at(pixel - theme_.px(17), end), at(pixel + theme_.px(17), end), {theme_.optimum, theme_.px(2)});
    }

    /// Draws a pinhead on the tip of each pinned bar.
    void addPins() {
        for (const Pin& pin : context_.picture.solved->choice.pins) {
            const double pixel = context_.pixelOf(pin.line);
            if (pin.line.axis != axis_ || !context_.viewport.shows(axis_, pixel))
                continue;
            const QPointF tip = at(pixel, pin.value.toDouble());
            const QPointF arm = orientedPoint(axis_, theme_.px(13), 0);
            scene_.line(tip - arm, tip + arm, {theme_.selection, theme_.px(3)});
            scene_.disc(tip, theme_.px(6.5), theme_.selection, {theme_.paper, theme_.px(1.5)});
            scene_.disc(tip, theme_.px(2), theme_.paper);
        }
    }

    bool isPinned(LineId line) const { return pinOn(context_.picture.solved->choice.pins, {axis_, line}) != nullptr; }

    void addBars() {
        struct Bar {
            double pixel;
            LineId line;
        };
        const LineRange visible = context_.visibleLines(axis_);
        const bool zeros = marksZeros(14);
        std::vector<Bar> bars; // Only the tallest bar at each pixel is kept.
        for (const LineId line : visible) {
            if (valueOf(line) == 0 && !zeros && reasonOf(line) == Reason::NotTaken &&
                context_.focus().line != LineRef{axis_, line})
                continue;
            const double pixel = context_.pixelOf({axis_, line});
            if (bars.empty() || std::abs(bars.back().pixel - pixel) >= 1)
                bars.push_back({pixel, line});
            else if (valueOf(line) > valueOf(bars.back().line))
                bars.back().line = line;
        }
        // The bars are equally wide, unless two are so close that all would be thin.
        const double thickest = isDense()                                   ? (bars.size() > 24 ? 1.9 : 4)
                                : context_.rounding().method->sortsShapes() ? 7
                                                                            : 9;
        double widest = std::clamp((to_ - from_) / static_cast<double>(bars.size() + 1) / 4, 0.6, theme_.px(thickest));
        for (std::size_t i = 1; i < bars.size(); ++i)
            widest = std::min(widest, std::max(theme_.px(5), 0.4 * std::abs(bars[i].pixel - bars[i - 1].pixel)));
        for (std::size_t i = 0; i < bars.size(); ++i) {
            const auto [pixel, line] = bars[i];
            double half = widest; // Narrower where it would merge with a neighbour.
            for (const std::size_t beside : {i - 1, i + 1})
                if (beside < bars.size())
                    half = std::clamp(0.4 * std::abs(bars[beside].pixel - pixel),
                                      std::min(half, isDense() ? theme_.px(1.9) : 0.6), half);
            const bool plain = half < 2 || isDense(); // An outline would fill a thin bar.
            // The value 0 is drawn as a short stub, so that the user can drag it.
            const QRectF rect(at(pixel - half, 0),
                              at(pixel + half, std::max(valueOf(line), plain ? 0 : 3 / theme_.barLength)));
            const double strength = !plain ? 0.45 : showsChips() ? 0.75 : 0.5;
            const QColor tint = plain || valueOf(line) == 0 ? mixed(theme_.panel, hue_, strength) : theme_.tint[axis_];
            const QColor fill = reasonOf(line) == Reason::Threshold ? hue_ : tint;
            const bool meant = context_.focus().line == LineRef{axis_, line};
            const bool idle = valueOf(line) == 0 && reasonOf(line) == Reason::NotTaken && !meant;
            const Pen pen = (plain && !meant) || idle ? Pen{} : Pen{hue_, theme_.px(meant ? 2.5 : 1)};
            scene_.keyed(
                keyOf("bar", {axis_, line}), [&] { scene_.box(rect, fill, pen); }, at(pixel, 0));
            occupied_.push_back(grownBy(rect, 2));
        }
    }

    /// The lines that the caption is about come first, then the taken lines, then the larger values.
    std::vector<LineId> linesToLabel(std::size_t most) const {
        const Hover focus = context_.focus();
        const bool labelsZeros = marksZeros(60);
        std::vector<std::pair<double, LineId>> ranked;
        for (const LineId line : context_.visibleLines(axis_))
            if (valueOf(line) > 0 || isPinned(line) || reasonOf(line) != Reason::NotTaken ||
                focus.line == LineRef{axis_, line} || labelsZeros) {
                const bool meant = focus.line == LineRef{axis_, line} ||
                                   (reveal_.focusShape && context_.current() &&
                                    context_.incidence().stabs({axis_, line}, *reveal_.focusShape));
                ranked.emplace_back(-valueOf(line) - (meant ? 2 : 0) - (reasonOf(line) == Reason::Threshold ? 1 : 0),
                                    line);
            }
        most = std::min(most, ranked.size());
        std::ranges::partial_sort(ranked, ranked.begin() + static_cast<std::ptrdiff_t>(most));
        std::vector<LineId> lines;
        for (std::size_t i = 0; i < most; ++i)
            lines.push_back(ranked[i].second);
        return lines;
    }

    /// A value is a decimal where it is compared with a threshold. It is a fraction in the LP's own steps, in a step
    /// that adds values up, and when the line is pointed at.
    QString valueText(LineId line) const {
        const double value = valueOf(line);
        const std::optional<double> tau = ruleOf(context_.picture, axis_);
        if (!reveal_.rules || value == 1 || value == 0 || isPinned(line) ||
            context_.picture.hover.line == LineRef{axis_, line} || (context_.focus().shape && !reveal_.viewpoint))
            return LpWords(context_.lp()).value(value);
        const double hundredths = std::round(100 * value) / 100;
        const bool exactInThree = std::abs(value - hundredths) > tie && std::abs(std::remainder(value, 0.001)) < tie;
        const bool misleads =
            hundredths == 0 || hundredths == 1 || (tau && reaches(hundredths, *tau) != reaches(value, *tau));
        return QString::number(value, 'f', misleads || (exactInThree && !theme_.backRow) ? 3 : 2);
    }

    /// Labels are spread apart to avoid overlaps. If some bars must go without a label, the others stay at their bars,
    /// since a label that had moved would be read as the value of the bar beside it.
    void addValueLabels() {
        const bool level = axis_ == Axis::X;
        const double size = theme_.labelSize();
        const bool stacked = theme_.stackFractions && level && !theme_.backRow;
        const double outward = level ? (stacked          ? 1.3
                                        : theme_.backRow ? 0.75
                                                         : 1.2) *
                                           size
                                     : -theme_.px(theme_.backRow ? 4 : 8);
        std::vector<Text> all;
        for (const LineId line : linesToLabel(40)) {
            Text& label = all.emplace_back(
                Text{orientedPoint(axis_, context_.pixelOf({axis_, line}), layout_.zero[axis_] + outward),
                     valueText(line),
                     {size, hue_, level ? Align::Centre : Align::Right, reasonOf(line) == Reason::Threshold,
                      stacked ? TextForm::Stacked : TextForm::Prose}});
            if (!level && textRect(label).left() < layout_.frame.left())
                label.style.size = theme_.type(typeSize::note);
        }
        std::vector<Text> labels;
        std::vector<Range> wanted;
        const Range bounds{from_ - theme_.px(4), to_ + theme_.px(4)};
        const auto keepThoseThatFit = [&](double freedom) {
            labels.clear();
            wanted.clear();
            for (const Text& label : all) {
                const double pixel = coordinate(label.anchor, axis_);
                const double extent =
                    level ? textRect(label).width() + theme_.px(theme_.backRow ? 7 : 10) : textRect(label).height() + 1;
                wanted.push_back({pixel - extent / 2, pixel + extent / 2});
                const auto strays = [&](double shift) { return std::abs(shift) > freedom * extent; };
                if (std::ranges::any_of(spreadApart(wanted, bounds), strays))
                    wanted.pop_back();
                else
                    labels.push_back(label);
            }
        };
        keepThoseThatFit(0.6);
        // Among many thin bars a label could not be told from that of the next, unless its bar is a filled one.
        if ((labels.size() < all.size() || all.size() > 16) && isDense()) {
            const std::optional<LineRef> meant = context_.focus().line;
            const auto others = all.begin() + (meant && meant->axis == axis_ && !all.empty() ? 1 : 0);
            all.erase(std::remove_if(others, all.end(), [](const Text& label) { return !label.style.bold; }),
                      all.end());
            keepThoseThatFit(0.12);
        } else if (labels.size() < all.size()) {
            keepThoseThatFit(0.12);
        }
        const std::vector<double> shifts = spreadApart(wanted, bounds);
        for (std::size_t i = 0; i < labels.size(); ++i) {
            Text& label = labels[i];
            label.anchor += orientedPoint(axis_, shifts[i], 0);
            if (!space_.claim(textRect(label)))
                continue;
            scene_.text(label.anchor, label.text, label.style);
            if (level && std::abs(shifts[i]) > theme_.px(4) && !theme_.backRow) // It leads back to its bar.
                scene_.line({label.anchor.x() - shifts[i], layout_.zero.x},
                            {label.anchor.x(), textRect(label).top() - theme_.px(1)}, {hue_, theme_.px(1)});
        }
    }

    /// A chip is at the exact height of its shape's total, and moves only along the margin to clear its neighbours.
    /// Many chips are small, and stay at their shapes' middles, where those that would touch coincide. In a dense
    /// drawing only the shape under discussion has one.
    void addChips() {
        constexpr std::size_t mostSpread = 24;
        const PerShape<double>& sums = context_.lp().sums[axis_];
        const double tau = ruleOf(context_.picture, axis_).value_or(0.5);
        const auto isFilled = [&](ShapeId shape) {
            return context_.picture.quiz == nullptr && reaches(sums[shape], tau);
        };
        const auto place = [&](ShapeId shape, double along, double half) {
            const QPointF centre = at(along, sums[shape]);
            scene_.keyed({"chip", shape.index, static_cast<int>(axis_)}, [&] {
                addChip(scene_, centre, isFilled(shape) ? std::optional(hue_) : std::nullopt, theme_, half);
            });
            occupied_.push_back(grownBy({centre, centre}, theme_.px(half + 4)));
            if (context_.focus().shape == shape)
                scene_.box(occupied_.back(), {}, {theme_.ink, theme_.px(1.5)}, theme_.px(3));
        };
        std::map<int, std::vector<std::pair<ShapeId, Range>>> rows;
        for (const ShapeId shape : sums.ids()) {
            const std::optional<Range> pixels =
                !isDense() || context_.focus().shape == shape ? projectionOf(shape) : std::nullopt;
            if (!pixels)
                continue;
            const double middle = (pixels->low + pixels->high) / 2;
            rows[qRound(8 * std::min(sums[shape], 1.0))].push_back(
                {shape, {middle - theme_.px(6), middle + theme_.px(6)}});
        }
        for (const auto& [height, row] : rows) {
            std::vector<Range> places;
            std::ranges::transform(row, std::back_inserter(places), &std::pair<ShapeId, Range>::second);
            const std::vector<double> shifts = spreadApart(places, {from_, to_});
            // A chip far from its shape would mislead.
            const bool spread = sums.size() <= mostSpread &&
                                std::ranges::none_of(shifts, [&](double by) { return std::abs(by) > theme_.px(36); });
            std::vector<double> placed;
            for (std::size_t i = 0; i < row.size(); ++i) {
                double along = std::clamp((places[i].low + places[i].high) / 2 + (spread ? shifts[i] : 0), from_, to_);
                const auto near =
                    std::ranges::find_if(placed, [&](double one) { return std::abs(one - along) < theme_.px(9); });
                along = spread || near == placed.end() ? along : *near;
                placed.push_back(along);
                place(row[i].first, along, spread ? chipRadius : 3);
            }
        }
        if (axis_ == Axis::X)
            addKeys(tau, !isDense() && !rows.empty());
    }

    void addKeys(double tau, bool forChips) {
        occupied_.push_back(grownBy({at(from_, tau), at(to_, tau)}, 2));
        occupied_.push_back(layout_.pillOf(axis_, tau, theme_));
        for (const LineId line : context_.visibleLines(axis_))
            if (const double pixel = context_.pixelOf({axis_, line});
                (valueOf(line) > 0 && !isDense()) || reasonOf(line) != Reason::NotTaken)
                occupied_.push_back(grownBy({at(pixel, 0), at(pixel, 1)}, 2));
        const QString total =
            context_.incidence().kind == Kind::UnitSquares ? "A square’s total x(r)" : "A shape’s total x(r)";
        if (const std::optional<QPointF> sign = forChips ? addKey(total) : std::nullopt)
            addChip(scene_, *sign, theme_.softInk, theme_);
        if (const auto sign = showsDenseBoxInBothGroups(context_) ? addKey("In both groups") : std::nullopt)
            scene_.items.emplace_back(
                denseBox({grownBy({*sign, *sign}, theme_.px(6)), ShapeLook::Settled, {true, true}}, theme_));
    }

    /// Writes a key's words in a free top corner of the margin, or else at the first free place between. Returns where
    /// its sign belongs, if there was room.
    std::optional<QPointF> addKey(const QString& words) {
        Text key{{}, words, theme_.softText(typeSize::note, Align::Right)};
        for (int place = 0; place < 80; ++place) {
            const double right =
                place == 1 ? from_ + textRect(key).width() + theme_.px(28) : to_ - theme_.px(12 + 10 * place);
            key.anchor = at(right, 1) + QPointF(0, theme_.px(16));
            const QRectF room = textRect(key).adjusted(-theme_.px(18), 0, theme_.px(4), 0);
            if (!layout_.margin[axis_].contains(room) ||
                std::ranges::any_of(occupied_, [&](const QRectF& rect) { return rect.intersects(room); }))
                continue;
            scene_.text(key.anchor, key.text, key.style);
            occupied_.push_back(grownBy(room, theme_.px(6)));
            return QPointF(room.left() + theme_.px(6), key.anchor.y());
        }
        return std::nullopt;
    }

    const PictureContext& context_;
    Axis axis_;
    Scene& scene_;
    const Theme& theme_;
    const PictureLayout& layout_;
    const Reveal& reveal_;
    LabelSpace& space_;
    QColor hue_;
    double from_;
    double to_;
    /// Where the bars and the chips are.
    std::vector<QRectF> occupied_;
};

} // namespace

void addChip(Scene& scene, QPointF at, std::optional<QColor> fill, const Theme& theme, double radius) {
    if (fill) // A rim keeps it apart from a line of its own colour.
        scene.box(grownBy({at, at}, theme.px(radius + 1.25)), theme.panel);
    scene.box(grownBy({at, at}, theme.px(radius)), fill.value_or(theme.paper),
              {fill.value_or(theme.softInk), theme.px(1.25)});
}

void addMargin(const PictureContext& context, Axis axis, LabelSpace& space) {
    Margin(context, axis, space).draw();
}

} // namespace stablab
