#pragma once

#include "app/files/lecture.h"
#include "app/window/controls/actions.h"
#include "app/window/controls/scene_view.h"
#include "app/window/solving/player.h"

class QLabel;
class QSlider;

namespace stablab {

/// Under the canvas: the controls of the lesson, and the current step's caption and pseudocode.
class LessonBar : public QWidget {
public:
    LessonBar(Session& session, Player& player, const Actions& actions);

    /// With a scale above 1, only the caption and the two sliders, for a projector.
    void setPresenting(double scale);
    /// A slide's own title, and whether Page Down goes through its steps.
    /// A `prepared` one is part of a lecture, and gets no advice on changing it.
    void setSlide(const std::optional<Slide>& slide, bool prepared);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QString scoreText() const;
    QWidget* makeTransport(Player& player, const Actions& actions);

    void build(Scene& scene, const Theme& theme) const;
    void refresh();

    Session& session_;
    bool presenting_ = false;
    QString slideTitle_;
    bool prepared_ = false;
    bool counted_ = true;
    bool brief_ = false;
    QWidget* header_;
    QWidget* transport_ = nullptr;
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
