#pragma once

#include <QWidget>

namespace stablab {

/// Asks the screen reader to speak `text`.
void announce(QWidget& source, const QString& text);

} // namespace stablab
