#pragma once

#include <QString>

namespace stablab {

/// Blanks the lines that are only Markdown's: the rule under a header, the fences, and the prose around a block of
/// code. Every line keeps its number. Throws FileError if several blocks hold numbers, or a row stands outside.
QString withoutMarkdown(const QString& text);

} // namespace stablab
