#include "app/files/phrases.h"
#include "app/files/typed_number.h"
#include "app/window/canvas/canvas.h"
#include "app/window/canvas/inline_editor.h"
#include "app/window/controls/announce.h"
#include "geometry/number_text.h"

// How the canvas hands the pointer and the keys to the LP's bars.
namespace stablab {

void Canvas::dragBar(QPointF pixel) {
    heldBar_->dragged = heldBar_->dragged || (pixel - heldBar_->start).manhattanLength() >= dragThreshold;
    if (!heldBar_->dragged || !bars_.live())
        return;
    const PictureLayout layout = pictureLayout();
    const Axis axis = heldBar_->line.axis;
    bars_.preview(heldBar_->line,
                  heldBar_->value + layout.valueAt(axis, pixel) - layout.valueAt(axis, heldBar_->start));
}

/// A click on a value's label types into it, and a click on a pinned bar releases it.
void Canvas::releaseBar(QPointF pixel) {
    const HeldBar held = *std::exchange(heldBar_, std::nullopt);
    if (held.dragged) {
        bars_.finishDrag();
    } else if (pictureLayout().valueAt(held.line.axis, pixel) < -8 / theme().barLength) {
        chosenBar_ = held.line;
        typeIntoChosenBar();
        chosenBar_.reset();
    } else if (bars_.live() && bars_.isPinned(held.line)) {
        bars_.set(held.line, std::nullopt);
    }
}

void Canvas::chooseNextBar(int direction) {
    if (!bars_.live())
        return toast(session_.document().drawing().shapes.count() > mostShapesWithLiveBars
                         ? QString("Bars can be moved in drawings of up to %1 shapes.").arg(mostShapesWithLiveBars)
                         : "This step shows no bars.");
    const Incidence& incidence = session_.solved()->incidence();
    const int upright = incidence.lines.x.count();
    const int count = upright + incidence.lines.y.count();
    if (count == 0)
        return;
    const int from = chosenBar_      ? chosenBar_->id.index + (chosenBar_->axis == Axis::Y ? upright : 0)
                     : direction > 0 ? -1
                                     : 0;
    const int to = (from + direction + count) % count;
    chosenBar_ = to < upright ? LineRef{Axis::X, LineId(to)} : LineRef{Axis::Y, LineId(to - upright)};
    bars_.forgetBlockingShape();
    announce(*this, QString("%1, the line %2, has the value %3")
                        .arg(variableName(*chosenBar_),
                             lineName(chosenBar_->axis, incidence.lines[chosenBar_->axis][chosenBar_->id].at),
                             LpWords(session_.solved()->lp).value(bars_.valueOf(*chosenBar_))));
    update();
}

void Canvas::stepChosenBar(int direction) {
    if (!chosenBar_)
        return chooseNextBar(1);
    if (bars_.live() && !inGesture())
        bars_.step(*chosenBar_, direction);
}

void Canvas::typeIntoChosenBar() {
    if (!chosenBar_)
        chooseNextBar(1);
    if (!chosenBar_ || !bars_.live())
        return;
    const LineRef line = *chosenBar_;
    const double along =
        viewport().toPixel(line.axis, session_.solved()->incidence().lines[line.axis][line.id].at.toDouble());
    const QPointF place =
        orientedPoint(line.axis, std::clamp(along, 0.0, 1e4), pictureLayout().pixelOfValue(line.axis, -0.12));
    editor_->askAt(place.toPoint(), "value", LpWords(session_.solved()->lp).value(bars_.valueOf(line)),
                   [this, line, lines = indexed_](const QString& text) {
                       if (lines != indexed_ || !bars_.live())
                           return;
                       const std::optional<Rational> value =
                           text.trimmed().isEmpty() ? std::nullopt : std::optional(parseTyped(text));
                       if (value && (*value < 0 || *value > 1))
                           throw NumberError("it must be from 0 to 1");
                       bars_.set(line, value);
                   });
}

bool Canvas::leaveChosenBar() {
    bars_.forgetBlockingShape();
    update();
    return std::exchange(chosenBar_, std::nullopt).has_value();
}

void Canvas::setNamed(bool named) {
    if (std::exchange(named_, named) == named)
        return;
    pointedElsewhere_ = {};
    update();
}

void Canvas::pointAt(const Hover& hover) {
    if (std::exchange(pointedElsewhere_, hover) != hover)
        update();
}

Hover Canvas::pointed() const {
    const Picture shown = picture();
    if (!pointer_ || !explains_ || shown.quiz != nullptr || inGesture() || shown.stale || shown.solved == nullptr ||
        shown.showsChart() || (!tool_->picks() && pictureLayout().plot.contains(*pointer_)))
        return {};
    if (const std::optional<LineRef> bar = barAt(*pointer_))
        return {{}, bar};
    return hoverAt(*pointer_, shown);
}

} // namespace stablab
