#include "app/window/canvas/bars.h"

#include "app/files/phrases.h"
#include "app/files/pinning.h"
#include "app/teaching/explain.h"

namespace stablab {

namespace {

constexpr std::array simpleDenominators{1, 2, 3, 4, 5, 6, 8, 10, 12};

/// The simplest fractions attract a bar from furthest away.
Rational simpleFractionNear(double value) {
    value = std::clamp(value, 0.0, 1.0);
    Rational best;
    double least = 2;
    for (const int denominator : simpleDenominators) {
        const Rational near(std::llround(value * denominator), denominator);
        if (const double distance = std::abs(near.toDouble() - value) + 0.003 * denominator; distance < least) {
            least = distance;
            best = near;
        }
    }
    return best;
}

} // namespace

bool Bars::live() const {
    const Picture picture = session_.picture();
    return session_.solver().hasPlainLp() && picture.solved != nullptr && picture.solved->plain().optimal &&
           picture.reveal.values && picture.overlays.values && picture.reveal.chart == Chart::None &&
           session_.progress().activity() == Activity::Watching &&
           picture.drawing->shapes.count() <= mostShapesWithLiveBars;
}

double Bars::valueOf(LineRef line) const {
    return session_.solved()->lp.values[line.axis][line.id];
}

bool Bars::isPinned(LineRef line) const {
    return pinOn(pinsOf(session_.document().drawing(), session_.solved()->incidence()), line) != nullptr;
}

std::optional<LineRef> Bars::at(QPointF pixel, const PictureLayout& layout, const Viewport& viewport,
                                const Theme& theme) const {
    if (layout.plot.contains(pixel) || layout.corner.contains(pixel) || !live())
        return std::nullopt;
    std::optional<LineRef> nearest;
    double reach = theme.px(12);
    for (const Axis axis : axes) {
        const PerLine<Line>& lines = session_.solved()->incidence().lines[axis];
        const double height = layout.valueAt(axis, pixel);
        for (const LineId id : lines.ids()) {
            const double along = viewport.toPixel(axis, lines[id].at.toDouble());
            const double distance = std::abs(coordinate(pixel, axis) - along);
            if (distance < reach && viewport.shows(axis, along) &&
                height <= valueOf({axis, id}) + 12 / theme.barLength) {
                reach = distance;
                nearest = {axis, id};
            }
        }
    }
    return nearest;
}

std::optional<std::pair<double, double>> Bars::freeRangeOf(LineRef line) const {
    const SolvedLp& solved = *session_.solved();
    Pins others = pinsOf(session_.document().drawing(), solved.incidence());
    std::erase_if(others, [&](const Pin& pin) { return pin.line == line; });
    if (cached_.incidence == solved.sharedIncidence && cached_.line == line && cached_.others == others)
        return cached_.range;
    cached_ = {solved.sharedIncidence, others, line};
    try {
        return cached_.range = stablab::freeRangeOf(solved.incidence(), solved.plain(), others, line);
    } catch (const SolverError&) {
        return std::nullopt;
    }
}

QString Bars::explain(LineRef line) const {
    const QString action = isPinned(line) ? "Click the bar to release it." : "Drag the bar to pin it.";
    const auto range = freeRangeOf(line);
    if (!range)
        return action;
    const QString least = guessedFraction(range->first, 3);
    return (range->first == range->second
                ? QString("Any value but %1 makes the solution dearer. ").arg(least)
                : QString("From %1 to %2 it costs nothing more. ").arg(least, guessedFraction(range->second, 3))) +
           action;
}

Drawing Bars::pinned(LineRef line, std::optional<Rational> value) {
    const Drawing& drawing = session_.document().drawing();
    const Incidence& incidence = session_.solved()->incidence();
    const PinFloor floor = floorOf(incidence, pinsOf(drawing, incidence), line);
    const bool stopped = value && *value < floor.value;
    if (std::exchange(blocking_, stopped ? floor.shape : std::nullopt) != blocking_ && stopped)
        emit session_.document().notice(
            QString("The bar stops at %1, because all the lines of the ringed %2 are pinned.")
                .arg(fractionText(floor.value), shapeName(*floor.shape)));
    return withPin(drawing, line.axis, incidence.lines[line.axis][line.id].at, stopped ? floor.value : value);
}

void Bars::preview(LineRef line, double value) {
    Rational snapped = simpleFractionNear(value);
    // The ends of the free range attract it too, since the solutions there are the interesting ones.
    if (const auto range = freeRangeOf(line))
        for (const double end : {range->first, range->second})
            if (const QStringList parts = guessedFraction(end, 0).split('/');
                parts.size() == 2 && std::abs(end - value) < 0.025)
                snapped = Rational(parts[0].toInt(), parts[1].toInt());
    session_.document().preview(pinned(line, snapped));
}

void Bars::finishDrag() {
    Document& document = session_.document();
    document.apply("Pin a Line", {*document.shown(), document.selection()});
    blocking_.reset();
}

void Bars::step(LineRef line, int direction) {
    const Pins pins = pinsOf(session_.document().drawing(), session_.solved()->incidence());
    const double from = pinOn(pins, line) != nullptr ? pinOn(pins, line)->value.toDouble() : valueOf(line);
    const double twelfths = direction > 0 ? std::floor(12 * from + tie) + 1 : std::ceil(12 * from - tie) - 1;
    set(line, Rational(std::clamp(static_cast<int>(twelfths), 0, 12), 12), Document::Merge::WithPrevious);
}

void Bars::set(LineRef line, const std::optional<Rational>& value, Document::Merge merge) {
    Document& document = session_.document();
    const QString name = QString(value ? "Pin %1" : "Release %1").arg(variableName(line));
    document.apply(name, {pinned(line, value), document.selection()}, merge);
}

} // namespace stablab
