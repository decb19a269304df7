#include "app/teaching/search_wording.h"

#include "app/files/phrases.h"

namespace stablab {

QString describeSearch(const SearchResult& result, bool forGap) {
    const auto words = [](const Rational& exact) {
        const QString fraction = fractionText(exact);
        return fraction.size() <= 9 ? fraction : decimal(exact.toDouble());
    };
    const QString lp = result.exactLp ? words(*result.exactLp) : decimal(result.lp);
    if (!forGap) {
        QStringList deeds;
        if (result.changed > result.added || result.added == 0)
            deeds << "changing " + counted(result.changed - result.added, "shape");
        if (result.added > 0)
            deeds << "adding " + counted(result.added, "shape");
        return QString("LP %1 with %2, after %3")
            .arg(lp, counted(result.fractionalValues, "distinct fractional value"), deeds.join(" and "));
    }
    if (!result.exactLp)
        return "no instance with a proven optimum yet";
    return QString("optimum %1, LP %2, gap %3")
        .arg(costText(result.optimum), lp, guessedFraction(result.gap(), 4, Claim::AtLeast));
}

} // namespace stablab
