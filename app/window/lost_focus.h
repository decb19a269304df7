#pragma once

class QObject;

namespace stablab {

/// Makes a window active when a key reaches it while Qt believes that no window is.
///
/// Qt discards the focus that the system gives to a window behind a modal dialog. That happens when a progress dialog
/// opens just after a file dialog has closed. If the progress dialog closes before the system has focused it, no other
/// focus event follows, and every shortcut would be dead until the user clicks.
void recoverLostFocus(QObject& application);

} // namespace stablab
