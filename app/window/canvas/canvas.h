#pragma once

#include "app/figures/charts/chart.h"
#include "app/figures/drawing/slide_layout.h"
#include "app/window/canvas/bars.h"
#include "app/window/canvas/camera.h"
#include "app/window/canvas/motion.h"
#include "app/window/canvas/tool.h"
#include "app/window/controls/scene_view.h"

namespace stablab {

class InlineEditor;

/// What a window is for. It never changes, since a talk has a window of its own.
enum class Mode { Editing, Presenting };

/// Shows a session's picture, and hands the pointer to the current tool to a threshold's rule or to a chart.
class Canvas : public SceneView {
    Q_OBJECT
public:
    /// When presenting, it highlights the pointer and hides the grid. A click then only points and explains, and it
    /// takes a long drag to edit.
    Canvas(Session& session, Mode mode, QWidget* parent);

    Session& session() const { return session_; }
    Camera& camera() { return camera_; }
    /// The marks and the margins grow with the canvas.
    Theme theme() const override;
    PictureLayout pictureLayout() const;
    /// In a talk the canvas is the whole slide, and draws these words beside the picture.
    void setSlideWords(std::function<SlideWords()> words) { slideWords_ = std::move(words); }
    Viewport viewport() const { return camera_.viewport(); }

    void setTool(std::shared_ptr<Tool> tool);
    const Tool& tool() const { return *tool_; }
    const SnapSettings& snapSettings() const { return snap_; }
    void setSnapSettings(const SnapSettings& settings);
    Motion& motion() { return motion_; }
    bool presenting() const { return mode_ == Mode::Presenting; }

    /// Shows a message for a few seconds.
    void toast(const QString& text);
    /// Opens the box for the selection's label or weight.
    void editInPlace();
    bool inGesture() const { return gesture_ || draggedRules_ || draggedKnob_ || heldBar_; }
    /// Of the chart on show, if there is one.
    ChartControls chartControls() const;

    // The bars by keyboard. One bar is chosen at a time, and the other commands work on that.
    void chooseNextBar(int direction);
    void stepChosenBar(int direction);
    void typeIntoChosenBar();
    /// Returns whether a bar was chosen.
    bool leaveChosenBar();

    /// Names every line and every shape as the LP does, while the LP is written out beside the canvas.
    void setNamed(bool named);
    /// Marks a shape or a line on behalf of another view.
    void pointAt(const Hover& hover);
    /// The shape or the line under the pointer.
    Hover pointed() const;
    /// The point of the plane under the pointer, or where the open context menu was asked for.
    std::optional<QPointF> pointedPlace() const;

signals:
    /// The pointer has moved on the canvas, or has left it.
    void pointerMoved();
    /// A toast that it cannot show, since the slide has no drawing.
    void toastMissed(const QString& text);
    /// The caption of the corner was clicked.
    void largeMapRequested();
    /// With what lies under the pointer, the topmost first.
    void menuRequested(QPoint globalPosition, const std::vector<stablab::Selection>& under);

protected:
    void build(Scene& scene, const Theme& theme) const override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    /// A tool that draws needs to see the shapes, and so puts a chart aside.
    Picture picture() const;
    void sessionChanged();
    /// Asks what the shape that is about to be placed would change, unless the lesson has not yet shown the score.
    void foresee();
    /// Both return whether a chart is on show, which then has the pointer.
    bool trackChart(QPointF pixel);
    bool pressChart(QPointF pixel);
    void track(QPointF pixel, Qt::KeyboardModifiers modifiers);
    /// Returns whether a candidate line lies there.
    bool askForWeightAt(QPointF pixel);
    bool chooseOwnLine(int key);
    /// The choice of the open question that lies under a pixel.
    std::optional<int> choiceAt(QPointF pixel) const;
    bool answerByKey(int key);
    void nudge(Axis axis, int direction, bool far);
    /// The thresholds that a drag from a pixel would move: one on its rule or its pill, and both in the corner.
    struct RuleGrip {
        PerAxis<bool> moves;
        /// How far from each rule the pointer is, as a value.
        PerAxis<double> offset;
    };
    std::optional<RuleGrip> rulesAt(QPointF pixel) const;
    void dragRules(QPointF pixel);
    std::optional<LineRef> barAt(QPointF pixel) const { return bars_.at(pixel, pictureLayout(), viewport(), theme()); }
    void dragBar(QPointF pixel);
    void releaseBar(QPointF pixel);
    void addCardFor(Scene& scene, const Picture& picture, const Theme& theme) const;
    bool isOnMapCaption(QPointF pixel) const;
    void addMessages(Scene& scene, const PictureLayout& layout, const Theme& theme) const;
    Hover hoverAt(QPointF pixel, const Picture& picture) const;
    QString solverBanner() const;

    Session& session_;
    Mode mode_;
    Camera camera_;
    std::shared_ptr<Tool> tool_ = makeSelectTool();
    SnapSettings snap_;
    InlineEditor* editor_;

    std::optional<QPointF> pointer_;
    std::optional<QPointF> menuAt_;
    ToolMarks marks_;
    bool gesture_ = false;
    /// Whether the last press went to a question.
    bool answered_ = false;
    std::optional<RuleGrip> draggedRules_;
    std::function<SlideWords()> slideWords_;
    Bars bars_{session_};
    struct HeldBar {
        LineRef line;
        QPointF start;
        double value;
        bool dragged = false;
    };
    std::optional<HeldBar> heldBar_;
    std::optional<LineRef> chosenBar_;
    Hover pointedElsewhere_;
    /// The three above hold indices, so they are dropped when these lines are replaced.
    std::shared_ptr<const Incidence> indexed_;
    bool named_ = false;
    struct KnobDrag {
        ChartControls::Grip grip;
        QPointF start;
        double value;
    };
    std::optional<KnobDrag> draggedKnob_;
    std::optional<ShapeId> pointedInChart_;
    /// When presenting: where the button went down, until the pointer has gone far enough to mean a drag.
    std::optional<QPointF> heldAt_;
    /// Whether the pointer has moved since the last step or key, and so may be explained.
    bool explains_ = false;

    Motion motion_{*this};
    /// Holds a repaint back for a moment, since the solution of a small drawing is about to arrive.
    QTimer repaintHold_;
    QTimer bannerDelay_;
    /// Runs while the pointer is on the move. The card waits for it to rest.
    QTimer cardDelay_;
    QPointF restedAt_;
    QString toast_;
    QTimer toastTimer_;
};

} // namespace stablab
