#include "app/teaching/search_wording.h"

#include "app/files/phrases.h"

namespace stablab {

QString describeSearch(const SearchResult& result, bool forGap) {
    const auto words = [](const Rational& exact) {
        const QString fraction = fractionText(exact);
        return fraction.size() <= 9 ? fraction : decimal(exact.toDouble());
    };
    const QString lp = result.exactLp ? words(*result.exactLp) : decimal(result.lp);
    if (!forGap)
        return QString("LP %1 with %2, after changing %3")
            .arg(lp, counted(result.fractionalValues, "distinct fractional value"), counted(result.changed, "shape"));
    if (!result.exactLp)
        return "no instance with a proven optimum yet";
    return QString("optimum %1, LP %2, gap %3")
        .arg(costText(result.optimum), lp, guessedFraction(result.gap(), 4, Claim::AtLeast));
}

} // namespace stablab
