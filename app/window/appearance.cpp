#include "app/window/appearance.h"

#include "app/figures/scene/fonts.h"
#include "app/figures/scene/theme.h"
#include "app/window/held_keys.h"
#include "app/window/latin_shortcuts.h"

#include <QAbstractButton>
#include <QApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QProxyStyle>
#include <QSettings>
#include <QStyleOption>
#include <QToolTip>

#include <clocale>

namespace stablab {
namespace {

QPalette paletteOf(const Theme& theme) {
    const QColor button = mixed(theme.panel, theme.ink, 0.04);
    QPalette palette(button, theme.panel);
    for (const auto& [role, color] :
         std::initializer_list<std::pair<QPalette::ColorRole, QColor>>{{QPalette::Base, theme.paper},
                                                                       {QPalette::AlternateBase, theme.panel},
                                                                       {QPalette::ToolTipBase, theme.paper},
                                                                       {QPalette::ToolTipText, theme.ink},
                                                                       {QPalette::Highlight, theme.hue.x},
                                                                       {QPalette::HighlightedText, theme.paper},
                                                                       {QPalette::Link, theme.hue.x},
                                                                       {QPalette::PlaceholderText, theme.softInk}})
        palette.setColor(role, color);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, theme.ink);
        palette.setColor(QPalette::Disabled, role, mixed(theme.panel, theme.ink, 0.4));
    }
    return palette;
}

/// Fusion, the one style that takes a palette on every platform. In dark colours it hardly shows what is switched on,
/// or where a check box, a slider's handle or a menu ends.
class ClearStyle : public QProxyStyle {
public:
    ClearStyle() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        const bool switchedOn =
            element == PE_PanelButtonTool && option->state.testFlag(State_On) && option->state.testFlag(State_Enabled);
        if (!switchedOn && element != PE_IndicatorCheckBox && element != PE_PanelMenu)
            return;
        const QColor accent = option->palette.highlight().color();
        painter->save();
        painter->setPen(switchedOn ? accent : faded(option->palette.windowText().color(), 0.45));
        painter->setBrush(switchedOn ? QBrush(faded(accent, 0.22)) : QBrush());
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }

    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                            const QWidget* widget) const override {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
        if (control != CC_Slider || !option->subControls.testFlag(SC_SliderHandle))
            return;
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(option->palette.windowText().color());
        painter->setBrush(Qt::NoBrush);
        painter->drawRoundedRect(
            QRectF(subControlRect(control, option, SC_SliderHandle, widget)).adjusted(1.5, 1.5, -1.5, -1.5), 2, 2);
        painter->restore();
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
    QApplication::setStyle(new ClearStyle);
    QApplication::instance()->installEventFilter(new SpaceForButtons(QApplication::instance()));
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
