#pragma once

#include "app/files/lecture.h"

#include <functional>

class QWidget;

namespace stablab {

/// Covers a window with all the slides until one is picked, which calls `pick` with its index, or the user backs out.
/// Meanwhile it takes every key.
void showOverview(QWidget& window, const Lecture& lecture, int current, std::function<void(int)> pick);

} // namespace stablab
