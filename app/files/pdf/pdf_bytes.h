#pragma once

#include <QByteArray>

// What can be told of a PDF without Poppler.

namespace stablab {

/// A few stray bytes may come first, as they may for Poppler.
bool isPdf(const QByteArray& bytes);
/// Whether the PDF is truncated, as it is while a compiler is writing it.
bool isCutOff(const QByteArray& pdf);
/// Whether the PDF has a text annotation (a sticky note), which a viewer shows as an icon.
bool hasComments(const QByteArray& pdf);

} // namespace stablab
