#include "app/window/controls/actions.h"

#include "app/window/controls/controls.h"
#include "app/window/controls/icons.h"

#include <QMenuBar>

namespace stablab {

namespace {

/// An exception must not pass through Qt's event loop, which would end the program.
void runCommand(QWidget& window, const std::function<void()>& run) {
    try {
        run();
    } catch (const std::exception& error) {
        ask(&window, QMessageBox::Warning,
            QString("The command failed. Your work is unharmed.\n\n%1").arg(error.what()));
    }
}

} // namespace

QAction* Actions::add(const Command& command, const std::function<void()>& run) {
    QAction* action = create(command);
    QObject::connect(action, &QAction::triggered, &window_, [&window = window_, run] { runCommand(window, run); });
    return action;
}

QAction* Actions::addSwitch(const Command& command, const std::function<void(bool)>& set, bool on) {
    QAction* action = create(command);
    action->setCheckable(true);
    action->setChecked(on);
    action->setAutoRepeat(false);        // A held key would make it flicker.
    action->setIconVisibleInMenu(false); // It would hide the tick.
    QObject::connect(action, &QAction::triggered, &window_,
                     [&window = window_, set](bool checked) { runCommand(window, [&] { set(checked); }); });
    return action;
}

void Actions::offer(std::initializer_list<ActionId> ids, bool apply) const {
    for (const ActionId id : ids)
        (*this)[id]->setVisible(apply);
    enable(ids, apply);
}

void Actions::enable(std::initializer_list<ActionId> ids, bool apply) const {
    for (const ActionId id : ids)
        (*this)[id]->setEnabled(apply);
}

QList<QAction*> Actions::of(const std::vector<Command>& rows) const {
    QList<QAction*> found;
    for (const Command& row : rows)
        if (row.id == ActionId::None)
            found << nullptr;
        else if (byId_.contains(row.id))
            found << byId_.at(row.id);
    return found;
}

void Actions::fillMenus(QMenuBar& bar) const {
    for (const CommandGroup& group : commandGroups()) {
        QMenu* menu = bar.addMenu(group.title);
        for (QAction* action : of(group.listed))
            action != nullptr ? menu->addAction(action) : static_cast<void>(menu->addSeparator());
    }
}

QAction* Actions::create(const Command& command) {
    auto* action = new QAction(iconOf(command.id), command.text, &window_);
    byId_[command.id] << action;
    action->setShortcuts(command.shortcuts());
    action->setIconText(command.shortText.isEmpty() ? action->iconText().remove(u'…') : command.shortText);
    action->setStatusTip(command.tip);
    action->setToolTip(command.keys.isEmpty()
                           ? command.tip
                           : command.tip + " (" + action->shortcut().toString(QKeySequence::NativeText) + ')');
    window_.addAction(action);
    return action;
}

} // namespace stablab
