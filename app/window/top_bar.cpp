#include "app/window/top_bar.h"

#include "app/window/controls/controls.h"
#include "app/window/controls/icons.h"

#include <QHBoxLayout>
#include <QMenuBar>
#include <QToolButton>

namespace stablab {

TopBar::TopBar(const Actions& actions) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 7, 16, 8);
    row->setSpacing(2);
    row->setSizeConstraint(QLayout::SetNoConstraint);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    const auto add = [&](QToolButton* button, Qt::ToolButtonStyle style) {
        button->setAutoRaise(true);
        button->setToolButtonStyle(style);
        row->addWidget(button);
        if (style != Qt::ToolButtonIconOnly)
            worded_.emplace_back(button, style);
        return button;
    };
    const auto addCommand = [&](ActionId id, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly) {
        return add(buttonFor(actions[id], style), style);
    };
    const auto addGap = [&] {
        QWidget* line = divider(Qt::Vertical);
        line->setFixedHeight(20);
        row->addSpacing(8);
        row->addWidget(line);
        row->addSpacing(8);
    };

    auto* menus = new QMenuBar;
    actions.fillMenus(*menus);
    menus->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    row->addWidget(menus, 0, Qt::AlignVCenter);
    addGap();
    using enum ActionId;
    for (const ActionId id : {Select, Segment, Square})
        addCommand(id, Qt::ToolButtonTextBesideIcon);
    QToolButton* others =
        add(menuButton(chevronDownIcon(), "More tools", "The rectangle and line tools, and snapping",
                       {actions[Rectangle], actions[ActionId::Line], nullptr, actions[Snap], actions[SnapShapes]}),
            Qt::ToolButtonIconOnly);
    for (const ActionId id : {Rectangle, ActionId::Line})
        connect(actions[id], &QAction::toggled, others, [others, id](bool on) {
            others->setCheckable(on);
            others->setChecked(on);
            others->setIcon(on ? iconOf(id) : chevronDownIcon());
        });
    addGap();
    addCommand(Undo);
    addCommand(Redo);
    row->addStretch();
    add(menuButton(iconOf(Overlay), "Overlays", "Choose what is laid over the shapes",
                   actions.of({{Overlay}, {}, {ActionId::GapMap}})),
        Qt::ToolButtonTextBesideIcon);
    QToolButton* programme =
        buttonFor(actions[Programme], Qt::ToolButtonTextOnly); // Its two letters serve as its icon.
    programme->setAutoRaise(true);
    row->addWidget(programme);
    addCommand(Tables);
    addCommand(Fit);
    addGap();
    addCommand(Gallery, Qt::ToolButtonTextOnly);
    addCommand(Try, Qt::ToolButtonTextOnly);
    row->addSpacing(12);
    addCommand(Present, Qt::ToolButtonTextBesideIcon)->setAutoRaise(false);
}

void TopBar::resizeEvent(QResizeEvent* /*event*/) {
    for (const auto& [button, style] : worded_)
        button->setToolButtonStyle(style);
    // The last buttons give up their words first, since the tools matter most.
    for (auto entry = worded_.rbegin(); entry != worded_.rend() && layout()->sizeHint().width() > width(); ++entry) {
        entry->first->setToolButtonStyle(Qt::ToolButtonIconOnly);
        layout()->invalidate();
    }
}

} // namespace stablab
