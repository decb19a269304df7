#pragma once

class QObject;

namespace stablab {

/// Makes letter shortcuts work under a keyboard layout with no Latin letters, such as Russian, Greek or Hebrew: a key
/// stands for the letter at its place on a US keyboard. Qt does that only if a Latin layout is installed too.
void installLatinShortcuts(QObject& application);

} // namespace stablab
