#pragma once

#include <QString>

namespace stablab {

/// The text of an RTF file, without its formatting. The names of its fonts and styles come before the text.
QString textOfRtf(const QString& rtf);

} // namespace stablab
