#pragma once

#include "app/scene/scene.h"

namespace stablab {

/// LaTeX source, in ASCII, that sets the text with nothing but the base fonts. No character of it is read as markup. A
/// character that those fonts lack is shown as its code point, such as [U+4E2D].
QString texText(const Text& label);

} // namespace stablab
