#pragma once

#include "app/files/lecture.h"

#include <functional>

class QWidget;

namespace stablab {

/// Covers `window` with thumbnails of all the slides, and calls `pick` with the index of the one that is chosen. The
/// overview takes all key presses until the user chooses or cancels.
void showOverview(QWidget& window, const Lecture& lecture, int current, std::function<void(int)> pick);

} // namespace stablab
