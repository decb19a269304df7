#pragma once

#include "app/window/commands/workspace.h"

#include <QPushButton>

class QCheckBox;
class QListWidget;

namespace stablab {

/// Says what a talk shows of the slide's drawing, and opens the list in which its steps are ticked.
class StepPicker : public QPushButton {
public:
    explicit StepPicker(Workspace& workspace);

private:
    void refresh();
    void fillList();
    /// Makes the slide show only `steps`. An empty list leaves the slide unchanged.
    void choose(const std::vector<int>& steps);
    void chooseRange(Phase first, Phase last);

    Workspace& w_;
    QListWidget* list_;
    QCheckBox* asks_;
};

} // namespace stablab
