#pragma once

#include <QStringList>

namespace stablab {

/// Replaces each word with * or ? in it by the paths that it matches, sorted, since Windows' shells leave that to the
/// program. A word that names a file, or that matches nothing, stays as it is.
QStringList expandWildcards(const QStringList& words);

} // namespace stablab
