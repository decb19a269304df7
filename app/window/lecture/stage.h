#pragma once

#include "app/window/commands/workspace.h"

#include <QStackedWidget>

namespace stablab {

class PageView;

/// The middle of the window. It shows the window's own drawing, or any kind of slide with its drawing live.
class Stage : public QStackedWidget {
    Q_OBJECT
public:
    /// `drawingPage` holds the canvas and the lesson.
    Stage(const Workspace& workspace, QWidget* drawingPage);

    /// Borrows the slide's drawing, and sets the session to `view`.
    void show(const Slide& slide, const ViewState& view, Document::Lender lender = {});
    /// The slide on show has been edited.
    void update(const Slide& slide);
    /// Nothing while the window's own drawing is on show.
    const std::optional<Slide>& slide() const { return slide_; }
    /// Whether it is in the middle of changing slides, so that the session's view means nothing yet.
    bool changing() const { return changing_; }
    /// The view that the window's own drawing gets back.
    void setOwnView(const ViewState& view) { ownView_ = view; }
    /// Null unless an Analysis page is on show.
    PageView* pageView() const { return page_; }
    void setScale(double scale);

signals:
    void pageEdited(const QMap<QString, double>& settings);

private:
    void showOwnDrawing();
    void showKindOf(const Slide* slide);

    Workspace w_;
    QWidget* drawingPage_;
    SceneView* words_;
    PageView* page_ = nullptr;
    std::optional<Slide> slide_;
    ViewState ownView_;
    double scale_ = 1;
    bool changing_ = false;
};

} // namespace stablab
