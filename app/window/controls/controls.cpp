#include "app/window/controls/controls.h"

#include "app/teaching/formula.h"

#include <QAction>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QLabel>
#include <QMenu>
#include <QScreen>
#include <QToolButton>

namespace stablab {

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QString richText(const QString& prose) {
    QString html;
    for (const ProsePart& part : partsOfProse(prose))
        html += QString(part.index ? "<sub>%1</sub>" : "%1")
                    .arg(QString(part.variable ? "<i>%1</i>" : "%1").arg(part.text.toHtmlEscaped()));
    return "<qt>" + html.replace('\n', "<br>") + "</qt>";
}

QString menuText(QString text) {
    return text.replace('&', "&&").replace('\t', ' ');
}

void prepareButton(QToolButton* button, Qt::ToolButtonStyle style) {
    button->setToolButtonStyle(style);
    button->setFocusPolicy(Qt::TabFocus);
    button->setAccessibleName(button->defaultAction()->iconText());
}

QToolButton* buttonFor(QAction* action, Qt::ToolButtonStyle style) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    prepareButton(button, style);
    return button;
}

QToolButton* menuButton(const QIcon& icon, const QString& name, const QString& tip, const QList<QAction*>& actions) {
    auto* button = labelled(new QToolButton, name, tip);
    button->setIcon(icon);
    button->setText(name);
    button->setFocusPolicy(Qt::TabFocus);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(new QMenu(button));
    for (QAction* action : actions)
        action != nullptr ? button->menu()->addAction(action) : static_cast<void>(button->menu()->addSeparator());
    return button;
}

QWidget* divider(Qt::Orientation orientation) {
    auto* line = new QWidget;
    orientation == Qt::Horizontal ? line->setFixedHeight(1) : line->setFixedWidth(1);
    line->setBackgroundRole(QPalette::Mid);
    line->setAutoFillBackground(true);
    return line;
}

void resizeWithinScreen(QWidget& window, QSize wanted) {
    window.resize(wanted.boundedTo(window.screen()->availableSize() - QSize(16, 48)));
}

void leaveUndoToWindow(QWidget* box) {
    struct Filter : QObject {
        using QObject::QObject;
        bool eventFilter(QObject* /*watched*/, QEvent* event) override {
            const auto* key = dynamic_cast<QKeyEvent*>(event);
            return key != nullptr && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo));
        }
    };
    box->installEventFilter(new Filter(box));
}

QMessageBox::StandardButton ask(QWidget* parent, QMessageBox::Icon icon, const QString& text,
                                QMessageBox::StandardButtons buttons) {
    QMessageBox box(icon, "StabLab", text, buttons, parent);
    box.setTextFormat(Qt::PlainText);
    return static_cast<QMessageBox::StandardButton>(box.exec());
}

bool reportingFailure(QWidget* parent, const QString& what, const std::function<void()>& work) {
    std::optional<QString> cause;
    QGuiApplication::setOverrideCursor(Qt::WaitCursor);
    try {
        work();
    } catch (const std::exception& error) {
        cause = QString::fromUtf8(error.what());
    }
    QGuiApplication::restoreOverrideCursor();
    if (cause)
        ask(parent, QMessageBox::Warning, what + "\n\n" + *cause);
    return !cause;
}

} // namespace stablab
