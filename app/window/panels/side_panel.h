#pragma once

#include "app/window/commands/workspace.h"

#include <QWidget>

class QStackedWidget;
class QToolButton;

namespace stablab {

class ChapterView;

/// The column beside the canvas, whose parts never move. The score and the sliders are always at its foot. Above them
/// stands one page: the chapters with the caption, or something rarer in their place.
class SidePanel : public QWidget {
public:
    enum class Page { Lesson, Tables, CostMap, Programme, Slide };
    static constexpr int fixedWidth = 320;

    /// It adds the commands that open the pages. `offer` is shown above the page for as long as it is visible.
    SidePanel(Workspace& workspace, QWidget* offer, QWidget* slideFields);

    void open(Page page);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* makeTitleRow();
    QWidget* makeLessonPage();
    /// A slide with no drawing has only its fields, and a question needs the caption.
    Page pageOnShow() const;
    void refresh();

    Workspace& w_;
    Page page_ = Page::Lesson;
    bool wasLecture_ = false;
    QStackedWidget* pages_;
    ChapterView* chapters_;
    SceneView* title_ = nullptr;
    QToolButton* turn_ = nullptr;
    QWidget* score_;
    /// The caption, a question's buttons and the advice.
    QWidget* words_ = nullptr;
    bool wordsNeedRoom_ = false;
    QWidget* buttons_ = nullptr;
};

} // namespace stablab
