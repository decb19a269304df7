#include "app/files/table/table_layout.h"

#include "app/files/phrases.h"
#include "app/files/table/table_sample.h"
#include "app/files/typed_number.h"

#include <QRegularExpression>

#include <algorithm>

namespace stablab {
namespace {

const char* const headerAdvice = "name the columns x1,y1,x2,y2 or xmin,ymin,xmax,ymax or x,y,width,height or x,y";

bool numbersIn(const TableRow& row, const ColumnForm& form) {
    return std::ranges::all_of(form.columns(), [&](qsizetype column) { return looksNumeric(row.cells.value(column)); });
}

ColumnChoice trusted(ColumnChoice choice, qsizetype line) {
    if (!choice.doubt.isEmpty())
        throw UnsettledTable(line, choice.doubt + ": " + headerAdvice);
    return choice;
}

/// A title or a comment can mention x and y too. A real header has numbers under it.
bool numbersFollow(const TableSample& sample, const TableRow& header, const ColumnForm& form) {
    const TableRow* next = sample.contentAfter(header.line);
    if (next == nullptr)
        return !header.comment;
    if (header.comment)
        return next->cells.size() == header.cells.size() && numbersIn(*next, form) &&
               (form.givesSize() || header.cells.size() <= 3);
    if (sample.separator == ' ') // Any sentence splits into cells at spaces, so require more.
        return next->cells.size() + 1 >= header.cells.size() && numbersIn(*next, form);
    return std::ranges::any_of(form.columns(),
                               [&](qsizetype column) { return looksNumeric(next->cells.value(column)); });
}

TableLayout layoutFromHeader(const TableSample& sample, const TableRow& header) {
    for (const TableRow& row : sample.rows)
        if (row.line < header.line && resemblesData(row) && filledCells(row) >= filledCells(header))
            throw UnsettledTable(row.line, QString("numbers stand above the header on line %1").arg(header.line));
    return {sample.separator, header.cells, header.line + 1, trusted(chooseColumns(header.cells), header.line),
            header.cells.size()};
}

/// A line such as "# Columns: x, y, width, height".
struct Declaration {
    qsizetype line = 0;
    QStringList words;
};

/// Finds a Declaration, even if a spreadsheet has split its line into quoted cells.
std::optional<Declaration> findDeclaration(const TableSample& sample) {
    static const QRegularExpression opening(R"(^[#%/;\s]*(?:columns?|cols|fields|(format))\s*[:=]\s*(.+)$)",
                                            QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression marks(R"([,;|\t])");
    static const QRegularExpression unit(R"(\s*[(\[][^)\]]*[)\]])");
    for (const TableRow& row : sample.rows) {
        const QRegularExpressionMatch match = opening.match(row.cells.join(sample.separator).left(2000));
        if (!match.hasMatch())
            continue;
        const QString list = match.captured(2).remove(unit).replace("\\t", "\t");
        const QStringList words = list.contains(marks) ? list.split(marks) : list.simplified().split(' ');
        if (words.size() >= 2 && (!match.hasCaptured(1) || !chooseColumns(words).forms.empty()))
            return Declaration{row.line, words};
    }
    return std::nullopt;
}

std::optional<TableLayout> layoutByHeader(const std::vector<TableSample>& samples,
                                          const std::optional<Declaration>& declared) {
    for (const bool strict : {true, false}) {
        const TableSample* bestSample = nullptr;
        const TableRow* best = nullptr;
        for (const TableSample& sample : samples)
            for (const TableRow& row : sample.rows) {
                if (resemblesData(row) || (declared && (row.comment || row.line == declared->line)))
                    continue;
                const std::vector<ColumnForm> forms = chooseColumns(row.cells).forms;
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
    const QStringList words = row.cells.join(' ').left(200).split(gaps, Qt::SkipEmptyParts);
    return std::ranges::all_of(words, namesCoordinate) ? words : QStringList();
}

/// Looks at what stands above the first row of `count` numbers. A title is passed over, but not a damaged row or an
/// unknown header. Returns the words of a header that has another separator.
QStringList readPreamble(const TableSample& sample, const TableRow& first, qsizetype count) {
    QStringList header;
    for (const TableRow& row : sample.rows) {
        if (row.line >= first.line)
            break;
        const QStringList names = coordinateNames(row);
        const bool wordy = row.comment || (sample.separator == ' ' && count == 2);
        if (names.size() == count && !trusted(chooseColumns(names), row.line).forms.empty())
            header = names;
        else if (names.size() == count || (!wordy && filledCells(row) == count && numericCells(row) == 0))
            throw UnsettledTable(
                row.line,
                QString("the header \"%1\" is not known: %2").arg(row.cells.join(',').left(60), headerAdvice));
        else if (!row.comment && numericCells(row) > 0 && row.cells.size() <= first.cells.size() &&
                 (looksNumeric(row.cells.front()) || row.cells.size() == first.cells.size()))
            throw UnsettledTable(
                row.line,
                QString("this row has fewer numbers than the %1 on line %2; if it is a title, put # before it")
                    .arg(count)
                    .arg(first.line));
    }
    return header;
}

/// Refuses a file whose lines each begin with a letter that gives the line's type, as in DIMACS and many solver
/// formats.
void refuseLetteredLines(const TableSample& sample, const TableRow& first) {
    const auto lettered = [](const TableRow& row) {
        return row.cells.front().size() == 1 && row.cells.front().front().isLetter();
    };
    if (sample.header() != nullptr && !lettered(*sample.header()))
        return;
    if (std::ranges::all_of(sample.rows, [&](const TableRow& row) { return !resemblesData(row) || lettered(row); }))
        throw UnsettledTable(first.line,
                             QString("the lines begin with a letter, here \"%1\", and StabLab cannot tell what the "
                                     "letters mean: remove them, or say which columns hold the shapes")
                                 .arg(first.cells.front()));
}

TableLayout layoutByNumbers(std::vector<TableSample> samples, const std::optional<Declaration>& declared) {
    for (TableSample& candidate : samples) {
        std::erase_if(candidate.rows, [&](const TableRow& row) { return declared && row.line == declared->line; });
        for (TableRow& row : candidate.rows)
            if (row.comment || row.cells.value(0).isEmpty() || !row.cells.front().front().isLetter() ||
                numericCells(row) > 0) // In a row of words, a # may be part of a name.
                row.dropRemark();
    }
    const TableSample* sample = nullptr;
    const TableRow* first = nullptr;
    const auto rank = [](const TableRow& row) { return std::pair(row.line, numericCells(row) != filledCells(row)); };
    for (const TableSample& candidate : samples) {
        const auto row = std::ranges::find_if(candidate.rows, resemblesData);
        if (row != candidate.rows.end() && (first == nullptr || rank(*row) < rank(*first))) {
            sample = &candidate;
            first = &*row;
        }
    }
    if (first == nullptr) {
        if (const TableRow* numbers = likeliestSample(samples).firstData())
            throw UnsettledTable(numbers->line,
                                 QString("no header says which columns hold the shapes: %1").arg(headerAdvice));
        throw FileError(1,
                        QString("found no table of shapes: give rows of four or two numbers, or %1").arg(headerAdvice));
    }
    const QStringList& cells = first->cells;
    const qsizetype indent =
        std::ranges::find_if(cells, [](const QString& cell) { return !cell.isEmpty(); }) - cells.begin();
    const qsizetype count = cells.size() - indent;
    if (!declared)
        refuseLetteredLines(*sample, *first);
    QStringList header = readPreamble(*sample, *first, count);
    if (declared) {
        header = declared->words;
        if (trusted(chooseColumns(header), declared->line).forms.empty())
            throw UnsettledTable(
                declared->line,
                QString("the columns \"%1\" are not known: %2").arg(header.join(',').left(60), headerAdvice));
    }
    if (header.isEmpty() && count != 2 && count != 4)
        throw UnsettledTable(first->line,
                             QString("%1 columns with no header could mean several things: use four or two, or %2")
                                 .arg(count)
                                 .arg(headerAdvice));
    if (sample->separator == ' ' && count == 2 && std::ranges::all_of(sample->rows, [](const TableRow& row) {
            return !resemblesData(row) || (row.cells.value(0).contains(',') && row.cells.value(1).contains(','));
        }))
        throw UnsettledTable(
            first->line, QString("this could be two points or two numbers with decimal commas: %1").arg(headerAdvice));
    if (header.isEmpty() && numericCells(*first) < count) {
        const qsizetype column = std::find_if_not(cells.begin() + indent, cells.end(), looksNumeric) - cells.begin();
        throw UnsettledTable(first->line,
                             QString("column %1: \"%2\" is not a number, and no header says what it is: %3")
                                 .arg(QString::number(column + 1), cells[column].left(24), headerAdvice));
    }
    const QStringList words = QStringList(indent, QString()) + (!header.isEmpty() ? header
                                                                : count == 2      ? QStringList{"x", "y"}
                                                                             : QStringList{"x1", "y1", "x2", "y2"});
    return {sample->separator, header.isEmpty() ? QStringList() : words, first->line, chooseColumns(words),
            words.size()};
}

/// Converts `ReadOptions::columns` to an equivalent header row.
QStringList headerFrom(const QStringList& columns, const TableSample& sample) {
    if (columns.filter("=").isEmpty())
        return columns;
    const QStringList names = sample.header() != nullptr ? sample.header()->cells : QStringList();
    QStringList header(sample.width(), QString());
    for (const QString& entry : columns) {
        const QString name = entry.section('=', 1).trimmed();
        const auto named = std::ranges::find_if(
            names, [&](const QString& cell) { return cell.compare(name, Qt::CaseInsensitive) == 0; });
        const qsizetype column = named != names.end() ? named - names.begin() : name.toInt() - 1;
        if (column < 0 || column >= header.size() || !header[column].isEmpty())
            throw UnsettledTable(
                QString("\"%1\" names no column, or one that is taken: the table has %2")
                    .arg(entry, names.isEmpty() ? counted(header.size(), "column") : names.join(", ").left(200)));
        header[column] = entry.section('=', 0, 0);
    }
    return header;
}

TableLayout layoutAsTold(const TableSample& sample, const QStringList& columns) {
    const QStringList header = headerFrom(columns, sample);
    ColumnChoice choice = chooseColumns(header);
    if (choice.forms.empty() || !choice.doubt.isEmpty())
        throw UnsettledTable(
            "the chosen columns do not make a shape: it takes x and y, perhaps with a size, or x1, y1, x2 and y2");
    choice.notices.clear();
    const auto first = std::ranges::find_if(
        sample.rows, [&](const TableRow& row) { return !row.comment && numbersIn(row, choice.forms.front()); });
    if (first == sample.rows.end())
        throw UnsettledTable("none of the first rows has numbers in all the chosen columns");
    if (const auto skipped = std::count_if(sample.rows.begin(), first,
                                           [](const TableRow& row) { return !row.comment && numericCells(row) > 0; });
        skipped > 0)
        choice.notices << QString("The shapes begin on line %1. StabLab skipped %2 with numbers above it.")
                              .arg(first->line)
                              .arg(counted(skipped, "row"));
    return {sample.separator, header, first->line, choice, std::max(header.size(), sample.width())};
}

/// Removes a first row that may be a row count: one integer, or up to three if the next row has at least four numbers.
std::optional<TableLayout::Count> takeCount(std::vector<TableSample>& samples) {
    static const QRegularExpression wholeNumbers(R"(^(\d{1,9})((?:[\s,;|]+\d+){0,2})[\s,;|]*$)");
    const TableRow* first = samples.front().contentAfter(0);
    const QRegularExpressionMatch match =
        wholeNumbers.match(first != nullptr ? first->cells.join(' ').left(100) : QString());
    if (!match.hasMatch() || first->cells.front().isEmpty())
        return std::nullopt;
    const TableSample& sample = likeliestSample(samples);
    const TableRow* next = sample.contentAfter(first->line);
    if (next == nullptr || (match.capturedLength(2) > 0 && numericCells(*next) < 4))
        return std::nullopt;
    const TableLayout::Count count{first->line, match.captured(1).toInt()};
    for (TableSample& each : samples)
        std::erase_if(each.rows, [&](const TableRow& row) { return row.line == count.line; });
    return count;
}

/// Takes out a row of units, such as "mm, mm", that stands between a row of words and the first numbers.
std::optional<qsizetype> takeUnits(std::vector<TableSample>& samples) {
    static const QRegularExpression unit(
        QStringLiteral(
            R"(^[(\[].+[)\]]$|^(?:[nuµμmcdk]?m|(?:milli|centi|kilo)?met(?:re|er)s?|microns?|in(?:ch|ches)?|ft|feet|mi|yd|px|pixels?|pts?|points?|deg(?:rees?)?(?:_\w+)?|°[NE]?|rad|m?s|min|h|%|units?|a\.u\.|[-–—−]+)$)"),
        QRegularExpression::CaseInsensitiveOption);
    const TableSample& sample = likeliestSample(samples);
    const TableRow* row = sample.header();
    if (row == nullptr || row == sample.rows.data() || row->cells.filter(unit).size() < 2 ||
        !chooseColumns(row->cells).forms.empty())
        return std::nullopt;
    const TableRow units = *row;
    const std::vector<ColumnForm> forms = chooseColumns((row - 1)->cells).forms;
    if (forms.empty())
        return std::nullopt;
    for (const Axis axis : axes)
        if (const SideColumns& side = forms.front().sides[axis];
            side.second >= 0 && units.cells.value(side.first) != units.cells.value(side.second))
            throw FileError(units.line,
                            QString("the columns of one axis have the units \"%1\" and \"%2\": give them in one")
                                .arg(units.cells.value(side.first).left(20), units.cells.value(side.second).left(20)));
    for (TableSample& each : samples)
        std::erase_if(each.rows, [&](const TableRow& other) { return other.line == units.line; });
    return units.line;
}

} // namespace

TableLayout findLayout(const QString& text, const QStringList& columns) {
    std::vector<TableSample> samples = samplesOf(text);
    if (!columns.isEmpty())
        return layoutAsTold(likeliestSample(samples), columns);
    const std::optional<TableLayout::Count> count = takeCount(samples);
    const std::optional<qsizetype> units = takeUnits(samples);
    const std::optional<Declaration> declared = findDeclaration(likeliestSample(samples));
    const std::optional<TableLayout> byHeader = layoutByHeader(samples, declared);
    TableLayout layout = byHeader ? *byHeader : layoutByNumbers(samples, declared);
    layout.count = count;
    if (units) {
        layout.firstLine = std::max(layout.firstLine, *units + 1);
        layout.columns.notices << QString("Line %1 gives the units, and was skipped.").arg(*units);
    }
    return layout;
}

} // namespace stablab
