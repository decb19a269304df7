#include "app/files/table/table_markdown.h"

#include "app/files/file_error.h"
#include "app/files/typed_number.h"

#include <QRegularExpression>

namespace stablab {

namespace {

/// Two numbers or more, and at most one other cell, which may be a label.
bool looksLikeRow(const QString& line) {
    static const QRegularExpression marks(R"([,;|\t])");
    const QStringList cells =
        line.trimmed().split(line.contains(marks) ? marks : QRegularExpression(" "), Qt::SkipEmptyParts);
    const auto numbers = std::ranges::count_if(cells, [](const QString& cell) { return looksNumeric(cell.trimmed()); });
    return numbers >= 2 && cells.size() <= numbers + 1;
}

} // namespace

QString withoutMarkdown(const QString& text) {
    if (!text.contains("```") && !text.contains("~~~") && !text.contains("-|") && !text.contains("|-") &&
        !text.contains("| -") && !text.contains("|:"))
        return text;
    static const QRegularExpression fence(R"(^\s*(?:```+|~~~+)\s*[\w-]*\s*$)");
    static const QRegularExpression rule(R"(^[\s:|]*-[\s:|-]*$)");
    static const QRegularExpression twoNumbers(R"(\d[^\d.]+\d)", QRegularExpression::UseUnicodePropertiesOption);
    QStringList lines = text.split('\n');
    std::optional<std::pair<qsizetype, qsizetype>> table;
    std::optional<qsizetype> opened;
    for (qsizetype line = 0; line <= lines.size(); ++line) {
        if (line < lines.size() && lines[line].contains('|') && lines[line].contains(rule))
            lines[line].clear();
        if (line < lines.size() && !lines[line].contains(fence))
            continue;
        if (opened && !lines.mid(*opened + 1, line - *opened - 1).filter(twoNumbers).isEmpty()) {
            if (table)
                throw FileError(*opened + 1,
                                "a second block of numbers begins here: keep only the one with the shapes");
            table = {*opened, line};
        }
        opened = opened ? std::nullopt : std::optional(line);
    }
    for (qsizetype line = 0; line < lines.size(); ++line) {
        const bool outside = table && (line < table->first || line > table->second);
        if (outside && looksLikeRow(lines[line]))
            throw FileError(line + 1, "this row stands outside the block of code: move it in, or remove the fences");
        if (outside || lines[line].contains(fence))
            lines[line].clear();
    }
    return lines.join('\n');
}

} // namespace stablab
