#include "app/teaching/marking/marks_table.h"

#include "app/files/json.h"
#include "app/files/table/table_writer.h"

namespace stablab {

bool holdsNumbers(MarkColumn column) {
    using enum MarkColumn;
    return column == Variant || column == Cost || column == Missed || column == Optimum;
}

QString cellOf(const Mark& mark, MarkColumn column) {
    switch (column) {
    case MarkColumn::Student: return mark.student;
    case MarkColumn::Task: return mark.copy.task;
    case MarkColumn::Variant: return mark.copy.variant > 0 ? QString::number(mark.copy.variant) : QString();
    case MarkColumn::Verdict: return nameOf(mark.verdict);
    case MarkColumn::Cost: return mark.attempt ? jsonNumber(mark.attempt->cost) : "";
    case MarkColumn::Missed: return mark.attempt ? QString::number(mark.attempt->open.size()) : QString();
    case MarkColumn::Optimum: return mark.optimum ? jsonNumber(mark.optimum->toDouble()) : "";
    case MarkColumn::Warnings: return mark.warnings.join("; ");
    case MarkColumn::File: return mark.file;
    case MarkColumn::SiteId: return mark.sender.number;
    case MarkColumn::SiteName: return mark.sender.name;
    }
    return {};
}

QStringList csvRows(const std::vector<Mark>& marks, const std::vector<MarkColumn>& columns) {
    const auto row = [&](const auto& textOf) {
        QStringList cells;
        std::ranges::transform(columns, std::back_inserter(cells), textOf);
        return cells.join(',');
    };
    QStringList rows{row([](MarkColumn column) { return markColumnNames[static_cast<std::size_t>(column)]; })};
    for (const Mark& mark : marks)
        rows << row([&](MarkColumn column) {
            const QString cell = cellOf(mark, column);
            // A site's number has only letters and digits, and must equal the gradebook's to be looked up.
            return holdsNumbers(column) || column == MarkColumn::Verdict || column == MarkColumn::SiteId
                       ? cell
                       : spreadsheetCell(cell);
        });
    return rows;
}

QByteArray marksFile(const std::vector<Mark>& marks) {
    std::vector<MarkColumn> all(markColumnNames.size());
    std::ranges::generate(all, [next = 0]() mutable { return static_cast<MarkColumn>(next++); });
    return "\xef\xbb\xbf" + csvRows(marks, all).join("\r\n").toUtf8() + "\r\n";
}

} // namespace stablab
