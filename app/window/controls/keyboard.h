#pragma once

#include "app/files/system.h"

#include <QKeySequence>

#include <optional>

class QKeyEvent;

// What differs between the systems' keyboards.

namespace stablab {

/// The shortcuts for `keys`, which are spelt as Qt does, with spaces between. The first is the one to show. A Mac gets
/// one that it has in front, and keeps Page Down and F5 for a clicker.
QList<QKeySequence> shortcutsOn(System system, const QString& keys);

/// What a sentence calls the first of these shortcuts, such as "Page Down" or "⌘→".
QString keyName(const QString& keys);
/// What a sentence calls Qt's Ctrl.
inline constexpr const char* controlKey = thisSystem == System::Mac ? "⌘" : "Ctrl";

/// The letter, comma, full stop or slash that a US keyboard has at the place of this key.
std::optional<Qt::Key> usKeyAt(System system, const QKeyEvent& event);

} // namespace stablab
