#pragma once

#include "app/window/commands/workspace.h"

#include <QWidget>

class QGridLayout;

namespace stablab {

class NumberBox;

/// The exact position and size of the selected shapes, to read and to type, and the commands that build on them. It is
/// hidden while no shape is selected.
class SelectionPanel : public QWidget {
public:
    explicit SelectionPanel(Workspace& workspace);

private:
    NumberBox* addBox(QGridLayout& grid, int row, Axis axis, const QString& name, const QString& tip);
    QLayout* makeCommandRow();
    void moveTo(Axis axis, const Rational& low);
    void resizeTo(Axis axis, const Rational& length);
    void refresh();

    Workspace& w_;
    PerAxis<NumberBox*> position_{};
    PerAxis<NumberBox*> size_{};
    QWidget* split_ = nullptr;
    QWidget* align_ = nullptr;
};

} // namespace stablab
