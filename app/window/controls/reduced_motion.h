#pragma once

namespace stablab {

/// Whether the user has switched animations off in Windows, macOS, GNOME, KDE or GTK.
bool systemAsksForReducedMotion();

} // namespace stablab
