#include "app/formats/table_layout.h"

#include "app/formats/file_error.h"
#include "app/formats/table_rows.h"
#include "app/formats/typed_number.h"

#include <QRegularExpression>

#include <algorithm>
#include <optional>

namespace stablab {
namespace {

using Meaning = ColumnForm::Meaning;

const char* const headerAdvice = "name the columns x1,y1,x2,y2 or xmin,ymin,xmax,ymax or x,y,width,height or x,y";

struct NamedForm {
    Meaning meaning;
    QStringList names;
};

const std::vector<NamedForm>& namedForms() {
    static const std::vector<NamedForm> forms{{Meaning::Corners, {"x1", "y1", "x2", "y2"}},
                                              {Meaning::Corners, {"xmin", "ymin", "xmax", "ymax"}},
                                              {Meaning::CornerAndSize, {"x", "y", "width", "height"}},
                                              {Meaning::CornerAndSize, {"x", "y", "w", "h"}},
                                              {Meaning::UnitSquare, {"x", "y"}}};
    return forms;
}

/// "X_min (mm)" is xmin.
QStringList columnNames(const QStringList& cells) {
    static const QRegularExpression noise(R"([(\[].*|[\s_.\-'"])");
    QStringList names;
    for (const QString& cell : cells)
        names.append(cell.left(80).toLower().remove(noise));
    return names;
}

std::vector<ColumnForm> formsIn(const QStringList& names) {
    std::vector<ColumnForm> forms;
    for (const NamedForm& named : namedForms()) {
        ColumnForm form{named.meaning};
        for (const QString& name : named.names)
            form.columns.push_back(names.indexOf(name));
        if (std::count(form.columns.begin(), form.columns.end(), -1) == 0 &&
            (forms.empty() || named.meaning != Meaning::UnitSquare))
            forms.push_back(form);
    }
    return forms;
}

/// The first rows of the text under one separator.
struct Sample {
    QChar separator;
    std::vector<TableRow> rows;

    const TableRow* contentAfter(const TableRow& row) const {
        const auto next =
            std::find_if(rows.begin(), rows.end(), [&](const TableRow& r) { return r.line > row.line && !r.comment; });
        return next == rows.end() ? nullptr : &*next;
    }
};

std::vector<Sample> samplesOf(const QString& text) {
    constexpr int contentRows = 60;
    constexpr std::size_t allRows = 5000;
    std::vector<Sample> samples;
    for (const QChar separator : {u'\t', u';', u',', u'|', u' '}) {
        Sample sample{separator};
        TableRows rows(text, separator);
        int content = 0;
        for (TableRow row; content < contentRows && sample.rows.size() < allRows && rows.next(row);
             content += row.comment ? 0 : 1)
            sample.rows.push_back(row);
        samples.push_back(std::move(sample));
    }
    return samples;
}

qsizetype numericCells(const TableRow& row) {
    return std::count_if(row.cells.begin(), row.cells.end(), looksNumeric);
}
qsizetype filledCells(const TableRow& row) {
    return row.cells.size() - row.cells.count(QString());
}

/// Whether a row is too much like data to be skipped as a title.
bool resemblesData(const TableRow& row) {
    return !row.comment && numericCells(row) >= 2 && 2 * numericCells(row) >= filledCells(row);
}

/// A title or a comment can mention x and y too. A real header has numbers under it.
bool numbersFollow(const Sample& sample, const TableRow& header, const ColumnForm& form) {
    const TableRow* next = sample.contentAfter(header);
    if (next == nullptr)
        return !header.comment;
    const auto numeric = [&](qsizetype column) { return looksNumeric(next->cells.value(column)); };
    if (header.comment)
        return next->cells.size() == header.cells.size() &&
               std::all_of(form.columns.begin(), form.columns.end(), numeric) &&
               (form.meaning != Meaning::UnitSquare || header.cells.size() <= 3);
    if (sample.separator == ' ') // Any sentence splits into such cells.
        return next->cells.size() + 1 >= header.cells.size() &&
               std::all_of(form.columns.begin(), form.columns.end(), numeric);
    return std::any_of(form.columns.begin(), form.columns.end(), numeric);
}

TableLayout layoutFromHeader(const Sample& sample, const TableRow& header) {
    const QStringList names = columnNames(header.cells);
    TableLayout layout{sample.separator, header.cells, header.line + 1, formsIn(names)};
    layout.labelColumn = names.contains("label") ? names.indexOf("label") : names.indexOf("name");
    layout.width = header.cells.size();
    for (const ColumnForm& form : layout.forms)
        for (const qsizetype column : form.columns)
            if (names.count(names[column]) > 1)
                throw FileError(header.line, QString("two columns are called \"%1\"").arg(names[column]));
    if (layout.forms.front().meaning == Meaning::UnitSquare)
        for (const char* part : {"width", "height", "x2", "y2", "xmax", "ymax"})
            if (names.contains(part))
                throw FileError(header.line,
                                QString("the column \"%1\" is only part of a shape: %2").arg(part, headerAdvice));
    for (const TableRow& row : sample.rows)
        if (row.line < header.line && resemblesData(row) && filledCells(row) >= filledCells(header))
            throw FileError(row.line, QString("numbers stand above the header on line %1").arg(header.line));
    return layout;
}

std::optional<TableLayout> layoutByHeader(const std::vector<Sample>& samples) {
    for (const bool strict : {true, false}) {
        const Sample* bestSample = nullptr;
        const TableRow* best = nullptr;
        for (const Sample& sample : samples)
            for (const TableRow& row : sample.rows) {
                const std::vector<ColumnForm> forms = formsIn(columnNames(row.cells));
                if (forms.empty() ||
                    (strict ? !numbersFollow(sample, row, forms.front()) : row.comment || sample.separator == ' '))
                    continue;
                // A header proper beats one in a comment; otherwise the first wins.
                if (best == nullptr || std::pair(row.comment, row.line) < std::pair(best->comment, best->line)) {
                    best = &row;
                    bestSample = &sample;
                }
            }
        if (best != nullptr)
            return layoutFromHeader(*bestSample, *best);
    }
    return std::nullopt;
}

/// The row's words, if they all sound like names of coordinates, whatever separates them.
QStringList coordinateNames(const TableRow& row) {
    static const QRegularExpression gaps(R"([\s,;|]+)");
    static const QRegularExpression coordinate(
        R"(^((min|max)?[xy](\d|min|max)?|left|right|top|bottom|w|h|width|height)$)");
    const QStringList names = columnNames(row.cells.join(' ').left(200).split(gaps, Qt::SkipEmptyParts));
    return names.filter(coordinate).size() == names.size() ? names : QStringList();
}

/// Looks at what stands above the first row of `count` numbers. A title is passed over, but not a damaged row or an
/// unknown header. Returns the form that a header with another separator gives.
std::optional<ColumnForm> readPreamble(const Sample& sample, const TableRow& first, qsizetype count) {
    std::optional<ColumnForm> form;
    for (const TableRow& row : sample.rows) {
        if (row.line >= first.line)
            break;
        const QStringList names = coordinateNames(row);
        const std::vector<ColumnForm> forms = formsIn(names);
        const bool wordy = row.comment || (sample.separator == ' ' && count == 2);
        if (names.size() == count && !forms.empty() && std::ssize(forms.front().columns) == count)
            form = forms.front();
        else if (names.size() == count || (!wordy && filledCells(row) == count && numericCells(row) == 0))
            throw FileError(
                row.line,
                QString("the header \"%1\" is not known: %2").arg(row.cells.join(',').left(60), headerAdvice));
        else if (!row.comment && numericCells(row) > 0 && row.cells.size() <= first.cells.size() &&
                 (looksNumeric(row.cells.front()) || row.cells.size() == first.cells.size()))
            throw FileError(
                row.line,
                QString("this row has fewer numbers than the %1 on line %2; if it is a title, put # before it")
                    .arg(count)
                    .arg(first.line));
    }
    return form;
}

TableLayout layoutByNumbers(std::vector<Sample> samples) {
    for (Sample& candidate : samples)
        for (TableRow& row : candidate.rows)
            row.dropRemark();
    const Sample* sample = nullptr;
    const TableRow* first = nullptr;
    const auto rank = [](const TableRow& row) { return std::pair(row.line, numericCells(row) != filledCells(row)); };
    for (const Sample& candidate : samples) {
        const auto row = std::find_if(candidate.rows.begin(), candidate.rows.end(), resemblesData);
        if (row != candidate.rows.end() && (first == nullptr || rank(*row) < rank(*first))) {
            sample = &candidate;
            first = &*row;
        }
    }
    if (first == nullptr)
        throw FileError(1,
                        QString("found no table of shapes: give rows of four or two numbers, or %1").arg(headerAdvice));

    const QStringList& cells = first->cells;
    const qsizetype indent =
        std::find_if(cells.begin(), cells.end(), [](const QString& cell) { return !cell.isEmpty(); }) - cells.begin();
    const qsizetype count = cells.size() - indent;
    const std::optional<ColumnForm> named = readPreamble(*sample, *first, count);
    if (count != 2 && count != 4)
        throw FileError(first->line,
                        QString("%1 columns with no header could mean several things: use four or two, or %2")
                            .arg(count)
                            .arg(headerAdvice));
    if (sample->separator == ' ' && count == 2 &&
        std::all_of(sample->rows.begin(), sample->rows.end(), [](const TableRow& row) {
            return !resemblesData(row) || (row.cells.value(0).contains(',') && row.cells.value(1).contains(','));
        }))
        throw FileError(first->line,
                        QString("this could be two points or two numbers with decimal commas: %1").arg(headerAdvice));

    ColumnForm form{count == 2 ? Meaning::UnitSquare : Meaning::Corners};
    form.meaning = named ? named->meaning : form.meaning;
    for (qsizetype i = 0; i < count; ++i)
        form.columns.push_back(indent + (named ? named->columns[i] : i));
    return {.separator = sample->separator, .firstLine = first->line, .forms = {form}, .width = cells.size()};
}

} // namespace

TableLayout findLayout(const QString& text) {
    const std::vector<Sample> samples = samplesOf(text);
    const std::optional<TableLayout> layout = layoutByHeader(samples);
    return layout ? *layout : layoutByNumbers(samples);
}

} // namespace stablab
