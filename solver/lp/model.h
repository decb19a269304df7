#pragma once

#include "geometry/incidence.h"
#include "solver/lp/simplex.h"

namespace stablab {

/// The whole stabbing LP as a matrix: the vertical lines' columns, then the horizontal ones', and a row for each
/// stabbable shape. It uses only the incidence's weights and spans.
struct FullModel {
    explicit FullModel(const Incidence& incidence);
    /// The number of entries that the matrix would have.
    static std::int64_t sizeOf(const Incidence& incidence);

    SparseVectors columns;
    SparseVectors rows;
    PerAxis<int> firstColumn;
    std::vector<ShapeId> shapeOfRow;
};

} // namespace stablab
