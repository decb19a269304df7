#pragma once

#include "app/window/commands/workspace.h"

#include <QStackedWidget>

class QHBoxLayout;

namespace stablab {

class LessonBar;
class PageView;
struct AnalysisPage;

/// Shows a workspace's slide, of whichever kind. It gets the focus that a hidden or disabled control gives up.
class Stage : public QStackedWidget {
public:
    /// The workspace must have its lesson commands.
    explicit Stage(Workspace& workspace);

    void addBesideCanvas(QWidget* widget);
    void setScale(double scale);
    void takeFocus();
    /// Shows a page about the slide's drawing in its place, until the next slide or a call with null.
    void visit(const AnalysisPage* page);
    bool visiting() const { return visited_ != nullptr; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    /// Decodes the pictures of neighbouring slides in advance, so that they appear without delay.
    void unpackNeighbours();

    Workspace& w_;
    QHBoxLayout* besideCanvas_;
    LessonBar* lessonBar_;
    SceneView* heading_;
    SceneView* still_;
    PageView* page_ = nullptr;
    const AnalysisPage* visited_ = nullptr;
    double scale_ = 1;
    LatestJob unpacker_;
};

} // namespace stablab
