#include "app/window/latin_shortcuts.h"

#include "app/window/controls/keyboard.h"

#include <QAction>
#include <QApplication>
#include <QKeyEvent>
#include <QMenuBar>

namespace stablab {
namespace {

std::optional<Qt::Key> latinKeyOf(const QKeyEvent& event) {
    constexpr int lastLatinLetter = 0x24F;
    return event.key() <= lastLatinLetter || event.key() >= Qt::Key_Escape ? std::nullopt : usKeyAt(thisSystem, event);
}

/// Returns whether the window has such a shortcut or menu.
bool triggerShortcut(const QWidget& window, const QKeySequence& keys, bool repeated) {
    for (QAction* action : window.actions())
        if (action->isEnabled() && action->shortcuts().contains(keys)) {
            if (!repeated || action->autoRepeat())
                action->trigger();
            return true;
        }
    auto* bar = window.findChild<QMenuBar*>();
    for (QAction* menu : bar != nullptr && bar->isVisible() ? bar->actions() : QList<QAction*>())
        if (QKeySequence::mnemonic(menu->text()) == keys) {
            bar->setActiveAction(menu);
            return true;
        }
    return false;
}

class LatinShortcuts : public QObject {
public:
    using QObject::QObject;

    /// A key arrives as a key press only if it has matched no shortcut.
    bool eventFilter(QObject* watched, QEvent* event) override {
        auto* widget = event->type() == QEvent::KeyPress ? qobject_cast<QWidget*>(watched) : nullptr;
        if (widget == nullptr)
            return false;
        const auto& press = *static_cast<QKeyEvent*>(event);
        const std::optional<Qt::Key> key = latinKeyOf(press);
        if (!key)
            return false;
        QKeyEvent question(QEvent::ShortcutOverride, *key, press.modifiers(), press.text());
        question.ignore();
        QApplication::sendEvent(widget, &question);
        if (!question.isAccepted())
            return triggerShortcut(*widget->window(), QKeyCombination(press.modifiers(), *key), press.isAutoRepeat());
        if (!press.modifiers().testFlag(Qt::ControlModifier) &&
            (widget->testAttribute(Qt::WA_InputMethodEnabled) || widget->inherits("QAbstractItemView"))) // It is text.
            return false;
        QKeyEvent command(QEvent::KeyPress, *key, press.modifiers());
        return QApplication::sendEvent(widget, &command);
    }
};

} // namespace

void installLatinShortcuts(QObject& application) {
    application.installEventFilter(new LatinShortcuts(&application));
}

} // namespace stablab
