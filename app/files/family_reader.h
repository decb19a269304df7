#pragma once

#include "solver/theory/families.h"

#include <QString>

namespace stablab {

/// Reads {"levels": [[left endpoints], …]}, ready for `solveFamily`. "-" is standard input. Throws FileError.
IntervalFamily loadFamily(const QString& path);

} // namespace stablab
