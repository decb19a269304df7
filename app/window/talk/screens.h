#pragma once

class QScreen;
class QWidget;

namespace stablab {

/// Returns a screen that is neither `screen` nor a mirror of it, or null if there is none.
QScreen* screenBeside(const QScreen& screen);
void fillScreen(QWidget& window, QScreen& screen);

} // namespace stablab
