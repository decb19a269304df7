#include "app/window/controls/actions.h"

#include "app/window/controls/controls.h"
#include "app/window/controls/icons.h"

#include <QMenu>

namespace stablab {

namespace {

QIcon iconOf(ActionId id) {
    using enum ActionId;
    static const std::map<ActionId, const char*> files{{Select, "select"},     {Segment, "segment"},
                                                       {Square, "square"},     {Rectangle, "rectangle"},
                                                       {Line, "line"},         {Try, "try"},
                                                       {Undo, "undo"},         {Redo, "redo"},
                                                       {Snap, "snap"},         {Fit, "fit"},
                                                       {Tables, "tables"},     {Gallery, "gallery"},
                                                       {Present, "present"},   {First, "first"},
                                                       {Previous, "previous"}, {Play, "play"},
                                                       {Next, "next"},         {NextPhase, "next-phase"},
                                                       {Last, "last"}};
    return files.contains(id) ? themedIcon(files.at(id)) : QIcon();
}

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

void Actions::offer(std::initializer_list<ActionId> ids, bool apply) const {
    for (const ActionId id : ids) {
        byId_.at(id)->setVisible(apply);
        byId_.at(id)->setEnabled(apply);
    }
}

QAction* Actions::create(QMenu* menu, const ActionSpec& spec) {
    auto* action = new QAction(iconOf(spec.id), spec.text, &window_);
    if (spec.id != ActionId::None)
        byId_[spec.id] = action;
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
