#pragma once

#include "app/window/controls/command_table.h"

#include <QAction>

#include <functional>
#include <map>

class QMenuBar;

namespace stablab {

/// A window's commands. Each belongs to the window itself, so its keys work whichever panel has the focus.
class Actions {
public:
    explicit Actions(QWidget& window) : window_(window) {}

    QAction* add(const Command& command, const std::function<void()>& run);
    QAction* add(ActionId id, const std::function<void()>& run) { return add(commandOf(id), run); }
    /// `set` is called only when the user toggles it.
    QAction* addSwitch(const Command& command, const std::function<void(bool)>& set, bool on = false);
    QAction* addSwitch(ActionId id, const std::function<void(bool)>& set, bool on = false) {
        return addSwitch(commandOf(id), set, on);
    }
    /// Shows and enables the commands if `apply` is true, and otherwise hides and disables them.
    void offer(std::initializer_list<ActionId> ids, bool apply) const;
    void enable(std::initializer_list<ActionId> ids, bool apply) const;

    /// Returns the first action with this id, which must have been added.
    QAction* operator[](ActionId id) const { return byId_.at(id).front(); }
    /// Returns this window's actions for `rows`, with null for a separator. A row can have several, as the overlays'
    /// does.
    QList<QAction*> of(const std::vector<Command>& rows) const;
    void fillMenus(QMenuBar& bar) const;

private:
    QAction* create(const Command& command);

    QWidget& window_;
    std::map<ActionId, QList<QAction*>> byId_;
};

} // namespace stablab
