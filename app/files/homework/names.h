#pragma once

#include <QStringList>

// Students' names. resources/web/names.js must compute the same results on the homework page.

namespace stablab {

/// The words of a name, in capitals and with no accents.
QStringList nameWords(const QString& name);
/// Hashes a name to a variant index, from 0. Case, accents, punctuation and the order of the letters are ignored, so
/// "Zoë Müller" and a course site's "mullerzoe" get the same variant.
int variantFor(const QString& name, int count);
/// Whether one name may be a correction of the other: it adds or drops words, or changes about one letter in five.
bool areAlike(const QString& a, const QString& b);

} // namespace stablab
