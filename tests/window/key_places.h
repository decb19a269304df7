#pragma once

#include "app/window/controls/keyboard.h"

#include <QKeyEvent>

namespace stablab {

/// The codes of one key.
struct Place {
    quint32 x11;
    quint32 windows;
    quint32 mac;

    QKeyEvent pressedOn(System system, QChar letter, Qt::KeyboardModifiers modifiers = {},
                        bool repeated = false) const {
        return {QEvent::KeyPress,
                letter.toUpper().unicode(),
                modifiers,
                system == System::Linux ? x11 : windows,
                system == System::Mac ? mac : 0,
                0,
                letter,
                repeated};
    }
};

constexpr Place placeOfB{56, 0x30, 0x0B};
constexpr Place placeOfH{43, 0x23, 0x04};
constexpr Place placeOfI{31, 0x17, 0x22};
constexpr Place placeOfU{30, 0x16, 0x20};
constexpr Place placeOfZ{52, 0x2C, 0x06};

} // namespace stablab
