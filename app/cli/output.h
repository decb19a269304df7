#pragma once

#include "app/cli/arguments.h"
#include "app/files/data_formats.h"

// The option -o, which three commands share.

namespace stablab {

OptionSpec outputOption();

/// Throws UsageError unless `writeDrawing` supports the extension of `path`.
void requireDataFormat(const QString& path);
/// Writes the drawing in the data format that the extension names. The path "-" prints a .stab file.
void writeDrawing(const QString& path, const Drawing& drawing, const ViewState& view = {});

} // namespace stablab
