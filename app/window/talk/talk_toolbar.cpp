#include "app/window/talk/talk_toolbar.h"

#include "app/window/controls/controls.h"

#include <QApplication>
#include <QHBoxLayout>
#include <QMouseEvent>
#include <QToolButton>

namespace stablab {

TalkToolbar::TalkToolbar(QWidget& talk, const QList<QAction*>& commands) : QFrame(&talk) {
    setObjectName("Talk toolbar");
    setAutoFillBackground(true);
    setCursor(Qt::ArrowCursor);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 2, 4, 2);
    row->setSpacing(2);
    for (QAction* command : commands) {
        QToolButton* button = buttonFor(command, Qt::ToolButtonTextBesideIcon);
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::NoFocus);
        row->addWidget(button);
    }
    hide();
    rest_.setInterval(2500);
    connect(&rest_, &QTimer::timeout, this, [this, commands] {
        if (underMouse() || std::ranges::any_of(commands, &QAction::isChecked))
            return;
        rest_.stop();
        hide();
    });
    qApp->installEventFilter(this); // Only there are the moves over widgets that do not track the mouse seen.
}

void TalkToolbar::setSuppressed(bool suppressed) {
    suppressed_ = suppressed;
    if (suppressed)
        hide();
}

bool TalkToolbar::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::MouseMove || !watched->isWidgetType() ||
        static_cast<QWidget*>(watched)->window() != parentWidget())
        return false;
    // A window that opens under a resting pointer gets one move.
    const QPointF place = static_cast<QMouseEvent*>(event)->globalPosition();
    if (std::exchange(pointer_, place).value_or(place) != place && !suppressed_)
        appear();
    return false;
}

void TalkToolbar::appear() {
    rest_.start();
    adjustSize();
    move((parentWidget()->width() - width()) / 2, parentWidget()->height() - height());
    show();
    raise();
}

} // namespace stablab
