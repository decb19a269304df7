#pragma once

#include "app/window/controls/keyboard.h"

#include <QKeyEvent>

namespace stablab {

/// The codes of one key.
struct Place {
    quint32 x11;
    quint32 windows;
    quint32 mac;

    QKeyEvent pressedOn(System system, QChar letter, Qt::KeyboardModifiers modifiers = {}) const {
        return {QEvent::KeyPress,
                letter.toUpper().unicode(),
                modifiers,
                system == System::Linux ? x11 : windows,
                system == System::Mac ? mac : 0,
                0,
                letter};
    }
};

constexpr Place placeOfU{30, 0x16, 0x20};
constexpr Place placeOfZ{52, 0x2C, 0x06};

} // namespace stablab
