#pragma once

#include <QIcon>

namespace stablab {

/// A bundled icon, drawn in the palette's text colour at the time of painting, so that it follows the theme.
QIcon themedIcon(const QString& name);

} // namespace stablab
