#pragma once

#include "app/window/controls/actions.h"

namespace stablab {

/// Lets the user find one of the commands that apply by any of its words, and runs it. Those `onRequest` come last, and
/// only once something is typed.
void findAndRunCommand(QWidget& window, const Actions& actions, const QList<QAction*>& onRequest);

} // namespace stablab
