#pragma once

#include <QStringList>

#include <vector>

namespace stablab {

/// The terms as decimals, and then their sum, such that the printed terms add up to the printed sum. It takes one
/// more than `places` for that if it has to, and failing that moves a term by one in its last place.
QStringList figuresThatAdd(const std::vector<double>& terms, int places);

} // namespace stablab
