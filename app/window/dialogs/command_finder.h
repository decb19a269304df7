#pragma once

#include "app/window/controls/actions.h"

namespace stablab {

/// Lets the user find one of the commands that apply by any of its words, and runs it.
void findAndRunCommand(QWidget& window, const Actions& actions);

} // namespace stablab
