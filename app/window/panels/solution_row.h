#pragma once

#include "app/window/commands/workspace.h"

#include <QWidget>

class QLabel;
class QToolButton;

namespace stablab {

/// Says which of the LP's solutions the bars are, and whether there are others. Its button switches between the even
/// solution and the corner, and a second one releases the pins.
class SolutionRow : public QWidget {
public:
    explicit SolutionRow(Workspace& workspace);

private:
    void refresh();

    Workspace& w_;
    QLabel* text_;
    QToolButton* switch_;
    QToolButton* release_;
};

} // namespace stablab
