#pragma once

#include <QWidget>

namespace stablab {

/// Has a screen reader say it.
void announce(QWidget& source, const QString& text);

} // namespace stablab
