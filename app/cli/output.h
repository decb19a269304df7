#pragma once

#include "app/cli/arguments.h"
#include "app/figures/export/exporter.h"

// The option -o, which three commands share.

namespace stablab {

OptionSpec outputOption();
/// Throws UsageError for an unknown extension.
const ExportFormat& formatOfOutput(const QString& path);
/// Throws UsageError unless `writeDrawing` can write there.
void requireDataFormat(const QString& path);
/// In a format that is not a picture. "-" prints a .stab file.
void writeDrawing(const QString& path, const Drawing& drawing, const ViewState& view = {});

} // namespace stablab
