#include "app/formats/table_reader.h"

#include "app/formats/file_error.h"
#include "app/formats/table_layout.h"
#include "app/formats/table_rows.h"
#include "app/formats/table_writer.h"
#include "app/formats/typed_number.h"
#include "geometry/number_text.h"

#include <QRegularExpression>

#include <algorithm>

namespace stablab {
namespace {

/// "1,234" is a decimal or a thousand and more. The rest of the table has to settle which.
class DecimalMarks {
public:
    void see(const QString& cell, qsizetype line) {
        for (Mark* mark : {&comma_, &point_}) {
            const bool comesLast = cell.lastIndexOf(mark->sign) > cell.lastIndexOf(mark == &comma_ ? '.' : ',');
            if (!comesLast || cell.count(mark->sign) > 1)
                continue;
            if (!mayBeGrouped(cell, mark->sign))
                mark->isDecimal = true;
            else if (mark->doubtful.isEmpty())
                *mark = {mark->sign, mark->isDecimal, cell, line};
        }
    }

    void check(QChar separator) const {
        const bool commaIsDecimal = comma_.isDecimal || separator == ';';
        if (!comma_.doubtful.isEmpty() && (!commaIsDecimal || point_.isDecimal))
            refuse(comma_);
        if (!point_.doubtful.isEmpty() && (comma_.isDecimal || !comma_.doubtful.isEmpty()))
            refuse(point_);
    }

private:
    struct Mark {
        QChar sign;
        bool isDecimal = false;
        QString doubtful;
        qsizetype line = 0;
    };

    [[noreturn]] static void refuse(const Mark& mark) {
        throw FileError(mark.line,
                        QString("\"%1\" is ambiguous, as \"%2\" may mark decimals or thousands: use decimal points "
                                "throughout, and no thousands separators")
                            .arg(mark.doubtful, mark.sign));
    }

    Mark comma_{','};
    Mark point_{'.'};
};

class ShapeRows {
public:
    explicit ShapeRows(const TableLayout& layout) : layout_(layout) {}

    DrawnShape read(TableRow& row) {
        if (row.cutOff)
            throw FileError(row.line, "a quote is opened and never closed: the file may be cut off");
        fitToWidth(row);
        DrawnShape shape{boxOf(row, layout_.forms.front()), fromSpreadsheetText(row.cells.value(layout_.labelColumn))};
        for (std::size_t i = 1; i < layout_.forms.size(); ++i)
            if (boxOf(row, layout_.forms[i]) != shape.box)
                throw FileError(row.line,
                                "the header gives the shape in two ways, and they disagree: remove one set of columns");
        return shape;
    }

    /// A cell can begin with # too: a colour, a numbered label, or a spreadsheet's error.
    void checkComment(const TableRow& row) const {
        static const QRegularExpression spreadsheetError(R"(^(N/A|[A-Z/0]+[!?])$)");
        if (row.spacedComment || row.cells.size() != layout_.width)
            return;
        const std::vector<qsizetype>& columns = layout_.forms.front().columns;
        if (spreadsheetError.match(row.cells.front()).hasMatch())
            throw FileError(row.line, "\"#" + row.cells.front().left(20) + "\" is a spreadsheet's error, not a number");
        if (std::all_of(columns.begin(), columns.end(),
                        [&](qsizetype column) { return column > 0 && looksNumeric(row.cells[column]); }))
            throw FileError(row.line, "this could be a comment or a row whose first cell begins with #: put the cell "
                                      "in quotes, or a space after the #");
    }

    void finish() const { marks_.check(layout_.separator); }

private:
    void fitToWidth(TableRow& row) const {
        const std::vector<qsizetype>& columns = layout_.forms.front().columns;
        const qsizetype remark = row.remarkColumn();
        const bool afterNumber =
            std::count(columns.begin(), columns.end(), remark) > 0 && !row.cells[remark].startsWith('#');
        if (afterNumber || remark == layout_.width)
            row.dropRemark();
        if (row.cells.size() <= layout_.width)
            return;
        if (layout_.separator == ' ' && layout_.labelColumn == layout_.width - 1) {
            row.cells[layout_.labelColumn] = row.cells.mid(layout_.labelColumn).join(' ');
            return;
        }
        throw FileError(
            row.line, QString("%1 cells where %2 were expected%3")
                          .arg(row.cells.size())
                          .arg(layout_.width)
                          .arg(layout_.separator == ',' ? ": put decimal commas and text with commas in quotes" : ""));
    }

    Rational numberAt(const TableRow& row, qsizetype column) {
        const QString cell = row.cells.value(column);
        try {
            Rational number = parseTyped(cell);
            marks_.see(cell, row.line);
            return number;
        } catch (const NumberError& error) {
            throw FileError(row.line, "column " + layout_.header.value(column, QString::number(column + 1)) + ": " +
                                          error.what());
        }
    }

    Shape boxOf(const TableRow& row, const ColumnForm& form) {
        std::vector<Rational> numbers;
        for (const qsizetype column : form.columns)
            numbers.push_back(numberAt(row, column));
        if (form.meaning == ColumnForm::Meaning::UnitSquare)
            numbers.insert(numbers.end(), {1, 1});
        if (form.meaning != ColumnForm::Meaning::Corners)
            for (const int far : {2, 3}) {
                if (numbers[far] < 0)
                    throw FileError(row.line, "column " + layout_.header.value(form.columns[far]) +
                                                  ": a size cannot be negative");
                numbers[far] = numbers[far - 2] + numbers[far];
                if (!withinNumberLimits(numbers[far]))
                    throw FileError(row.line, "the far corner needs more than the limit of 40 digits");
            }
        return {Interval::between(numbers[0], numbers[2]), Interval::between(numbers[1], numbers[3])};
    }

    const TableLayout& layout_;
    DecimalMarks marks_;
};

} // namespace

DrawingFile readTable(const QString& text) {
    const TableLayout layout = findLayout(text);
    ShapeRows shapes(layout);
    DrawingFile file;
    TableRows rows(text, layout.separator);
    for (TableRow row; rows.next(row);) {
        if (row.line >= layout.firstLine && row.comment)
            shapes.checkComment(row);
        if (row.line < layout.firstLine || row.comment || (row.cells == layout.header && !row.cutOff))
            continue;
        if (file.drawing.shapes.size() == maxShapes)
            throw FileError(row.line, tooManyShapes);
        file.drawing.shapes.push_back(shapes.read(row));
    }
    shapes.finish();
    return file;
}

} // namespace stablab
