#pragma once

#include "app/window/commands/workspace.h"
#include "app/window/controls/scene_view.h"

#include <QWidget>

class QLabel;
class QToolButton;

namespace stablab {

/// Says which of the LP's solutions the bars are, and whether there are others. Two buttons switch between
/// Simplex's solution and the even one, and a third releases the pins.
class SolutionRow : public QWidget {
public:
    explicit SolutionRow(Workspace& workspace);

    /// Whether the user can switch to another solution, or has asked for one in vain.
    bool offersChoice() const { return offersChoice_; }

private:
    void refresh();

    Workspace& w_;
    QLabel* text_;
    QToolButton* simplex_;
    QToolButton* even_;
    /// The plate that joins those two buttons into one switch.
    SceneView* track_;
    QToolButton* release_;
    bool offersChoice_ = false;
};

} // namespace stablab
