// What the canvas shows. Its input is in canvas_input.cpp.

#include "app/window/canvas/canvas.h"

#include "app/figures/drawing/layers.h"
#include "app/figures/drawing/panels.h"
#include "app/files/phrases.h"
#include "app/teaching/explain.h"
#include "app/window/canvas/decorations.h"
#include "app/window/canvas/guides.h"
#include "app/window/canvas/inline_editor.h"
#include "app/window/canvas/picking.h"
#include "app/window/canvas/spoken_canvas.h"
#include "app/window/controls/announce.h"

#include <QPainter>
#include <QToolTip>

#include <cmath>

namespace stablab {

Canvas::Canvas(Session& session, Mode mode, QWidget* parent)
    : SceneView({}, parent), session_(session), mode_(mode), camera_([this] { return pictureLayout().plot; }),
      editor_(new InlineEditor(session.document(), this)) {
    speakFor(*this);
    setObjectName("Canvas");
    setAccessibleName("Canvas");
    setAccessibleDescription(
        "The drawing. N selects the next shape, the arrow keys move the selection, and Enter edits its label.");
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(360, 220);

    const auto repaintLater = [this] { update(); };
    for (QTimer* timer : {&repaintHold_, &bannerDelay_, &cardDelay_, &toastTimer_}) {
        timer->setSingleShot(true);
        connect(timer, &QTimer::timeout, this, repaintLater);
    }

    Document& document = session.document();
    connect(&camera_, &Camera::moved, this, [this] {
        motion_.finish();
        explains_ = false;
        update();
    });
    connect(&session, &Session::changed, this, &Canvas::sessionChanged);
    connect(&session.foresight(), &Foresight::changed, this, &Canvas::sessionChanged);
    connect(&session, &Session::aboutToStep, this, [this] {
        explains_ = false;
        setToolTip({}); // What lay under the pointer may leave with its step.
        QToolTip::hideText();
        draggedKnob_.reset();
        motion_.start();
        pointedInChart_.reset();
    });
    connect(&session.deck(), &Deck::chosen, this, [this] {
        explains_ = false;
        motion_.finish();
        toastTimer_.stop();
    });
    connect(&document, &Document::drawingChanged, &motion_, &Motion::finish);
    connect(&document, &Document::drawingChanged, this, &Canvas::sessionChanged);
    connect(&document, &Document::selectionChanged, this, &Canvas::sessionChanged);
    connect(&document, &Document::edited, this, [this] {
        toastTimer_.stop(); // It may no longer be true.
        const Drawing& drawing = session_.document().drawing();
        if (viewport().scale(Axis::X) != viewport().scale(Axis::Y) &&
            std::ranges::any_of(drawing.shapes, isUnitSquare, &DrawnShape::box))
            camera_.unstretch(drawing);
        camera_.holdInView(drawing);
    });
    connect(&document, &Document::notice, this, &Canvas::toast);
    connect(&document, &Document::interrupted, this, [this] {
        gesture_ = false;
        draggedKnob_.reset();
        heldBar_.reset();
        marks_ = {.cursor = marks_.cursor};
        sessionChanged();
    });
}

Theme Canvas::theme() const {
    Theme look = SceneView::theme();
    if (presenting())
        return SlideLayout(rect(), look).theme;
    const double size = std::min(width() / 1046.0, height() / 720.0);
    look.scale = std::clamp(size, 1.0, 1.3);
    look.barLength = std::round(std::max(64.0, 140 * size) / look.scale);
    return look;
}

PictureLayout Canvas::pictureLayout() const {
    return presenting() ? SlideLayout(rect(), theme()).picture : PictureLayout(rect(), theme(), false);
}

void Canvas::setTool(std::shared_ptr<Tool> tool) {
    session_.document().interrupt();
    tool_ = std::move(tool);
    sessionChanged();
    if (tool_->info().id == ActionId::Square)
        camera_.unstretch(session_.document().drawing());
    if (pointer_)
        track(*pointer_, {});
}

void Canvas::setSnapSettings(const SnapSettings& settings) {
    snap_ = settings;
    update();
}

void Canvas::toast(const QString& text) {
    if (!isVisibleTo(window()))
        return emit toastMissed(text);
    announce(*this, text);
    toast_ = text;
    toastTimer_.start(static_cast<int>(3000 + 45 * text.size()));
    update();
}

void Canvas::editInPlace() {
    const Drawing& drawing = session_.document().drawing();
    const Selection& selection = session_.document().selection();
    QPointF centre = viewport().pixels().center();
    if (!selection.lines.empty()) {
        const DrawnLine& line = drawing.lines[selection.lines.front()];
        const double pixel = std::clamp(viewport().toPixel(line.axis, line.at.toDouble()), 0.0, 1e4);
        centre = orientedPoint(line.axis, pixel, coordinate(pointer_.value_or(centre), other(line.axis)));
    } else if (!selection.shapes.empty()) {
        centre = viewport().toPixels(drawing.shapes[selection.shapes.front()].box).center();
    }
    explains_ = false;
    editor_->openAt(centre.toPoint());
}

void Canvas::foresee() {
    const bool placing = marks_.ghost && !(marks_.ghost->x.isPoint() && marks_.ghost->y.isPoint());
    const bool told = session_.step().reveal.finished && !session_.progress().hidesAnswer();
    session_.foresight().consider(placing && told ? marks_.ghost : std::nullopt);
}

void Canvas::sessionChanged() {
    foresee();
    const auto lines =
        session_.solver().hasPlainLp() && session_.answer() ? session_.solved()->sharedIncidence : nullptr;
    if (std::exchange(indexed_, lines) != lines) {
        heldBar_.reset();
        chosenBar_.reset();
        pointedElsewhere_ = {};
        bars_.forgetBlockingShape();
    }
    if (!session_.stale()) {
        repaintHold_.stop();
        update();
    } else if (!repaintHold_.isActive()) {
        repaintHold_.start(25);
        bannerDelay_.start(250);
    }
}

Hover Canvas::hoverAt(QPointF pixel, const Picture& picture) const {
    const PictureLayout layout = pictureLayout();
    const Viewport view = viewport();
    const bool inPlot = layout.plot.contains(pixel);
    if (inPlot)
        if (const std::vector<ShapeId> shapes = shapesAt(*picture.drawing, view, pixel); !shapes.empty())
            return {shapes.front()};
    Hover hover;
    double reach = theme().px(inPlot ? 5 : 9);
    for (const Axis axis : axes) {
        if (!inPlot && !layout.margin[axis].contains(pixel))
            continue;
        const PerLine<Line>& lines = picture.solved->incidence().lines[axis];
        for (const LineId line : lines.ids()) {
            const double distance = distanceTo(axis, view.toPixel(axis, lines[line].at.toDouble()), spotOf(pixel));
            const bool drawn = picture.overlays.candidates || picture.solved->lp.values[axis][line] > 0 ||
                               picture.rounding->reasons[axis][line] != Reason::NotTaken;
            if (distance < reach && drawn && picture.reveal.candidates) {
                reach = distance;
                hover.line = {axis, line};
            }
        }
    }
    return hover;
}

QString Canvas::solverBanner() const {
    if (!session_.failure().isEmpty())
        return QString("The drawing could not be solved: %1").arg(session_.failure());
    if (session_.stale())
        return bannerDelay_.isActive() ? "" : "Solving…";
    return session_.solved()->lp.isFinal() ? "" : "Early answer: the LP is not yet proven optimal";
}

Picture Canvas::picture() const {
    Picture shown = session_.picture();
    if (!tool_->picks())
        shown.reveal.chart = Chart::None;
    if (named_)
        shown.nameAsInTheLp();
    // While only a pin is being solved, the old bars are about the same shapes, and need not fade.
    shown.stale = shown.stale && !session_.solver().hasPlainLp();
    return shown;
}

ChartControls Canvas::chartControls() const {
    const Picture shown = picture();
    Scene unseen;
    return shown.showsChart() ? addChart(unseen, shown, pictureLayout().chart, theme()) : ChartControls();
}

void Canvas::build(Scene& scene, const Theme& theme) const {
    const PictureLayout layout = pictureLayout();
    const Viewport view = viewport();
    Picture picture = this->picture();
    picture.covered = true;
    const bool picks = tool_->picks();
    // The coordinates and the fine grid are there while something is being placed.
    picture.coordinates = !picks || gesture_ || picture.drawing->shapes.empty();
    // Among coordinates, the lines' numbers would read as more of them. The steps keep them, since captions count
    // lines.
    picture.linesNumbered = !picture.coordinates || !picture.reveal.finished;
    picture.gridStep = picture.coordinates && !presenting() && snap_.toGrid ? snap_.gridStep.toDouble() : 0;
    if (picture.showsChart()) {
        Picture marked = picture;
        if (pointedInChart_ && pointedInChart_->index < picture.drawing->shapes.count())
            marked.hover.shape = pointedInChart_;
        addChart(scene, marked, pictureLayout().chart, theme);
    } else {
        picture.hover = pointed();
        if (picture.hover == Hover() && indexed_ && picture.solved != nullptr && picture.quiz == nullptr)
            picture.hover = heldBar_ || chosenBar_
                                ? Hover{bars_.blockingShape(), heldBar_ ? heldBar_->line : chosenBar_}
                                : pointedElsewhere_;
        if (picture.hover.line && bars_.live())
            picture.freeRange = bars_.freeRangeOf(*picture.hover.line);
        addPlot(scene, picture, layout, view, theme);
        if (const GapMap* map = session_.foresight().map(); map != nullptr && !session_.progress().hidesAnswer())
            addGapMap(scene, *map, view, theme);
        addSelection(scene, *picture.drawing, session_.document().selection(), picks, view, theme);
        addToolMarks(scene, marks_, view, theme);
        addSurround(scene, picture, layout, view, theme);
        if (marks_.ghost && (gesture_ || isUnitSquare(*marks_.ghost)))
            addGhostLabel(scene, *marks_.ghost, session_.foresight().change(),
                          picture.solved != nullptr && isWeighted(picture.solved->incidence()), view, theme);
    }
    if (picture.drawing->shapes.empty() && picture.drawing->lines.empty())
        addEmptyHint(scene, layout.plot, theme);
    if (slideWords_)
        addSlideWords(scene, SlideLayout(rect(), theme, picture.showsChart()), slideWords_(), picture);
    addMessages(scene, layout, theme);
    if (presenting() && pointer_ && explains_)
        scene.disc(*pointer_, theme.px(17), faded(theme.highlight, 0.4), {theme.alarm, theme.px(2.5)});
    if (!cardDelay_.isActive() && (!named_ || (pointer_ && barAt(*pointer_)))) // The panel explains the rest.
        addCardFor(scene, picture, theme);
}

void Canvas::addCardFor(Scene& scene, const Picture& picture, const Theme& theme) const {
    const Hover hover = pointed();
    const QRectF plot = pictureLayout().plot;
    if (hover.shape)
        addCard(scene, plot, *pointer_, explainShape(*picture.solved, *picture.rounding, *hover.shape),
                picture.drawing->shapes[*hover.shape].label, theme);
    if (!hover.line)
        return;
    QStringList lines = explainLine(*picture.solved, *picture.rounding, *hover.line);
    if (!picture.reveal.finished) // The last line says whether it is taken, which a later step shows.
        lines.removeLast();
    if (bars_.live())
        lines << bars_.explain(*hover.line);
    addCard(scene, plot, *pointer_, lines, {}, theme);
}

/// They lie over the lower margin, so that none covers a shape.
void Canvas::addMessages(Scene& scene, const PictureLayout& layout, const Theme& theme) const {
    QStringList messages{solverBanner(), toastTimer_.isActive() ? toast_ : QString()};
    if (messages.back().isEmpty() && !session_.progress().hidesAnswer() && !picture().showsChart())
        messages << session_.foresight().mapCaption();
    messages.removeAll(QString());
    const QRectF below(layout.plot.bottomLeft(), QPointF(layout.plot.right(), height() - theme.px(4)));
    if (!messages.isEmpty())
        return addBanner(scene, below, messages.join('\n'), theme);
    if (presenting() || tool_->picks() || !session_.document().drawing().shapes.empty())
        return;
    // An empty drawing has no bars, so the margin is free for a word on how the tool works.
    addParagraph(scene, below.adjusted(theme.px(16), theme.px(18), -theme.px(90), -theme.px(40)), tool_->info().hint,
                 theme.softText(typeSize::label));
}

void Canvas::paintEvent(QPaintEvent* event) {
    if (repaintHold_.isActive() && QRectF({}, image().deviceIndependentSize()).contains(rect())) {
        QPainter(this).drawImage(QPointF(), image());
        return;
    }
    motion_.running() ? paint(motion_.frame()) : SceneView::paintEvent(event);
}

} // namespace stablab
