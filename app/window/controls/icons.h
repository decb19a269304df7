#pragma once

#include "app/window/controls/action_id.h"

#include <QIcon>

namespace stablab {

// An icon is drawn when it is painted, so it is sharp at every scale and has the palette's text colour.

/// Returns a null icon if the command has none.
QIcon iconOf(ActionId id);
QIcon pauseIcon();
QIcon chevronDownIcon();
QIcon ellipsisIcon();

} // namespace stablab
