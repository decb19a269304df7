#include "app/widgets/actions.h"

#include "app/widgets/icons.h"

#include <QMenu>

namespace stablab {

QAction* Actions::add(QMenu* menu, const ActionSpec& spec, const std::function<void()>& run) {
    QAction* action = create(menu, spec);
    QObject::connect(action, &QAction::triggered, &window_, run);
    return action;
}

QAction* Actions::addSwitch(QMenu* menu, const ActionSpec& spec, const std::function<void(bool)>& set, bool on) {
    QAction* action = create(menu, spec);
    action->setCheckable(true);
    action->setChecked(on);
    action->setIconVisibleInMenu(false); // It would hide the tick.
    QObject::connect(action, &QAction::triggered, &window_, set);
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
