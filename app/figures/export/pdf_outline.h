#pragma once

#include <QByteArray>
#include <QString>

#include <vector>

namespace stablab {

/// Adds bookmarks, each with its page from 0, to a PDF from Qt's writer, which has no way to make them. They go at its
/// end as an incremental update. If the file is not laid out as expected, it is returned as it is.
QByteArray withOutline(QByteArray pdf, const std::vector<std::pair<QString, int>>& bookmarks);

} // namespace stablab
