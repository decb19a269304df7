#include "app/window/controls/style.h"

#include "app/window/controls/scene_view.h"

#include <QApplication>
#include <QPainter>
#include <QStyleOption>

namespace stablab {

namespace {

Theme currentTheme() {
    return themeFor(QApplication::palette());
}

void drawPlate(QPainter* painter, const QRectF& rect, const QColor& fill, const QColor& edge, double width = 1) {
    const double radius = std::min<double>(controlRadius, std::min(rect.width(), rect.height()) / 2);
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(edge.isValid() ? QPen(edge, width) : QPen(Qt::NoPen));
    painter->setBrush(fill.isValid() ? QBrush(fill) : QBrush());
    painter->drawRoundedRect(grownBy(rect, -width / 2), radius, radius);
    painter->restore();
}

void drawChevron(QPainter* painter, QPointF centre, const QColor& color) {
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(QPen(color, 1.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter->drawPolyline(QPolygonF{centre + QPointF(-3.5, -1.5), centre + QPointF(0, 2), centre + QPointF(3.5, -1.5)});
    painter->restore();
}

/// A length in pixels, at the zoom of a widget that may be null.
int zoomed(int length, const QWidget* widget) {
    return widget == nullptr ? length : qRound(length * std::min(zoomOf(*widget), 1.35));
}

/// A button that is switched on has a tick before its word.
void drawTickedLabel(const QStyleOptionToolButton& button, QPainter* painter, const QWidget* widget) {
    const double unit = zoomed(100, widget) / 100.0;
    const QColor ink = button.palette.buttonText().color();
    const double left = (button.rect.width() - button.fontMetrics.horizontalAdvance(button.text) - 15 * unit) / 2;
    const QPointF tip(left + 3.5 * unit, QRectF(button.rect).center().y() + 3.5 * unit);
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(QPen(ink, 1.5 * unit, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter->drawPolyline(QPolygonF{tip + unit * QPointF(-3, -3), tip, tip + unit * QPointF(6.5, -7)});
    painter->drawText(button.rect.adjusted(qRound(left + 15 * unit), 0, 0, 0), Qt::AlignVCenter, button.text);
    painter->restore();
}

bool isPrimary(const QStyleOption* option, const QWidget* widget) {
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
    return option->state.testFlag(QStyle::State_Enabled) &&
           ((widget != nullptr && widget->property("primary").toBool()) ||
            (button != nullptr && button->features.testFlag(QStyleOptionButton::DefaultButton)));
}

void drawButtonPlate(const QStyleOption* option, QPainter* painter, const QWidget* widget, bool flat) {
    const Theme theme = currentTheme();
    const QStyle::State state = option->state;
    const bool enabled = state.testFlag(QStyle::State_Enabled);
    const bool on = enabled && state.testFlag(QStyle::State_On);
    const double shade = !enabled                                  ? 0
                         : state.testFlag(QStyle::State_Sunken)    ? 0.14
                         : state.testFlag(QStyle::State_MouseOver) ? 0.06
                                                                   : 0;
    if (isPrimary(option, widget))
        drawPlate(painter, option->rect, mixed(theme.ink, theme.paper, 2 * shade), {});
    else if (on)
        drawPlate(painter, option->rect, mixed(flat ? theme.raised : theme.grid, theme.ink, shade), theme.edge);
    else if (!flat)
        drawPlate(painter, option->rect, mixed(enabled ? theme.raised : theme.panel, theme.ink, shade), theme.grid);
    else if (shade > 0)
        drawPlate(painter, option->rect, mixed(theme.panel, theme.ink, shade), {});
    if (state.testFlag(QStyle::State_HasFocus) && state.testFlag(QStyle::State_KeyboardFocusChange))
        drawPlate(painter, option->rect, {}, theme.hue.x, 2);
}

} // namespace

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const {
    const Theme theme = currentTheme();
    const bool enabled = option->state.testFlag(State_Enabled);
    const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
    if (element == PE_PanelButtonCommand || element == PE_PanelButtonTool) {
        drawButtonPlate(option, painter, widget, option->state.testFlag(State_AutoRaise));
    } else if (element == PE_PanelLineEdit && frame != nullptr && frame->lineWidth > 0) {
        const bool focus = option->state.testFlag(State_HasFocus);
        drawPlate(painter, option->rect, enabled ? theme.raised : theme.panel,
                  focus     ? theme.hue.x
                  : enabled ? theme.edge
                            : theme.grid,
                  focus ? 2 : 1);
    } else if (element == PE_IndicatorArrowDown) {
        drawChevron(painter, QRectF(option->rect).center(), option->palette.buttonText().color());
    } else if (element == PE_Frame || element == PE_PanelMenu || element == PE_IndicatorCheckBox) {
        if (element != PE_Frame)
            QProxyStyle::drawPrimitive(element, option, painter, widget);
        painter->save();
        const bool list = widget != nullptr && widget->inherits("QAbstractItemView");
        painter->setPen(list ? theme.grid : option->state.testFlag(State_HasFocus) ? theme.hue.x : theme.edge);
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    } else if (element != PE_FrameFocusRect || widget == nullptr ||
               !(widget->inherits("QPushButton") || widget->inherits("QToolButton"))) {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                            const QWidget* widget) const {
    const Theme theme = currentTheme();
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
    const auto* item = qstyleoption_cast<const QStyleOptionMenuItem*>(option);
    const auto* combo = qstyleoption_cast<const QStyleOptionComboBox*>(option);
    const auto* tool = qstyleoption_cast<const QStyleOptionToolButton*>(option);
    if (element == CE_PushButtonLabel && button != nullptr && isPrimary(option, widget)) {
        QStyleOptionButton inverse = *button;
        inverse.palette.setColor(QPalette::ButtonText, theme.paper);
        if (inverse.text.endsWith("  ›")) { // The font's own chevron is tiny.
            inverse.text.chop(3);
            inverse.rect.translate(-zoomed(8, widget), 0);
            painter->save();
            painter->translate(
                QRectF(inverse.rect).center() +
                QPointF(0.5 * button->fontMetrics.horizontalAdvance(inverse.text) + zoomed(12, widget), 0));
            painter->rotate(-90);
            painter->scale(zoomed(120, widget) / 100.0, zoomed(120, widget) / 100.0);
            drawChevron(painter, {}, theme.paper);
            painter->restore();
        }
        QProxyStyle::drawControl(element, &inverse, painter, widget);
    } else if (element == CE_ToolButtonLabel && tool != nullptr &&
               tool->toolButtonStyle == Qt::ToolButtonTextBesideIcon) {
        const bool enabled = tool->state.testFlag(State_Enabled);
        const int side = zoomed(16, widget);
        tool->icon.paint(painter, QRect(zoomed(9, widget), (tool->rect.height() - side) / 2, side, side),
                         Qt::AlignCenter, enabled ? QIcon::Normal : QIcon::Disabled);
        drawItemText(painter, tool->rect.adjusted(zoomed(31, widget), 0, 0, 0), Qt::AlignVCenter | Qt::TextHideMnemonic,
                     tool->palette, enabled, tool->text, QPalette::ButtonText);
    } else if (element == CE_ToolButtonLabel && tool != nullptr && tool->toolButtonStyle == Qt::ToolButtonTextOnly &&
               tool->state.testFlags(State_On | State_Enabled) && !tool->state.testFlag(State_AutoRaise) &&
               tool->fontMetrics.horizontalAdvance(tool->text) + zoomed(26, widget) <= tool->rect.width()) {
        drawTickedLabel(*tool, painter, widget);
    } else if (element == CE_TabBarTabShape) { // A tab looks like the toolbar's chosen tool.
        QStyleOption plate = *option;
        plate.state.setFlag(State_On, option->state.testFlag(State_Selected));
        drawButtonPlate(&plate, painter, widget, true);
    } else if (element == CE_MenuBarItem && item != nullptr) {
        if (item->state.testFlag(State_Selected))
            drawPlate(painter, item->rect, theme.grid, {});
        drawItemText(painter, item->rect, Qt::AlignCenter | Qt::TextHideMnemonic, item->palette, true, item->text,
                     QPalette::WindowText);
    } else if (element == CE_ComboBoxLabel && combo != nullptr && !combo->frame) {
        const QVariant summary = widget != nullptr ? widget->property("summary") : QVariant();
        const QString text = summary.isValid() ? summary.toString() : combo->currentText;
        drawItemText(painter, combo->rect.adjusted(0, 0, -24, 0), Qt::AlignRight | Qt::AlignVCenter, combo->palette,
                     combo->state.testFlag(State_Enabled),
                     combo->fontMetrics.elidedText(text, Qt::ElideRight, combo->rect.width() - 28),
                     QPalette::PlaceholderText);
    } else if (element != CE_MenuBarEmptyArea) {
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                                   const QWidget* widget) const {
    const Theme theme = currentTheme();
    const auto* combo = qstyleoption_cast<const QStyleOptionComboBox*>(option);
    const auto* tool = qstyleoption_cast<const QStyleOptionToolButton*>(option);
    if (control == CC_ComboBox && combo != nullptr) {
        drawButtonPlate(option, painter, widget, !combo->frame);
        drawChevron(painter, QPointF(option->rect.right() - 11, QRectF(option->rect).center().y()), theme.softInk);
    } else if (control == CC_ToolButton && tool != nullptr) {
        QStyleOptionToolButton plain = *tool; // An icon or a word says that it has a menu.
        plain.features.setFlag(QStyleOptionToolButton::HasMenu, false);
        drawButtonPlate(option, painter, widget, option->state.testFlag(State_AutoRaise));
        proxy()->drawControl(CE_ToolButtonLabel, &plain, painter, widget);
    } else if (control == CC_ScrollBar) {
        painter->fillRect(option->rect, theme.panel);
        drawPlate(painter, subControlRect(control, option, SC_ScrollBarSlider, widget).adjusted(2, 2, -2, -2),
                  theme.edge, {});
    } else if (control == CC_Slider) {
        const QPointF knob = QRectF(subControlRect(control, option, SC_SliderHandle, widget)).center();
        drawPlate(painter, {option->rect.left() + 2.0, knob.y() - 2.5, option->rect.width() - 4.0, 5}, theme.edge, {});
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(QPen(option->state.testFlag(State_HasFocus) ? theme.hue.x : theme.ink, 2.5));
        painter->setBrush(theme.raised);
        painter->drawEllipse(knob, 6, 6);
        painter->restore();
    } else {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                                  const QWidget* widget) const {
    const QSize usual = QProxyStyle::sizeFromContents(type, option, size, widget);
    const auto* tool = qstyleoption_cast<const QStyleOptionToolButton*>(option);
    const int height = std::max(zoomed(controlHeight, widget), size.height() + 10);
    switch (type) {
    case CT_PushButton: return {size.width() + 24, height};
    case CT_ToolButton:
        return {tool != nullptr && tool->toolButtonStyle == Qt::ToolButtonIconOnly ? height
                                                                                   : size.width() + zoomed(14, widget),
                height};
    case CT_ComboBox: return {usual.width() + 8, height};
    case CT_LineEdit: return {usual.width(), std::max(usual.height(), zoomed(controlHeight - 4, widget))};
    case CT_MenuBarItem: return {size.width() + zoomed(16, widget), zoomed(controlHeight, widget)};
    case CT_MenuItem: return usual + QSize(0, usual.height() > 16 ? 6 : 0);
    default: return usual;
    }
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const {
    switch (metric) {
    case PM_ScrollBarExtent: return 10;
    case PM_MenuBarItemSpacing:
    case PM_ButtonShiftHorizontal:
    case PM_ButtonShiftVertical: return 0;
    case PM_LayoutLeftMargin:
    case PM_LayoutRightMargin:
    case PM_LayoutTopMargin:
    case PM_LayoutBottomMargin: return widget != nullptr && widget->isWindow() ? 16 : 8;
    case PM_ButtonIconSize: return zoomed(16, widget);
    default: return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

/// A message says in words what kind it is, and Fusion's pictures for that belong to another look.
QIcon FlatStyle::standardIcon(StandardPixmap icon, const QStyleOption* option, const QWidget* widget) const {
    return icon >= SP_MessageBoxInformation && icon <= SP_MessageBoxQuestion
               ? QIcon()
               : QProxyStyle::standardIcon(icon, option, widget);
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* data) const {
    if (hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_EtchDisabledText)
        return 0;
    return QProxyStyle::styleHint(hint, option, widget, data);
}

} // namespace stablab
