#pragma once

#include "app/window/commands/workspace.h"

#include <QWidget>

class QComboBox;

namespace stablab {

/// The foot of the side panel: the method, the two sliders and the commands that set them.
class ThresholdPanel : public QWidget {
public:
    explicit ThresholdPanel(Workspace& workspace);

private:
    void refreshMethods();

    Session& session_;
    QComboBox* method_;
};

} // namespace stablab
