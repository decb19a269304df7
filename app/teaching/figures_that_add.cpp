#include "app/teaching/figures_that_add.h"

#include "app/files/phrases.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace stablab {

QStringList figuresThatAdd(const std::vector<double>& terms, int places) {
    const double sum = std::accumulate(terms.begin(), terms.end(), 0.0);
    constexpr int finest = 6; // The least weight has six decimals.
    while (places < finest && sum > 0 && sum * std::pow(10, places) < 10)
        ++places;
    for (const int last = places + 1;; ++places) {
        const double scale = std::pow(10, places);
        std::vector<double> units;
        std::ranges::transform(terms, std::back_inserter(units), [&](double term) { return std::round(term * scale); });
        const double total = std::round(sum * scale);
        const double lacking = total - std::accumulate(units.begin(), units.end(), 0.0);
        if (lacking != 0 && places < last)
            continue;
        std::size_t furthest = 0;
        for (std::size_t i = 0; i < units.size(); ++i)
            if (lacking * (terms[i] * scale - units[i]) > lacking * (terms[furthest] * scale - units[furthest]))
                furthest = i;
        if (lacking != 0)
            units[furthest] += lacking;
        units.push_back(total);
        QStringList figures;
        for (const double count : units)
            figures << plainNumber(count / scale, places).replace('-', u'−');
        return figures;
    }
}

} // namespace stablab
