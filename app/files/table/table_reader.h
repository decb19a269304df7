#pragma once

#include "app/files/drawing_file.h"

namespace stablab {

/// Reads CSV, TSV, plain text or pasted cells with "\n" line ends. Throws FileError.
DrawingFile readTable(const QString& source, const ReadOptions& options = {});

} // namespace stablab
