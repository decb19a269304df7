#pragma once

#include "app/files/drawing_file.h"

namespace stablab {

/// Reads the axis-parallel segments, boxes and marks that Ipe shows in the first view of the first page, or those of a
/// selection or a page that was copied in Ipe. Notices say what was left out. Throws FileError.
DrawingFile readIpe(const QString& xml);

} // namespace stablab
