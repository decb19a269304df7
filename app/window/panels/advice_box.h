#pragma once

#include "app/window/commands/workspace.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QPushButton;

namespace stablab {

/// Shows the session's advice, with a button for the command that it suggests. It is hidden while there is none.
class AdviceBox : public QWidget {
public:
    explicit AdviceBox(Workspace& workspace);

private:
    void refresh();

    Workspace& w_;
    QLabel* text_;
    QPushButton* button_;
    QAction* action_ = nullptr;
    QTimer delay_;
};

} // namespace stablab
