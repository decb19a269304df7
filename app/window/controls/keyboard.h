#pragma once

#include "app/files/system.h"

#include <QKeySequence>

#include <optional>

class QKeyEvent;

// What differs between the systems' keyboards.

namespace stablab {

/// Parses `keys`, which are in QKeySequence's notation and separated by spaces. The first shortcut is the one to show.
/// On a Mac, that is one which a Mac keyboard has, and Page Down and F5 remain for a clicker.
QList<QKeySequence> shortcutsOn(System system, const QString& keys);

/// The name of the first of these shortcuts for use in a message, such as "Page Down" or "⌘→".
QString keyName(const QString& keys);
/// The name of Qt's Ctrl modifier for use in a message.
inline constexpr const char* controlKey = thisSystem == System::Mac ? "⌘" : "Ctrl";

/// The letter, comma, full stop or slash that a US keyboard has at the place of this key.
std::optional<Qt::Key> usKeyAt(System system, const QKeyEvent& event);

} // namespace stablab
