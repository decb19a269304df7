#pragma once

namespace stablab {

/// Loads the bundled fonts, so that a slide has the same line breaks on every system. Call it after the QGuiApplication
/// is created and before any text is measured.
void loadShippedFonts();

} // namespace stablab
