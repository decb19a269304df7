#include "app/files/table/table_totals.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace stablab {
namespace {

bool startsWithLetter(const QString& cell) {
    return !cell.isEmpty() && cell.front().isLetter();
}

bool saysTotal(const QString& cell) {
    static const QRegularExpression word(
        QStringLiteral(
            R"(^((grand|sub)[ -]?)?(totals?|totale|totaal|totalt|totaux|sums?|summe|summa|somme|somma|suma|soma|gesamt(summe|ergebnis)?|razem|celkem|итого|всего|合計|合计|总计|Σ|mean|average|avg|mittelwert|moyenne)( ?\(.*\))? ?:?$)"),
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    return startsWithLetter(cell) && cell.size() < 30 && word.match(cell).hasMatch();
}

} // namespace

bool TableTotals::hasWords(const TableRow& row) const {
    for (qsizetype column = 0; column < row.cells.size(); ++column)
        if (startsWithLetter(row.cells[column]) && std::ranges::count(columns_, column) == 0)
            return true;
    return false;
}

TableTotals::Verdict TableTotals::judge(const TableRow& row, const std::vector<double>& numbers, bool isLast) {
    const bool worded = shapes_ > 0 && std::ranges::any_of(row.cells, saysTotal);
    // A sheet shows rounded numbers, but adds up the exact ones.
    const auto equal = [&](const std::vector<double>& sums, int over) {
        return std::ranges::equal(numbers, sums, [&](double number, double sum) {
            return std::abs(number - sum / over) <= (worded ? 0.005 * (1 + std::abs(number)) : 1e-9 * std::abs(number));
        });
    };
    if (worded && (numbers.empty() || equal(sums_, 1) || equal(subtotals_, 1) || equal(sums_, shapes_))) {
        std::ranges::fill(subtotals_, 0);
        return Verdict::Totals;
    }
    const bool unnamedSums = isLast && shapes_ >= 2 && equal(sums_, 1) && !hasWords(row);
    if (unnamedSums && allHaveWords_)
        return Verdict::Totals;
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        sums_[i] += numbers[i];
        subtotals_[i] += numbers[i];
    }
    ++shapes_;
    allHaveWords_ = allHaveWords_ && hasWords(row);
    return unnamedSums || (worded && isLast) ? Verdict::Doubtful : Verdict::Data;
}

} // namespace stablab
