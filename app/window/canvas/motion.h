#pragma once

#include "app/figures/scene/transition.h"
#include "app/window/controls/scene_view.h"

#include <QVariantAnimation>

namespace stablab {

/// Plays the transition from what a view shows now to what it shows next. A key or a click anywhere finishes it.
class Motion : public QObject {
public:
    explicit Motion(SceneView& view);

    void setEnabled(bool enabled) { enabled_ = enabled; }
    /// Starts a transition from the current scene. Call this just before the view's scene changes.
    void start();
    /// Starts a transition from a scene that the view showed earlier.
    void startFrom(Scene from);
    void finish();
    bool running() const { return clock_.state() == QAbstractAnimation::Running; }
    /// Returns the current frame of the transition, which must be running.
    Scene frame();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    SceneView& view_;
    bool enabled_ = true;
    QVariantAnimation clock_;
    Scene from_;
    /// The transition is built when its first frame is requested.
    std::optional<Transition> transition_;
};

} // namespace stablab
