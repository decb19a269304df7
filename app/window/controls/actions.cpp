#include "app/window/controls/actions.h"

#include "app/window/controls/controls.h"
#include "app/window/controls/icons.h"

#include <QMenu>

namespace stablab {

namespace {

/// An exception must not pass through Qt's event loop, which would end the program.
void runCommand(QWidget& window, const std::function<void()>& run) {
    try {
        run();
    } catch (const std::exception& error) {
        ask(&window, QMessageBox::Warning,
            QString("The command failed. The drawing is unharmed.\n\n%1").arg(error.what()));
    }
}

} // namespace

QList<QKeySequence> keysFor(QKeySequence::StandardKey command, const QList<QKeySequence>& more) {
    QList<QKeySequence> keys = QKeySequence::keyBindings(command);
    for (const QKeySequence& key : more)
        if (!keys.contains(key))
            keys << key;
    return keys;
}

QAction* Actions::add(QMenu* menu, const ActionSpec& spec, const std::function<void()>& run) {
    QAction* action = create(menu, spec);
    QObject::connect(action, &QAction::triggered, &window_, [&window = window_, run] { runCommand(window, run); });
    return action;
}

QAction* Actions::addSwitch(QMenu* menu, const ActionSpec& spec, const std::function<void(bool)>& set, bool on) {
    QAction* action = create(menu, spec);
    action->setCheckable(true);
    action->setChecked(on);
    action->setIconVisibleInMenu(false); // It would hide the tick.
    QObject::connect(action, &QAction::triggered, &window_,
                     [&window = window_, set](bool checked) { runCommand(window, [&] { set(checked); }); });
    return action;
}

QAction* Actions::operator[](const QString& id) const {
    return window_.findChild<QAction*>(id, Qt::FindDirectChildrenOnly);
}

QAction* Actions::create(QMenu* menu, const ActionSpec& spec) {
    auto* action = new QAction(themedIcon(spec.id), spec.text, &window_);
    action->setObjectName(spec.id);
    action->setShortcuts(spec.keys);
    action->setIconText(spec.shortText.isEmpty() ? action->iconText().remove(u'…') : spec.shortText);
    action->setStatusTip(spec.tip);
    action->setToolTip(
        spec.keys.isEmpty() ? spec.tip : spec.tip + " (" + spec.keys.front().toString(QKeySequence::NativeText) + ')');
    window_.addAction(action);
    if (menu != nullptr)
        menu->addAction(action);
    return action;
}

} // namespace stablab
