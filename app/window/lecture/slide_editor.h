#pragma once

#include "app/window/lecture/stage.h"

class QComboBox;
class QLineEdit;
class QPlainTextEdit;

namespace stablab {

/// Keeps the open slide on the stage, and puts what is done to it there into the lecture. As a widget above the stage,
/// it has the slide's title, its words or the step's caption, and the speaker's notes. It is hidden while no slide is
/// open.
class SlideEditor : public QWidget {
public:
    SlideEditor(const Workspace& workspace, Stage& stage);

    /// While a presentation has the stage, nothing that happens there is an edit.
    void setSuspended(bool suspended);
    void focusTitle();

private:
    void stageSlide();
    void follow();
    void takeView();
    /// What a slide keeps of a view.
    static ViewState keptOf(ViewState view, const Slide& slide);
    QString currentCaptionKey() const;
    void showFields();

    Workspace w_;
    Stage& stage_;
    QLineEdit* title_;
    QComboBox* show_;
    QPlainTextEdit* words_;
    QPlainTextEdit* notes_;
    /// What the slide keeps of the view on the stage, as it was last seen.
    ViewState seen_;
    bool suspended_ = false;
};

} // namespace stablab
