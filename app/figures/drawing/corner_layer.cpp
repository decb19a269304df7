#include "app/figures/drawing/layers.h"
#include "app/figures/scene/plot.h"
#include "app/files/phrases.h"

// The corner between the margins is the plane of the two thresholds: τx runs upwards and τy to the right.
namespace stablab {

namespace {

/// A map with more cells has a few shades, and no gaps between its cells.
constexpr std::size_t mostWithOwnShade = 100;

/// A rectangle of neighbouring cells that look alike.
struct CostPatch {
    PerAxis<Range> tau;
    /// The relative cost, from 0 for the cheapest cells to 1 for the costliest. Empty where the rounding misses a
    /// shape.
    std::optional<double> dearness;
    double cost = 0;
};

std::vector<CostPatch> patchesOf(const CostMap& map) {
    Range costs{std::numeric_limits<double>::max(), 0};
    for (const CostMap::Entry& entry : map.entries)
        if (!entry.misses)
            costs = {std::min(costs.low, entry.cost), std::max(costs.high, entry.cost)};
    const auto dearnessOf = [&](const CostMap::Entry& entry) -> std::optional<double> {
        if (entry.misses)
            return std::nullopt;
        const double share = entry.cost > costs.low * (1 + tie) ? (entry.cost - costs.low) / costs.size() : 0;
        return map.entries.size() > mostWithOwnShade ? std::pow(std::ceil(4 * std::sqrt(share)) / 4, 1.5) : share;
    };
    std::vector<CostPatch> patches;
    for (int x = 0; x < map.cells.x.count(); ++x) {
        std::vector<CostPatch> row;
        for (int y = 0; y < map.cells.y.count(); ++y) {
            const std::optional<double> dearness = dearnessOf(map.at(x, y));
            if (!row.empty() && row.back().dearness == dearness)
                row.back().tau.y.high = map.cells.y.high(y);
            else
                row.push_back({{{map.cells.x.low(x), map.cells.x.high(x)}, {map.cells.y.low(y), map.cells.y.high(y)}},
                               dearness,
                               map.entries.size() > mostWithOwnShade && dearness != 0 ? -1 : map.at(x, y).cost});
        }
        for (const CostPatch& patch : row) {
            const auto below = std::ranges::find_if(patches, [&](const CostPatch& old) {
                return old.dearness == patch.dearness && old.tau.x.high == patch.tau.x.low &&
                       old.tau.y.low == patch.tau.y.low && old.tau.y.high == patch.tau.y.high;
            });
            if (below != patches.end())
                below->tau.x.high = patch.tau.x.high;
            else
                patches.push_back(patch);
        }
    }
    return patches;
}

class Corner {
public:
    Corner(const PictureContext& context, LabelSpace& space)
        : context_(context), scene_(context.scene), theme_(context.theme), layout_(context.layout),
          space_(space), tau_{ruleOf(context.picture, Axis::X), ruleOf(context.picture, Axis::Y)} {}

    void draw() {
        const bool mapped = showsCostMap(context_.picture);
        const std::vector<CostPatch> patches =
            mapped ? patchesOf(*context_.picture.answer->costs) : std::vector<CostPatch>();
        if (!mapped)
            scene_.box(layout_.corner, theme_.panel);
        for (const CostPatch& patch : patches)
            scene_.box(
                grownBy(rectOf(patch), context_.picture.answer->costs->entries.size() <= mostWithOwnShade ? -0.5 : 0),
                fillOf(patch));
        for (const CostPatch& patch : patches)
            if (!patch.dearness)
                addHatching(rectOf(patch));
        for (const Axis axis : axes)
            if (tau_[axis])
                addRule(axis, *tau_[axis]);
        if (tau_.x || tau_.y)
            scene_.keyed({"thresholds"}, [&] {
                scene_.disc(dot(), theme_.px(5), theme_.ink, {theme_.paper, theme_.px(1.5)});
            });
        addFigures(patches);
        if (context_.showsValues() && !context_.picture.drawing->shapes.empty())
            addCaptions(mapped);
    }

private:
    QPointF at(double tauX, double tauY) const {
        return {layout_.pixelOfValue(Axis::Y, tauY), layout_.pixelOfValue(Axis::X, tauX)};
    }
    /// Where only one threshold matters, the dot keeps to the corner's middle.
    QPointF dot() const { return at(tau_.x.value_or(0.5), tau_.y.value_or(0.5)); }
    QRectF rectOf(const CostPatch& patch) const {
        return {at(patch.tau.x.high, patch.tau.y.low), at(patch.tau.x.low, patch.tau.y.high)};
    }
    /// The cells that miss a shape turn red only while the thresholds are in one of them.
    QColor missHue() const { return context_.rounding().missed.empty() ? theme_.softInk : theme_.alarm; }
    QColor fillOf(const CostPatch& patch) const {
        return patch.dearness ? theme_.heat(*patch.dearness) : mixed(theme_.paper, missHue(), 0.04);
    }

    /// The diagonals lie on one lattice, so that those of neighbouring patches join up.
    void addHatching(const QRectF& rect) {
        const double pitch = theme_.px(8);
        const Pen pen{mixed(theme_.paper, missHue(), 0.28), theme_.px(1)};
        const int last = qFloor((rect.right() + rect.bottom()) / pitch);
        for (int diagonal = qCeil((rect.left() + rect.top()) / pitch); diagonal <= last; ++diagonal) {
            const double sum = diagonal * pitch;
            const Range x{std::max(rect.left(), sum - rect.bottom()), std::min(rect.right(), sum - rect.top())};
            scene_.line({x.low, sum - x.low}, {x.high, sum - x.high}, pen);
        }
    }

    /// Labels the cells with their costs. Only one infeasible region is labelled. The cost at the current thresholds
    /// goes on the dot, which grows for it, if its cell has no room. Beside the dot it would seem to label another
    /// cell.
    void addFigures(const std::vector<CostPatch>& patches) {
        if (patches.empty())
            return;
        const auto holdsDot = [&](const CostPatch& patch) {
            return std::ranges::all_of(axes, [&](Axis axis) {
                return !tau_[axis] || (*tau_[axis] > patch.tau[axis].low && *tau_[axis] <= patch.tau[axis].high + tie);
            });
        };
        const auto figureOf = [&](const CostPatch& patch, double cost) {
            return Text{{},
                        costText(cost),
                        {theme_.type(typeSize::note), patch.dearness == 0 ? theme_.optimum : theme_.ink, Align::Centre,
                         patch.dearness == 0}};
        };
        const auto current = std::ranges::find_if(patches, holdsDot);
        const double cost = context_.rounding().costBeforePruning;
        if (current != patches.end() && current->dearness && !addWithin(rectOf(*current), figureOf(*current, cost))) {
            Text figure = figureOf(*current, cost);
            figure.anchor = dot();
            figure.style.color = theme_.paper;
            figure.style.bold = true;
            const double height = 1.5 * figure.style.size;
            QRectF plate(0, 0, std::max(height, textRect(figure).width() + height / 2), height);
            plate.moveCenter(dot());
            if (space_.claim(plate)) {
                scene_.box(plate, current->dearness == 0 ? theme_.optimum : theme_.ink, {theme_.paper, theme_.px(1)},
                           height / 2);
                scene_.text(figure.anchor, figure.text, figure.style);
            }
        }
        for (const CostPatch& patch : patches)
            if (patch.dearness && patch.cost >= 0 && !holdsDot(patch))
                addWithin(rectOf(patch), figureOf(patch, patch.cost));
        // The label may span the hatched cells from one of them to the top right corner.
        std::vector<QRectF> hatched;
        for (const CostPatch& patch : patches) {
            const QRectF room(at(1, patch.tau.y.low), at(patch.tau.x.low, 1));
            const auto intrudes = [&](const CostPatch& one) {
                return one.dearness && rectOf(one).intersects(grownBy(room, -0.5));
            };
            if (!patch.dearness && std::ranges::none_of(patches, intrudes))
                hatched.push_back(room);
        }
        std::ranges::sort(hatched, std::greater(), [](const QRectF& room) { return room.width() * room.height(); });
        for (const char* text : {"Misses a shape", "Misses"})
            for (const QRectF& room : hatched)
                if (addWithin(room, {{}, text, {theme_.type(typeSize::note), missHue(), Align::Centre}}))
                    return;
        if (hatched.empty())
            return;
        // As a last resort the label lies over a rule.
        const Text label{hatched.front().center(), "Misses", {theme_.type(typeSize::note), missHue(), Align::Centre}};
        const QRectF plate = textRect(label).adjusted(-theme_.px(3), 0, theme_.px(3), 0);
        if (hatched.front().contains(plate) && !grownBy(plate, theme_.px(6)).contains(dot()) && space_.claim(plate)) {
            scene_.box(plate, mixed(theme_.paper, missHue(), 0.04));
            scene_.text(label.anchor, label.text, label.style);
        }
    }

    /// Centres a label in `room`, or in a part of it that the threshold rules do not cross. Returns whether it fitted.
    bool addWithin(const QRectF& room, Text figure) {
        const bool word = figure.style.color == missHue();
        const QSizeF size(textRect(figure).width() + (word ? theme_.px(7) : 2), 0.9 * figure.style.size + 2);
        const QPointF cross = dot();
        std::vector<QRectF> parts{room};
        if (tau_.x && room.top() < cross.y() && cross.y() < room.bottom())
            parts = {{room.topLeft(), QPointF(room.right(), cross.y())},
                     {QPointF(room.left(), cross.y()), room.bottomRight()}};
        for (const QRectF& part : std::vector(parts))
            parts.insert(parts.end(), {{part.topLeft(), QPointF(std::min(cross.x(), part.right()), part.bottom())},
                                       {QPointF(std::max(cross.x(), part.left()), part.top()), part.bottomRight()}});
        parts.insert(parts.begin(), room);
        const QRectF level(QPointF(cross.x(), cross.y() - 1), QPointF(layout_.plot.right(), cross.y() + 1));
        const QRectF upright(QPointF(cross.x() - 1, layout_.plot.top()), QPointF(cross.x() + 1, cross.y()));
        for (const QRectF& part : parts) {
            QRectF place({}, size);
            place.moveCenter(figure.anchor = part.center());
            if (part.width() >= size.width() && part.height() >= size.height() + 3 &&
                !(tau_.x && place.intersects(level)) && !(tau_.y && place.intersects(upright)) &&
                !place.intersects(grownBy({cross, cross}, theme_.px(6))) && space_.claim(textRect(figure))) {
                if (word) // It stands on the hatching.
                    scene_.box(place.adjusted(1, -2, -1, 2), mixed(theme_.paper, missHue(), 0.04));
                scene_.text(figure.anchor, figure.text, figure.style);
                return true;
            }
        }
        return false;
    }

    void addRule(Axis axis, double tau) {
        const QRectF pill = layout_.pillOf(axis, tau, theme_);
        const QPointF end =
            axis == Axis::X ? QPointF(pill.center().x(), dot().y()) : QPointF(dot().x(), pill.center().y());
        scene_.keyed(
            {"rule", static_cast<int>(axis)},
            [&] {
                scene_.line(dot(), end, {theme_.ink, theme_.px(theme_.backRow ? 2.2 : 1.5)});
            },
            dot());
        const bool fixed = context_.rounding().method->freedom(context_.incidence().kind) == Freedom::None;
        const bool bare = axis == Axis::X && layout_.isNarrow(theme_);
        const bool handle = theme_.handles && !fixed && !bare;
        const double size = theme_.labelSize();
        const QString number = thresholdText(tau);
        scene_.box(pill, context_.hue(axis), {}, pill.height() / 2);
        scene_.text(pill.center() - QPointF(handle ? 0.55 * size : 0, 0),
                    fixed  ? "1/2"
                    : bare ? decimal(tau, 2)
                           : tauName(axis) + ' ' + (number.size() <= 5 ? number : decimal(tau, 3)),
                    {size, theme_.paper, Align::Centre, true});
        const QPointF grip(pill.right() - 1.05 * size, pill.center().y());
        const auto corner = [&](double on, double off) { return grip + size / 13 * orientedPoint(axis, off, on); };
        for (const double way : {-1, 1})
            if (handle)
                scene_.polyline({corner(6 * way, 0), corner(2 * way, 3.5), corner(2 * way, -3.5)}, {}, theme_.paper);
        space_.claim(pill);
        const Text name{pill.center() - QPointF(0, (tau < 0.6 ? 1.9 : -1.6) * size),
                        tauName(axis),
                        {size, context_.hue(axis), Align::Centre}};
        if (bare && !fixed && space_.claim(textRect(name)))
            scene_.text(name.anchor, name.text, name.style);
    }

    bool addIfRoom(QPointF anchor, const QString& text, Align align) {
        const Text label{anchor, text, theme_.softText(typeSize::note, align)};
        const bool fits = space_.claim(textRect(label));
        if (fits)
            scene_.text(anchor, text, label.style);
        return fits;
    }

    void addCaptions(bool mapped) {
        const QRectF& corner = layout_.corner;
        const double row = corner.bottom() + (theme_.backRow ? 0.75 : 1.2) * theme_.labelSize();
        if (mapped) {
            const bool counts = !isWeighted(context_.incidence());
            const QString what = context_.rounding().pruning ? "With spare lines"
                                                             : QString(counts ? "Lines at each τ" : "Cost at each τ") +
                                                                   (tau_.x && tau_.y ? " pair" : "");
            addIfRoom({corner.right() - theme_.px(4), row},
                      what + (context_.picture.covered && !theme_.backRow ? " ↗" : ""), Align::Right);
        }
        addIfRoom({layout_.plot.right() + theme_.px(30), row}, "LP value", Align::Right);
        const double top = layout_.plot.top() - theme_.px(17);
        if (!addIfRoom({corner.left() - theme_.px(44), top}, "LP value", Align::Left) && !theme_.backRow)
            addIfRoom({corner.right(), top}, "LP value", Align::Right);
        addIfRoom(corner.bottomLeft() - theme_.scale * QPointF(8, 5), "0", Align::Right);
        // A shape's total above 1 is drawn at the top of the margin, so the top is then labelled "≥ 1".
        const bool chips =
            context_.picture.reveal.rules && context_.current() && context_.rounding().method->sortsShapes();
        addIfRoom(corner.topLeft() - theme_.scale * QPointF(8, -6), chips ? "≥ 1" : "1", Align::Right);
    }

    const PictureContext& context_;
    Scene& scene_;
    const Theme& theme_;
    const PictureLayout& layout_;
    LabelSpace& space_;
    PerAxis<std::optional<double>> tau_;
};

} // namespace

std::optional<double> ruleOf(const Picture& picture, Axis axis) {
    if (picture.solved == nullptr || !picture.reveal.rules || !picture.reveal.values || !picture.overlays.values ||
        picture.drawing->shapes.empty())
        return std::nullopt;
    const Freedom freedom = picture.rounding->method->freedom(picture.solved->incidence().kind);
    if (freedom == Freedom::None)
        return 0.5;
    return uses(freedom, axis) ? std::optional(picture.rounding->tau[axis]) : std::nullopt;
}

bool showsCostMap(const Picture& picture) {
    return picture.answer != nullptr && picture.answer->costs && picture.answer->freedom != Freedom::None &&
           picture.reveal.finished && picture.quiz == nullptr && (ruleOf(picture, Axis::X) || ruleOf(picture, Axis::Y));
}

void addCornerAndRules(const PictureContext& context, LabelSpace& space) {
    Corner(context, space).draw();
}

} // namespace stablab
