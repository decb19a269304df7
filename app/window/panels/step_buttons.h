#pragma once

#include "app/window/commands/workspace.h"

#include <QStackedWidget>

namespace stablab {

/// One row under the caption: Back, Next and Details, or in Try It the commands of that.
class StepButtons : public QStackedWidget {
public:
    explicit StepButtons(Workspace& workspace);
};

} // namespace stablab
