#pragma once

#include "app/files/drawing.h"
#include "app/files/view_state.h"

#include <span>

namespace stablab {

/// A format that holds a drawing or its LP, and no picture.
struct DataFormat {
    const char* extension;
    const char* description;
    /// Returns a notice if the format leaves something out. Throws FileError.
    QString (*write)(const QString& path, const Drawing&, const ViewState&);
};

std::span<const DataFormat> dataFormats();
/// Finds the format by the path's extension, ignoring case. Returns null for an unknown extension.
const DataFormat* dataFormatOf(const QString& path);

} // namespace stablab
