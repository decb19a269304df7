#pragma once

#include "app/formats/drawing_file.h"

namespace stablab {

inline constexpr int ipePointsPerUnit = 64;

/// Reads the axis-parallel segments, boxes and marks of the first page, from the layer "shapes" if there is one.
/// A notice says how many objects were skipped. Throws FileError.
DrawingFile readIpe(const QString& xml);

/// What Ipe's rounded coordinates cannot hold, for an object's `custom` attribute: the exact box and the label.
/// The reader trusts the box only while the object has not been moved.
QString ipeAnnotation(const DrawnShape& shape);

} // namespace stablab
