#pragma once

#include "app/window/controls/action_id.h"

#include <QAction>
#include <QKeySequence>

#include <functional>
#include <map>

class QMenu;

namespace stablab {

struct ActionSpec {
    ActionId id = ActionId::None;
    QString text;
    QString tip;
    QList<QKeySequence> keys;
    /// For buttons, if the menu's text is too long.
    QString shortText;
};

/// All the keys that this platform has for a standard command, such as Ctrl+V and Shift+Insert, and some more.
QList<QKeySequence> keysFor(QKeySequence::StandardKey command, const QList<QKeySequence>& more = {});

/// A window's commands. Each belongs to the window itself, so its keys work whichever panel has the focus, and also
/// when the menus are hidden.
class Actions {
public:
    explicit Actions(QWidget& window) : window_(window) {}

    QAction* add(QMenu* menu, const ActionSpec& spec, const std::function<void()>& run);
    /// `set` is called only when the user toggles it.
    QAction* addSwitch(QMenu* menu, const ActionSpec& spec, const std::function<void(bool)>& set, bool on = false);
    /// Keeps the commands out of their menus, and disabled, unless they apply.
    void offer(std::initializer_list<ActionId> ids, bool apply) const;
    /// The id must exist.
    QAction* operator[](ActionId id) const { return byId_.at(id); }

private:
    QAction* create(QMenu* menu, const ActionSpec& spec);

    QWidget& window_;
    std::map<ActionId, QAction*> byId_;
};

} // namespace stablab
