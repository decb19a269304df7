#pragma once

#include "app/window/commands/workspace.h"

#include <QStackedWidget>

class QLabel;

namespace stablab {

class PageView;
class TalkControls;
struct AnalysisPage;

/// Shows a workspace's slide, of whichever kind. It gets the focus that a hidden or disabled control gives up.
class Stage : public QStackedWidget {
public:
    /// The workspace must have its lesson commands.
    explicit Stage(Workspace& workspace);

    /// In a talk, lays a widget over the slide's column of words whenever it is visible.
    void addOverWords(QWidget* widget);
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
    QWidget* overWords_ = nullptr;
    TalkControls* controls_ = nullptr;
    QLabel* message_;
    SceneView* still_;
    PageView* page_ = nullptr;
    const AnalysisPage* visited_ = nullptr;
    double scale_ = 1;
    LatestJob unpacker_;
};

} // namespace stablab
