#pragma once

#include "app/files/read_options.h"
#include "app/files/view_state.h"

#include <QStringList>

namespace stablab {

/// The result of reading a drawing.
struct DrawingFile {
    Drawing drawing;
    ViewState view;
    /// Whether it was a .stab file, which saving may therefore overwrite.
    bool native = false;
    /// What the user should know although reading succeeded.
    QStringList notices;
    /// For a .stab file, the line number in the text at which each shape begins.
    PerShape<int> shapeLines;
};

/// Reads .stab, table or Ipe data in any supported encoding. The content decides the format, unless `name` ends in
/// .stab, .json or .ipe. `name` also begins each error message. Throws FileError.
DrawingFile readDrawing(const QByteArray& bytes, const QString& name, const ReadOptions& options = {});

/// "-" is standard input. Throws FileError.
DrawingFile loadDrawing(const QString& path, const ReadOptions& options = {});

} // namespace stablab
