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
/// The program's own prose as HTML, with its subscripts set.
QString richText(const QString& prose);
/// For a menu item, where & would mark a mnemonic.
QString menuText(QString text);

/// Names an action's button, and lets the Tab key reach it although a click does not take the focus there.
void prepareButton(QToolButton* button, Qt::ToolButtonStyle style);
QToolButton* buttonFor(QAction* action, Qt::ToolButtonStyle style);

/// For a text box whose every keystroke is an edit of the deck: Undo and Redo there are the window's.
void leaveUndoToWindow(QWidget* box);

/// A modal message in plain text.
QMessageBox::StandardButton ask(QWidget* parent, QMessageBox::Icon icon, const QString& text,
                                QMessageBox::StandardButtons buttons = QMessageBox::Ok);
/// Runs `work`, and reports an exception from it after `what`. Returns whether there was none.
bool reportingFailure(QWidget* parent, const QString& what, const std::function<void()>& work);

} // namespace stablab
