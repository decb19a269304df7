#pragma once

#include <QByteArray>
#include <QString>

#include <vector>

namespace stablab {

/// Adds the language, and bookmarks with their pages from 0, to a PDF from Qt's writer, which has no way to set them.
/// They go at its end as an incremental update. If the file is not laid out as expected, it is returned as it is.
QByteArray withOutline(QByteArray pdf, const std::vector<std::pair<QString, int>>& bookmarks);

} // namespace stablab
