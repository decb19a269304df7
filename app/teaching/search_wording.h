#pragma once

#include "solver/search/search.h"

#include <QString>

namespace stablab {

/// "optimum 3 / LP 2 = 3/2", or what a search for fractional values has reached.
QString describeSearch(const SearchResult& result, bool forGap);

} // namespace stablab
