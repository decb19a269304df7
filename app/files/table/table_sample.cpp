#include "app/files/table/table_sample.h"

#include "app/files/typed_number.h"

#include <algorithm>

namespace stablab {
namespace {

bool holdsNumbers(const TableRow& row) {
    return !row.comment && numericCells(row) >= 2;
}

} // namespace

const TableRow* TableSample::contentAfter(qsizetype line) const {
    const auto next = std::ranges::find_if(rows, [&](const TableRow& row) { return row.line > line && !row.comment; });
    return next == rows.end() ? nullptr : &*next;
}

const TableRow* TableSample::firstData() const {
    const auto first = std::ranges::find_if(rows, holdsNumbers);
    return first == rows.end() ? nullptr : &*first;
}

const TableRow* TableSample::header() const {
    const TableRow* data = firstData();
    const TableRow* above = data == nullptr || data == rows.data() ? nullptr : data - 1;
    return above != nullptr && filledCells(*above) >= 2 && numericCells(*above) == 0 ? above : nullptr;
}

qsizetype TableSample::width() const {
    qsizetype most = 0;
    for (const TableRow& row : rows)
        if (holdsNumbers(row) || &row == header())
            most = std::max(most, row.cells.size());
    return most;
}

std::vector<TableSample> samplesOf(const QString& text) {
    constexpr int contentRows = 60;
    constexpr std::size_t allRows = 5000;
    // There is a sample for each separator, so none may hold much of a huge file.
    constexpr qsizetype allCells = 200'000;
    constexpr qsizetype longestCell = 2000;
    std::vector<TableSample> samples;
    for (const QChar separator : {u'\t', u';', u',', u'|', u'，', u'；', u' '}) {
        TableSample sample{separator};
        TableRows rows(text, separator);
        int content = 0;
        qsizetype cells = 0;
        for (TableRow row; content < contentRows && sample.rows.size() < allRows && cells < allCells && rows.next(row);
             content += row.comment ? 0 : 1) {
            for (QString& cell : row.cells)
                if (cell.size() > longestCell)
                    cell = cell.left(longestCell);
            cells += row.cells.size();
            sample.rows.push_back(row);
        }
        samples.push_back(std::move(sample));
    }
    return samples;
}

const TableSample& likeliestSample(const std::vector<TableSample>& samples) {
    return *std::ranges::max_element(
        samples, {}, [](const TableSample& sample) { return std::ranges::count_if(sample.rows, holdsNumbers); });
}

qsizetype numericCells(const TableRow& row) {
    return std::ranges::count_if(row.cells, looksNumeric);
}

qsizetype filledCells(const TableRow& row) {
    return row.cells.size() - row.cells.count(QString());
}

bool resemblesData(const TableRow& row) {
    return holdsNumbers(row) && 2 * numericCells(row) >= filledCells(row);
}

} // namespace stablab
