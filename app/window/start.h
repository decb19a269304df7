#pragma once

#include "app/window/main_window.h"

namespace stablab {

/// Fills the program's first window. It offers each recovery copy, and then opens `paths`; or with none and nothing
/// recovered the file that was open last, or else an example. Whatever finds the window taken gets another.
void start(MainWindow& first, const QStringList& paths);

/// Gives a talk on that file with no editor, and quits when it ends. Nothing, after saying why, if the file cannot be
/// read.
std::unique_ptr<Talk> startTalk(const QString& path);

} // namespace stablab
