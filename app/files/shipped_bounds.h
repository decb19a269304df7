#pragma once

#include "solver/bounds/known.h"

#include <QByteArray>

namespace stablab {

/// From the certificate that is compiled in, which is checked on the first call. Throws SolverError.
const KnownBounds& shippedBounds();

/// The bytes of resources/bounds.certificate.
QByteArray certificateFileOf(const UpperBounds& found);

} // namespace stablab
