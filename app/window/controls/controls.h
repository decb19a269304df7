#pragma once

#include <QMessageBox>

class QLabel;
class QToolButton;

// Small helpers that keep controls labelled, and users' text plain.

namespace stablab {

/// Gives a control its accessible name, which is also its object name, and its tooltip.
template <class Widget>
Widget* labelled(Widget* widget, const QString& name, const QString& tip) {
    widget->setObjectName(name);
    widget->setAccessibleName(name);
    widget->setToolTip(tip);
    return widget;
}

/// A wrapping label that never reads its text as markup.
QLabel* plainLabel(const QString& text = {});
/// Converts the program's own prose to HTML, with its subscripts marked up.
QString richText(const QString& prose);
/// Escapes text for a menu item, where & would mark a mnemonic.
QString menuText(QString text);

/// Names an action's button, and lets the Tab key reach it although a click does not take the focus there.
void prepareButton(QToolButton* button, Qt::ToolButtonStyle style);
QToolButton* buttonFor(QAction* action, Qt::ToolButtonStyle style);
/// A button that opens a menu of these actions. A null action is a separator.
QToolButton* menuButton(const QIcon& icon, const QString& name, const QString& tip, const QList<QAction*>& actions);
/// A hairline between two parts of the window.
QWidget* divider(Qt::Orientation orientation);

/// Gives a window the size that it would like, as far as the screen has room for that and for the window's frame.
void resizeWithinScreen(QWidget& window, QSize wanted);

/// Makes Undo and Redo in a text box use the window's undo stack. Use it where each keystroke edits the deck.
void leaveUndoToWindow(QWidget* box);

/// Shows a modal message box with plain text, and returns the button that was clicked.
QMessageBox::StandardButton ask(QWidget* parent, QMessageBox::Icon icon, const QString& text,
                                QMessageBox::StandardButtons buttons = QMessageBox::Ok);
/// Runs `work`. If that throws, shows `what` and the exception's message, and returns false.
bool reportingFailure(QWidget* parent, const QString& what, const std::function<void()>& work);

} // namespace stablab
