#include "app/window/controls/announce.h"

#include "app/files/system.h"

#include <QAccessible>

namespace stablab {

void announce(QWidget& source, const QString& text) {
    if (text.isEmpty())
        return;
#if QT_VERSION >= QT_VERSION_CHECK(6, 8, 0)
    QAccessibleAnnouncementEvent event(&source, text);
    QAccessible::updateAccessibility(&event);
#else
    if (thisSystem != System::Windows) // A new description is said while its widget has the focus.
        return source.setAccessibleDescription(text);
    QAccessibleValueChangeEvent event(&source, text); // Qt makes a notification of it.
    QAccessible::updateAccessibility(&event);
#endif
}

} // namespace stablab
