#pragma once

#include "app/model/solving/session.h"

#include <QStackedWidget>

namespace stablab {

class SceneView;

/// Beside the picture of a presentation, on request: the score, the cost plot or the pseudocode.
class SideView : public QStackedWidget {
public:
    explicit SideView(Session& session);

    /// The next of them, and after the last none.
    void turn();
    void setScale(double scale);

private:
    void addScore(Scene& scene, const Theme& theme) const;

    Session& session_;
};

} // namespace stablab
