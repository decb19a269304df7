#pragma once

#include "app/files/drawing_file.h"

namespace stablab {

class JsonValue;

inline constexpr int stabVersion = 1;

/// Throws FileError.
DrawingFile readStab(const QByteArray& utf8);
/// Reads a drawing that is embedded in a larger JSON document. Throws FileError.
DrawingFile readStab(const JsonValue& root);

/// Loses no digit and no unknown key, and gives each shape and each line a line of text.
QByteArray writeStab(const Drawing& drawing, const ViewState& view = {});

/// Returns what it wrote. Throws FileError, and leaves an existing file alone, if writing fails or the file would be
/// too large to open.
QByteArray saveStab(const QString& path, const Drawing& drawing, const ViewState& view = {});

} // namespace stablab
