#pragma once

#include "app/files/table/table_rows.h"

#include <vector>

namespace stablab {

/// The first rows of a text, split with one candidate separator.
struct TableSample {
    QChar separator;
    std::vector<TableRow> rows;

    /// The first row after that line which is no comment, or null.
    const TableRow* contentAfter(qsizetype line) const;
    /// The first row with two numbers, or null.
    const TableRow* firstData() const;
    /// The last row of words above the data, or null.
    const TableRow* header() const;
    /// The most cells in a row of data.
    qsizetype width() const;
};

/// Returns one sample for each candidate separator.
std::vector<TableSample> samplesOf(const QString& text);

/// Returns the sample in which the most rows look like data.
const TableSample& likeliestSample(const std::vector<TableSample>& samples);

qsizetype numericCells(const TableRow& row);
qsizetype filledCells(const TableRow& row);
/// Whether a row is too much like data to be skipped as a title.
bool resemblesData(const TableRow& row);

} // namespace stablab
