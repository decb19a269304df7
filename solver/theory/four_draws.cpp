#include "solver/theory/four_draws.h"

#include <algorithm>
#include <set>

namespace stablab {

const FourDraws& fourDraws() {
    static const FourDraws table = [] {
        FourDraws made;
        std::set<Rational> values{0};
        for (int draw = 0; draw < 4; ++draw) {
            made.draws[draw] = {Rational(8 + draw, 20), Rational(11 - draw, 20)};
            values.insert(made.draws[draw].x);
        }
        for (const Rational& value : values) {
            FourDraws::Row& row = made.rows.emplace_back(FourDraws::Row{value});
            for (int draw = 0; draw < 4; ++draw) {
                const PerAxis<Rational>& tau = made.draws[draw];
                row.pays[draw] = 1 / (value >= tau.x ? value : 1 - tau.y);
                row.mean = row.mean + row.pays[draw] / 4;
            }
            made.ratio = std::max(made.ratio, row.mean);
        }
        return made;
    }();
    return table;
}

} // namespace stablab
