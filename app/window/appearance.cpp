#include "app/window/appearance.h"

#include "app/figures/scene/fonts.h"
#include "app/figures/scene/theme.h"
#include "app/figures/scene/typeset.h"
#include "app/window/controls/style.h"
#include "app/window/held_keys.h"
#include "app/window/latin_shortcuts.h"
#include "app/window/lost_focus.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QKeyEvent>
#include <QSettings>
#include <QToolTip>

#include <clocale>

namespace stablab {
namespace {

QPalette paletteOf(const Theme& theme) {
    QPalette palette(theme.raised, theme.panel);
    for (const auto& [role, color] :
         std::initializer_list<std::pair<QPalette::ColorRole, QColor>>{{QPalette::Base, theme.paper},
                                                                       {QPalette::AlternateBase, theme.panel},
                                                                       {QPalette::ToolTipBase, theme.paper},
                                                                       {QPalette::ToolTipText, theme.ink},
                                                                       {QPalette::Highlight, theme.tint.x},
                                                                       {QPalette::HighlightedText, theme.ink},
                                                                       {QPalette::Link, theme.hue.x},
                                                                       {QPalette::Mid, theme.grid},
                                                                       {QPalette::PlaceholderText, theme.softInk}})
        palette.setColor(role, color);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, theme.ink);
        palette.setColor(QPalette::Disabled, role, mixed(theme.panel, theme.ink, 0.4));
    }
    return palette;
}

/// Under X11 a text box has Emacs's keys, so that Ctrl+U would erase a title where the menu promises Update Pages.
class MenusBeforeEmacsKeys : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() != QEvent::ShortcutOverride || !watched->isWidgetType())
            return false;
        const auto& press = *static_cast<QKeyEvent*>(event);
        if (press.modifiers() != Qt::ControlModifier ||
            !QList<int>{Qt::Key_D, Qt::Key_E, Qt::Key_K, Qt::Key_U}.contains(press.key()))
            return false;
        return std::ranges::any_of(static_cast<QWidget*>(watched)->window()->actions(), [&](const QAction* action) {
            return action->isEnabled() && action->shortcuts().contains(press.keyCombination());
        });
    }
};

/// Space plays the lesson, but a button that was reached with Tab must still be pressed by it.
class SpaceForButtons : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::ShortcutOverride && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Space &&
            qobject_cast<QAbstractButton*>(watched) != nullptr)
            event->accept();
        return false;
    }
};

} // namespace

void setUpApplication() {
    std::setlocale(LC_NUMERIC, "C"); // QApplication has just adopted the user's, which C libraries would follow.
    loadShippedFonts();
    QApplication::setOrganizationName("StabLab");
    QApplication::setApplicationName("StabLab");
    QApplication::setApplicationVersion(STABLAB_VERSION);
    QApplication::setDesktopFileName("stablab");
    QApplication::setWindowIcon(QIcon(":/icons/stablab.png"));
    QApplication::setAttribute(Qt::AA_DontShowIconsInMenus); // In the text colour, they vanish on a highlighted row.
    QApplication::setStyle(new FlatStyle);
    QApplication::setFont(sceneFont(typeSize::label, false));
    QApplication::instance()->installEventFilter(new SpaceForButtons(QApplication::instance()));
    QApplication::instance()->installEventFilter(new MenusBeforeEmacsKeys(QApplication::instance()));
    recoverLostFocus(*QApplication::instance());
    installLatinShortcuts(*QApplication::instance());
    markHeldKeys(*QApplication::instance()); // The last filter to be installed is the first to run.
    setColorScheme(colorScheme());
}

QString colorScheme() {
    return QSettings().value("colors", "system").toString();
}

void setColorScheme(const QString& scheme) {
    static const bool systemIsDark = QApplication::palette().color(QPalette::Window).lightness() < 128;
    if (scheme != colorScheme())
        QSettings().setValue("colors", scheme);
    const QPalette palette =
        paletteOf(scheme == "dark" || (scheme != "light" && systemIsDark) ? Theme::dark() : Theme::light());
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

} // namespace stablab
