#pragma once

#include "app/window/commands/workspace.h"

class QLabel;
class QSlider;

namespace stablab {

/// Under the canvas: the controls of the lesson, and the current step's words. In a talk, only the
/// caption and the two sliders.
class LessonBar : public QWidget {
public:
    explicit LessonBar(Workspace& workspace);

    void setScale(double scale);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QString scoreText() const;
    QWidget* makeTransport(const Actions& actions);
    QWidget* makeStepControls(Player& player, const Actions& actions);

    void build(Scene& scene, const Theme& theme) const;
    void refresh();

    const Deck& deck_;
    Session& session_;
    const Canvas& canvas_;
    QWidget* header_;
    QWidget* transport_ = nullptr;
    QWidget* stepControls_ = nullptr;
    QWidget* tryButtons_;
    QWidget* questionButtons_;
    QSlider* scrubber_ = nullptr;
    QLabel* counter_ = nullptr;
    /// The controls that go when the bar is narrow.
    std::vector<QWidget*> extras_;
    QLabel* title_;
    SceneView* caption_;
    QWidget* sliders_;
};

} // namespace stablab
