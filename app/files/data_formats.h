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
/// By the path's extension, in any letter case. Null if there is none such.
const DataFormat* dataFormatOf(const QString& path);

} // namespace stablab
