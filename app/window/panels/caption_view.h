#pragma once

#include "app/model/solving/session.h"
#include "app/window/controls/scene_view.h"

namespace stablab {

/// The heading and the words of the step on show, and on request its details and the legend. It is as high as they
/// need, so it belongs in a scroll area.
class CaptionView : public SceneView {
public:
    explicit CaptionView(Session& session);

    /// Sets the lines further apart, which reads better where there is room.
    void setAiry(bool airy);

protected:
    void build(Scene& scene, const Theme& theme) const override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    /// Both return the height at which they end.
    double addHeading(Scene& scene, const Theme& theme) const;
    double addDetails(Scene& scene, double top, const Theme& theme) const;

    Session& session_;
    Step step_;
    /// The start of the heading that is set large, such as "6 lines".
    QString lead_;
    bool airy_ = true;
};

} // namespace stablab
