#pragma once

#include "solver/bounds/known.h"

#include <QByteArray>

namespace stablab {

/// Returns the bounds that the compiled-in certificate proves. The first call checks it. Throws SolverError.
const KnownBounds& shippedBounds();

/// The bytes of resources/bounds.certificate.
QByteArray certificateFileOf(const UpperBounds& found);

} // namespace stablab
