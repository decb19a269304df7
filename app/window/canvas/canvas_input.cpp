// How the canvas takes the mouse and the keys.

#include "app/figures/drawing/layers.h"
#include "app/figures/scene/typeset.h"
#include "app/files/phrases.h"
#include "app/window/canvas/canvas.h"
#include "app/window/canvas/inline_editor.h"
#include "app/window/canvas/picking.h"
#include "app/window/controls/announce.h"
#include "app/window/controls/controls.h"

#include <QKeyEvent>

#include <cmath>

namespace stablab {

std::optional<Canvas::RuleGrip> Canvas::rulesAt(QPointF pixel) const {
    const Picture picture = session_.picture();
    if (picture.answer == nullptr || picture.answer->freedom == Freedom::None || picture.quiz != nullptr)
        return std::nullopt;
    const PictureLayout layout = pictureLayout();
    const PerAxis<std::optional<double>> tau{ruleOf(picture, Axis::X), ruleOf(picture, Axis::Y)};
    if (layout.corner.contains(pixel) && (tau.x || tau.y))
        return RuleGrip{{tau.x.has_value(), tau.y.has_value()}, {}};
    for (const Axis axis : axes) {
        if (!tau[axis])
            continue;
        const bool onRule =
            layout.margin[axis].contains(pixel) &&
            std::abs(coordinate(pixel, other(axis)) - layout.pixelOfValue(axis, *tau[axis])) <= theme().px(7);
        if (onRule || layout.pillOf(axis, *tau[axis], theme()).contains(pixel))
            return RuleGrip{PerAxis<bool>::oriented(axis, true, false),
                            PerAxis<double>::oriented(axis, layout.valueAt(axis, pixel) - *tau[axis], 0)};
    }
    return std::nullopt;
}

void Canvas::dragRules(QPointF pixel) {
    const auto tauOf = [&, layout = pictureLayout()](Axis axis) {
        return std::clamp(std::round(100 * (layout.valueAt(axis, pixel) - draggedRules_->offset[axis])) / 100, 0.01,
                          0.99);
    };
    const Axis first = draggedRules_->moves.x ? Axis::X : Axis::Y;
    if (draggedRules_->moves.x && draggedRules_->moves.y)
        session_.choose(withThresholds, Thresholds{tauOf(Axis::X), tauOf(Axis::Y)});
    else
        session_.choose(withThreshold, first, tauOf(first));
}

bool Canvas::isOnMapCaption(QPointF pixel) const {
    return !presenting() && pictureLayout().cornerCaption(theme()).contains(pixel) && showsCostMap(session_.picture());
}

bool Canvas::trackChart(QPointF pixel) {
    if (!picture().showsChart() || gesture_ || draggedRules_)
        return false;
    const ChartControls controls = draggedKnob_ || session_.question() != nullptr ? ChartControls() : chartControls();
    const auto grip = draggedKnob_ ? draggedKnob_->grip : controls.gripAt(pixel);
    if (draggedKnob_) {
        const double turn = coordinate(pixel - draggedKnob_->start, grip->along) / grip->pixelsPerUnit;
        session_.turnKnob(grip->knob, draggedKnob_->value + std::round(100 * turn) / 100);
    }
    pointedInChart_ = controls.shapeAt(pixel);
    marks_ = {.cursor = grip                     ? (grip->along == Axis::X ? Qt::SizeHorCursor : Qt::SizeVerCursor)
                        : controls.linkAt(pixel) ? Qt::PointingHandCursor
                                                 : Qt::ArrowCursor};
    setCursor(marks_.cursor);

    update();
    return true;
}

bool Canvas::pressChart(QPointF pixel) {
    if (!picture().showsChart())
        return false;
    const ChartControls controls = chartControls();
    if (const auto grip = controls.gripAt(pixel))
        draggedKnob_ = {*grip, pixel, session_.picture().reveal.knobs[grip->knob].value};
    else if (const auto place = controls.linkAt(pixel))
        session_.goOnTo(session_.lesson().indexOf(*place), false);
    return true;
}

void Canvas::track(QPointF pixel, Qt::KeyboardModifiers modifiers) {
    pointer_ = pixel;
    menuAt_.reset();
    if (trackChart(pixel))
        return;
    const Viewport view = viewport();
    const Pointer pointer{session_, view, snap_, pixel, modifiers};
    const bool inPlot = view.pixels().contains(pixel);
    if (heldBar_)
        dragBar(pixel);
    const std::optional<LineRef> bar = heldBar_ ? heldBar_->line : inGesture() ? std::nullopt : barAt(pixel);
    std::optional<RuleGrip> rule = draggedRules_;
    if (!rule && !gesture_ && !bar)
        rule = rulesAt(pixel);
    if (draggedRules_)
        dragRules(pixel);
    if (session_.question() != nullptr && !rule)
        marks_ = {.cursor = choiceAt(pixel) ? Qt::PointingHandCursor : Qt::ArrowCursor};
    else if (bar)
        marks_ = {.cursor = heldBar_ ? Qt::ClosedHandCursor : Qt::OpenHandCursor};
    else if (rule)
        marks_ = {.cursor = !rule->moves.y ? Qt::SizeVerCursor : rule->moves.x ? Qt::SizeAllCursor : Qt::SizeHorCursor};
    else if (gesture_)
        marks_ = tool_->drag(pointer);
    else
        marks_ = inPlot ? tool_->hover(pointer)
                        : ToolMarks{.cursor = isOnMapCaption(pixel) ? Qt::PointingHandCursor : Qt::ArrowCursor};
    explains_ = explains_ && !rule;
    const bool onMap = !presenting() && pictureLayout().corner.contains(pixel) && showsCostMap(session_.picture());
    if (onMap)
        setToolTip(richText("This map has the rounding's cost for every pair of thresholds. Green is cheapest, and "
                            "darker grey is dearer. Any hatched cells would miss a shape. Drag in the map to move both "
                            "thresholds, or click its caption to enlarge it."));
    else if (rule && !draggedRules_ && !presenting() && rule->moves.x != rule->moves.y)
        setToolTip(richText(
            byAxis(rule->moves.x ? Axis::X : Axis::Y,
                   "This rule is τx, the threshold for the values of the vertical lines. Drag it up or down.",
                   "This rule is τy, the threshold for the values of the horizontal lines. Drag it left or right.")));
    else
        setToolTip({});
    if (cursor().shape() != marks_.cursor)
        setCursor(marks_.cursor);

    emit pointerMoved();
    sessionChanged();
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    explains_ = false;
    answered_ = session_.question() != nullptr;
    if (answered_) {
        if (const std::optional<int> choice = choiceAt(event->position()))
            session_.pick(*choice);

        return;
    }
    if (pressChart(event->position()))
        return;
    leaveChosenBar();
    const std::optional<LineRef> bar = barAt(event->position());
    draggedRules_ = bar ? std::nullopt : rulesAt(event->position());
    if (bar) {
        heldBar_ = {*bar, event->position(), bars_.valueOf(*bar)};
    } else if (draggedRules_) {
        if (pictureLayout().corner.contains(event->position()))
            dragRules(event->position());
    } else if (isOnMapCaption(event->position())) {
        emit largeMapRequested();
    } else if (presenting() && tool_->picks()) {
        heldAt_ = pointer_ = event->position();
        explains_ = true;
        cardDelay_.stop();
    } else if (const Viewport view = viewport(); view.pixels().contains(event->position())) {
        gesture_ = true;
        marks_ = tool_->press({session_, view, snap_, event->position(), event->modifiers()});
    }
    sessionChanged();
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    if (inGesture() && !event->buttons().testFlag(Qt::LeftButton)) { // The release went elsewhere, such as to a dialog.
        draggedRules_.reset();
        draggedKnob_.reset();
        session_.document().interrupt();
    }
    if (heldAt_ && event->buttons().testFlag(Qt::LeftButton)) {
        if ((event->position() - *heldAt_).manhattanLength() < theme().px(16))
            return;
        const Viewport view = viewport();
        const QPointF start = *std::exchange(heldAt_, std::nullopt);
        gesture_ = view.pixels().contains(start) && !objectsAt(session_.document().drawing(), view, start).empty();
        if (gesture_)
            tool_->press({session_, view, snap_, start, event->modifiers()});
    }
    explains_ = event->buttons() == Qt::NoButton;
    if (explains_ && (cardDelay_.isActive() || (event->position() - restedAt_).manhattanLength() > 12)) {
        restedAt_ = event->position();
        cardDelay_.start(presenting() ? 700 : 180);
    }
    track(event->position(), event->modifiers());
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    if (heldBar_)
        releaseBar(event->position());
    heldAt_.reset();
    draggedKnob_.reset();
    draggedRules_.reset();
    if (std::exchange(gesture_, false)) {
        const Viewport view = viewport();
        const Pointer pointer{session_, view, snap_, event->position(), event->modifiers()};
        tool_->drag(pointer);
        tool_->release(pointer);
        if (presenting()) // A selection would let a later key move it.
            session_.document().select({});
    }
    marks_ = {.cursor = marks_.cursor};
    sessionChanged();
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const std::optional<LineRef> bar = barAt(event->position())) {
        chosenBar_ = bar;
        typeIntoChosenBar();
        return chosenBar_.reset();
    }
    if (session_.question() != nullptr || picture().showsChart() || presenting())
        return mousePressEvent(event);
    if (std::exchange(answered_, false)) // Its first click answered a question.
        return;
    Document& document = session_.document();
    std::vector<Selection> under = objectsAt(document.drawing(), viewport(), event->position());
    if (!tool_->picks())
        std::erase_if(under, [&](const Selection& one) { return one.lines.empty() || !tool_->editsLines(); });
    if (under.empty() && tool_->picks() && event->button() == Qt::LeftButton && askForWeightAt(event->position()))
        return;
    // Where several objects lie, quick clicks go on through them.
    if (event->button() != Qt::LeftButton || under.size() != 1 || event->modifiers() != Qt::NoModifier) {
        mousePressEvent(event);
        return;
    }
    document.select(under.front());
    editInPlace();
}

bool Canvas::askForWeightAt(QPointF pixel) {
    if (session_.stale() || session_.progress().hidesAnswer() || !pictureLayout().plot.contains(pixel))
        return false;
    const Hover hover = hoverAt(pixel, picture());
    if (!hover.line)
        return false;
    explains_ = false;
    const auto [axis, id] = *hover.line;
    editor_->askForWeight(pixel.toPoint(), axis, session_.solved()->incidence().lines[axis][id].at);
    toast("Type this line's weight, and press Enter.");
    return true;
}

void Canvas::leaveEvent(QEvent* /*event*/) {
    if (inGesture())
        return;
    pointer_.reset();
    pointedInChart_.reset();
    marks_ = {};
    emit pointerMoved();
    sessionChanged();
}

void Canvas::nudge(Axis axis, int direction, bool far) {
    Document& document = session_.document();
    document.interrupt();
    if (document.selection().empty())
        camera_.pan(orientedPoint(axis, (axis == Axis::X ? -direction : direction) * (far ? 160 : 40), 0));
    else
        document.apply("Nudge",
                       moved(document.drawing(), document.selection(),
                             PerAxis<Rational>::oriented(axis, snap_.gridStep * (far ? 4 * direction : direction), 0)),
                       Document::Merge::WithPrevious);
}

/// "Try it yourself" without a mouse: the arrow keys go through the candidates, and Enter takes one or gives it back.
bool Canvas::chooseOwnLine(int key) {
    const std::optional<DrawnLine> current = marks_.ghostLine;
    if ((key == Qt::Key_Return || key == Qt::Key_Enter) && current) {
        session_.document().toggleOwnLine(current->axis, current->at);
        return true;
    }
    if (key != Qt::Key_Left && key != Qt::Key_Right && key != Qt::Key_Up && key != Qt::Key_Down)
        return false;
    const Axis axis = key == Qt::Key_Left || key == Qt::Key_Right ? Axis::X : Axis::Y;
    const PerLine<Line>& lines = session_.solved()->incidence().lines[axis];
    const bool forward = key == Qt::Key_Right || key == Qt::Key_Up;
    const auto passed = std::count_if(lines.begin(), lines.end(), [&](const Line& line) {
        return current && current->axis == axis && (forward ? line.at <= current->at : line.at < current->at);
    });
    if (!lines.empty())
        marks_ = {
            .ghostLine = DrawnLine{
                axis, lines[LineId(static_cast<int>(passed + lines.count() - (forward ? 0 : 1)) % lines.count())].at}};
    if (marks_.ghostLine)
        announce(*this, lineName(marks_.ghostLine->axis, marks_.ghostLine->at));
    return true;
}

std::optional<int> Canvas::choiceAt(QPointF pixel) const {
    const PictureLayout layout = pictureLayout();
    const Viewport view = viewport();
    const std::vector<Choice>& choices = session_.question()->choices;
    std::optional<int> nearest;
    double reach = theme().px(14);
    for (int i = 0; i < std::ssize(choices); ++i) {
        const auto& [line, shape] = std::tie(choices[i].line, choices[i].shape);
        double distance = reach;
        if (shape && layout.plot.contains(pixel))
            distance = distanceTo(patchOf(view.toPixels(session_.solved()->instance().shapes[*shape])), spotOf(pixel));
        if (line && (layout.plot.contains(pixel) || layout.margin[line->axis].contains(pixel)))
            distance = distanceTo(
                line->axis,
                view.toPixel(line->axis, session_.solved()->incidence().lines[line->axis][line->id].at.toDouble()),
                spotOf(pixel));
        // Where two are about as near, as where lines cross, a right one is meant before a wrong one.
        const bool stillWanted = choices[i].right && std::ranges::count(session_.progress().quiz.picked(), i) == 0;
        if (distance < theme().px(14) && (distance -= stillWanted ? theme().px(2) : 0) < reach) {
            reach = distance;
            nearest = i;
        }
    }
    return nearest;
}

/// The arrow keys go through the choices, and Enter picks one. When presenting, they belong to the clicker.
bool Canvas::answerByKey(int key) {
    if ((key == Qt::Key_Return || key == Qt::Key_Enter) && session_.progress().quiz.cursor())
        session_.pick(*session_.progress().quiz.cursor());
    else if (!presenting() && key >= Qt::Key_Left && key <= Qt::Key_Down)
        session_.moveQuizCursor(key == Qt::Key_Right || key == Qt::Key_Up ? 1 : -1);
    else
        return false;
    return true;
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    const bool far = event->modifiers().testFlag(Qt::ShiftModifier);
    const int key = event->key();
    explains_ = false;
    if (session_.question() != nullptr ? answerByKey(key)
                                       : session_.attempt() != nullptr && !session_.stale() && chooseOwnLine(key))
        update();
    else if (chosenBar_ && (key == Qt::Key_Return || key == Qt::Key_Enter))
        typeIntoChosenBar();
    else if (chosenBar_ && !presenting() && key >= Qt::Key_Left && key <= Qt::Key_Down)
        stepChosenBar(key == Qt::Key_Right || key == Qt::Key_Up ? 1 : -1);
    else if (!presenting() && (key == Qt::Key_Left || key == Qt::Key_Right))
        nudge(Axis::X, key == Qt::Key_Right ? 1 : -1, far);
    else if (!presenting() && (key == Qt::Key_Up || key == Qt::Key_Down))
        nudge(Axis::Y, key == Qt::Key_Up ? 1 : -1, far);
    else if (!presenting() && (key == Qt::Key_Return || key == Qt::Key_Enter))
        editInPlace();
    else
        keyReleaseEvent(event);
}

/// A modifier takes effect without waiting for the mouse to move.
void Canvas::keyReleaseEvent(QKeyEvent* event) {
    const int key = event->key();
    const Qt::KeyboardModifier modifier = key == Qt::Key_Shift     ? Qt::ShiftModifier
                                          : key == Qt::Key_Control ? Qt::ControlModifier
                                                                   : Qt::NoModifier;
    if (modifier != Qt::NoModifier && pointer_)
        track(*pointer_, event->modifiers().setFlag(modifier, event->type() == QEvent::KeyPress));
    event->ignore();
}

void Canvas::contextMenuEvent(QContextMenuEvent* event) {
    Document& document = session_.document();
    if (document.interrupt() || presenting() || picture().showsChart())
        return;
    const bool byMouse = event->reason() == QContextMenuEvent::Mouse;
    const std::vector<Selection> under =
        byMouse ? objectsAt(document.drawing(), viewport(), event->pos()) : std::vector<Selection>();
    if (!under.empty() && std::none_of(under.begin(), under.end(),
                                       [&](const Selection& one) { return document.selection().includes(one); }))
        document.select(under.front());
    explains_ = false;
    menuAt_ = byMouse ? std::optional<QPointF>(event->pos()) : std::nullopt;
    emit menuRequested(event->globalPos(), under);
}

std::optional<QPointF> Canvas::pointedPlace() const {
    for (const std::optional<QPointF>& pixel : {menuAt_, pointer_})
        if (pixel && viewport().pixels().contains(*pixel))
            return viewport().toPlane(*pixel);
    return std::nullopt;
}

} // namespace stablab
