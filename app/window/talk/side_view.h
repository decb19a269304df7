#pragma once

#include "app/model/solving/session.h"

#include <QStackedWidget>

namespace stablab {

class SceneView;

/// An optional panel beside a talk's canvas, which shows the score, the cost plot or the pseudocode.
class SideView : public QStackedWidget {
public:
    explicit SideView(Session& session);

    /// Shows the next page, or hides the panel after the last page.
    void turn();
    void setScale(double scale);

private:
    Session& session_;
};

} // namespace stablab
