#pragma once

#include <QString>

namespace stablab {

/// The words of what a course site's editor saves. Qt's reader of HTML is in Qt Gui, which `mark` does not load.
QString textOfHtml(QString html);

} // namespace stablab
