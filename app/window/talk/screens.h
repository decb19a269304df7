#pragma once

class QScreen;
class QWidget;

namespace stablab {

/// One that is neither this screen nor a mirror of it. Null if there is none.
QScreen* screenBeside(const QScreen& screen);
void fillScreen(QWidget& window, QScreen& screen);

} // namespace stablab
