#pragma once

namespace stablab {

/// Loads the fonts that a package brings, so that a slide breaks its lines alike on every system. It needs a
/// QGuiApplication, and must come before any text is measured.
void loadShippedFonts();

} // namespace stablab
