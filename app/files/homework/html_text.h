#pragma once

#include <QString>

namespace stablab {

/// Extracts the plain text from HTML that a course site's editor saved. Qt's HTML parser is in Qt Gui, which the `mark`
/// command does not load.
QString textOfHtml(QString html);

} // namespace stablab
