#pragma once

#include <QAction>
#include <QKeySequence>

#include <functional>

class QMenu;

namespace stablab {

struct ActionSpec {
    /// Its object name, by which other parts of the window find it. An icon of the same name is used if there is one.
    QString id;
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
    /// The id must exist.
    QAction* operator[](const QString& id) const;

private:
    QAction* create(QMenu* menu, const ActionSpec& spec);

    QWidget& window_;
};

} // namespace stablab
