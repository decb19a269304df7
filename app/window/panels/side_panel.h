#pragma once

#include "app/window/commands/workspace.h"

#include <QWidget>

class QStackedWidget;
class QToolButton;

namespace stablab {

class CaptionView;
class ChapterView;
class ScoreView;
class SolutionRow;

/// The column beside the canvas, whose parts never move. The score, the step buttons and the sliders are at its foot.
/// Above them stands one page: the chapters with the caption, or something rarer in their place. In the other steps
/// than the result, the caption has the room of the score.
class SidePanel : public QWidget {
public:
    enum class Page { Lesson, Tables, CostMap, Programme, Slide };

    /// It adds the commands that open the pages. `offer` is shown above the page for as long as it is visible.
    SidePanel(Workspace& workspace, QWidget* offer, QWidget* slideFields);

    void open(Page page);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    QWidget* makeTitleRow();
    QWidget* makeLessonPage();
    /// A slide with no drawing has only its fields, and a question needs the caption.
    Page pageOnShow() const;
    /// A length in pixels at the panel's zoom.
    int px(int length) const { return qRound(length * zoomOf(*this)); }
    void fitParts();
    /// Shows the score and the solution's row where they have something to say, and folds the chapters if need be.
    void shareOutRoom(Page page);
    void refresh();

    Workspace& w_;
    Page page_ = Page::Lesson;
    bool wasLecture_ = false;
    QStackedWidget* pages_;
    ChapterView* chapters_;
    SceneView* title_ = nullptr;
    QToolButton* turn_ = nullptr;
    ScoreView* score_;
    /// The score's height below the solution's row. Without that row it takes a little more.
    int scoreHeight_ = 0;
    SolutionRow* solution_;
    CaptionView* caption_ = nullptr;
    /// A dividing line, for when the page above the score may scroll.
    QWidget* overScore_ = nullptr;
    /// The caption, a question's buttons and the advice.
    QWidget* words_ = nullptr;
    bool wordsNeedRoom_ = false;
    QWidget* buttons_ = nullptr;
    QWidget* thresholds_ = nullptr;
};

} // namespace stablab
