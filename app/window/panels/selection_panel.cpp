#include "app/window/panels/selection_panel.h"

#include "app/files/phrases.h"
#include "app/model/editing/arranging.h"
#include "app/window/controls/controls.h"
#include "app/window/controls/number_box.h"

#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace stablab {

SelectionPanel::SelectionPanel(Workspace& workspace) : w_(workspace) {
    setObjectName("Selection");
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(20, 0, 16, 8);
    grid->setHorizontalSpacing(8);
    grid->setVerticalSpacing(4);
    for (const Axis axis : axes) {
        position_[axis] = addBox(*grid, 0, axis, byAxis(axis, "Left", "Bottom"),
                                 byAxis(axis, "The least x of the selection", "The least y of the selection"));
        connect(position_[axis], &NumberBox::entered, this, [this, axis](const Rational& low) { moveTo(axis, low); });
    }
    for (const Axis axis : axes) {
        size_[axis] = addBox(*grid, 1, axis, byAxis(axis, "Width", "Height"), "Several shapes are scaled together");
        connect(size_[axis], &NumberBox::entered, this, [this, axis](const Rational& size) { resizeTo(axis, size); });
    }
    grid->addLayout(makeCommandRow(), 2, 0, 1, 4);
    connect(&w_.document, &Document::selectionChanged, this, &SelectionPanel::refresh);
    connect(&w_.document, &Document::drawingChanged, this, &SelectionPanel::refresh);
    hide();
}

NumberBox* SelectionPanel::addBox(QGridLayout& grid, int row, Axis axis, const QString& name, const QString& tip) {
    auto* box = labelled(new NumberBox, name, tip);
    QLabel* label = plainLabel(name);
    label->setWordWrap(false);
    const int column = axis == Axis::X ? 0 : 2;
    grid.addWidget(label, row, column);
    grid.addWidget(box, row, column + 1);
    connect(box, &NumberBox::refused, this, [this](const QString& cause) {
        w_.canvas.toast(QString("The selection stays as it was: %1.").arg(cause));
    });
    return box;
}

QLayout* SelectionPanel::makeCommandRow() {
    auto* parts = new QMenu(this);
    for (int count = 2; count <= 8; ++count)
        parts->addAction(QString("Into &%1 Parts").arg(count), this, [this, count] {
            w_.document.apply("Split", splitUp(w_.document.drawing(), w_.document.selection(), count));
        });
    const auto worded = [](QToolButton* button) {
        button->setText(button->objectName());
        button->setToolButtonStyle(Qt::ToolButtonTextOnly);
        return button;
    };
    split_ = worded(menuButton({}, "Split", w_.actions[ActionId::Split]->statusTip(),
                               parts->actions() << nullptr << w_.actions[ActionId::Split]));
    align_ = worded(menuButton({}, "Align", "Line the selected shapes up, or space them evenly",
                               w_.actions.of({{ActionId::Align}, {}, {ActionId::Distribute}})));
    auto* row = new QHBoxLayout;
    for (QWidget* button :
         {static_cast<QWidget*>(buttonFor(w_.actions[ActionId::Duplicate], Qt::ToolButtonTextOnly)), split_, align_}) {
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        row->addWidget(button);
    }
    return row;
}

void SelectionPanel::moveTo(Axis axis, const Rational& low) {
    const Drawing& drawing = w_.document.drawing();
    const Selection& selection = w_.document.selection();
    if (selection.shapes.empty())
        return;
    w_.document.apply(
        "Move",
        moved(drawing, selection, PerAxis<Rational>::oriented(axis, low - boundsOf(drawing, selection)[axis].low, 0)));
    w_.canvas.camera().refit(w_.document.drawing());
}

void SelectionPanel::resizeTo(Axis axis, const Rational& length) {
    if (length < 0)
        return w_.canvas.toast("The selection stays as it was: a size cannot be negative.");
    if (w_.document.selection().shapes.empty())
        return;
    w_.document.apply("Resize", resized(w_.document.drawing(), w_.document.selection(), axis, length));
    w_.canvas.camera().refit(w_.document.drawing());
}

void SelectionPanel::refresh() {
    const Selection& selection = w_.document.selection();
    setVisible(!selection.shapes.empty());
    const Shape bounds = selection.shapes.empty() ? Shape() : boundsOf(*w_.document.shown(), selection);
    for (const Axis axis : axes) {
        position_[axis]->showValue(exactly(bounds[axis].low));
        size_[axis]->showValue(exactly(bounds[axis].length()));
    }
    split_->setEnabled(w_.actions[ActionId::Split]->isEnabled());
    align_->setEnabled(selection.shapes.size() > 1);
}

} // namespace stablab
