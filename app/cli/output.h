#pragma once

#include "app/cli/arguments.h"
#include "app/files/data_formats.h"

// The option -o, which three commands share.

namespace stablab {

OptionSpec outputOption();

/// Throws UsageError unless `writeDrawing` can write there.
void requireDataFormat(const QString& path);
/// In a format that is not a picture. "-" prints a .stab file.
void writeDrawing(const QString& path, const Drawing& drawing, const ViewState& view = {});

} // namespace stablab
