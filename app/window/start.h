#pragma once

#include "app/window/main_window.h"

namespace stablab {

/// Fills the program's first window. It offers each recovery copy, and then opens `paths`; or with none and nothing
/// recovered the file that was open last, or else an example. Whatever finds the window taken gets another.
void start(MainWindow& first, const QStringList& paths);

} // namespace stablab
