#pragma once

class QObject;

namespace stablab {

/// Marks every repeat of a held key as one. X11 sends a repeat as a release and a press at the same moment, and Qt
/// takes that for a new press whenever it reads the release before the press has arrived.
void markHeldKeys(QObject& application);

} // namespace stablab
