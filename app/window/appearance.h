#pragma once

#include <QString>

namespace stablab {

/// Names the application for its settings, and applies the remembered colours. Call it once, before the first window.
void setUpApplication();

/// "system", "light" or "dark".
QString colorScheme();
/// For all windows, and remembered.
void setColorScheme(const QString& scheme);

} // namespace stablab
