#pragma once

#include "app/files/table/table_rows.h"

#include <vector>

namespace stablab {

/// Tells a spreadsheet's rows of totals or means from rows of shapes. A shape may be called "Total", and its corner may
/// happen to be the sum of the others', so both the label and the numbers must indicate a total.
class TableTotals {
public:
    /// `columns` are those that hold the shapes.
    explicit TableTotals(std::vector<qsizetype> columns)
        : columns_(std::move(columns)), sums_(columns_.size()), subtotals_(columns_.size()) {}

    enum class Verdict { Data, Doubtful, Totals };
    /// Call this for each row in order. `numbers` are the row's values in `columns`, or empty if they cannot be read.
    Verdict judge(const TableRow& row, const std::vector<double>& numbers, bool isLast);

private:
    bool hasWords(const TableRow& row) const;

    std::vector<qsizetype> columns_;
    std::vector<double> sums_;
    /// The sums since the last row of totals.
    std::vector<double> subtotals_;
    int shapes_ = 0;
    bool allHaveWords_ = true;
};

} // namespace stablab
