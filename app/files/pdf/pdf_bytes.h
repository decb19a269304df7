#pragma once

#include <QByteArray>

// What can be told of a PDF without Poppler.

namespace stablab {

/// A few stray bytes may come first, as they may for Poppler.
bool isPdf(const QByteArray& bytes);
/// Whether it ends in the middle of its content, as it does while it is being written.
bool isCutOff(const QByteArray& pdf);
/// Whether it has a comment, which a viewer shows as an icon.
bool hasComments(const QByteArray& pdf);

} // namespace stablab
