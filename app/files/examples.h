#pragma once

#include "app/files/drawing_file.h"

namespace stablab {

struct Example {
    /// The file's name without its number and extension, such as "three-halves".
    QString name;
    /// Its notes say what to notice.
    DrawingFile file;
};

/// The bundled examples, in the order of the gallery.
const std::vector<Example>& allExamples();
/// The name must exist.
const Example& exampleNamed(const QString& name);

} // namespace stablab
