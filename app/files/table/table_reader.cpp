#include "app/files/table/table_reader.h"

#include "app/files/file_error.h"
#include "app/files/phrases.h"
#include "app/files/table/table_layout.h"
#include "app/files/table/table_markdown.h"
#include "app/files/table/table_rows.h"
#include "app/files/table/table_totals.h"
#include "app/files/table/table_writer.h"
#include "app/files/typed_number.h"
#include "geometry/number_text.h"

#include <QRegularExpression>

#include <algorithm>

namespace stablab {
namespace {

/// Decides from the whole table whether the mark in a number like "1,234" is a decimal mark or a thousands separator.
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
    ShapeRows(const TableLayout& layout, Rational squareSize)
        : layout_(layout), form_(layout.columns.forms.front()), columns_(form_.columns()),
          squareSize_(std::move(squareSize)) {}

    DrawnShape read(TableRow& row) {
        numbersRead_.clear();
        if (row.cutOff)
            throw FileError(row.line, "a quote is opened and never closed: the file may be cut off");
        fitToWidth(row);
        const std::vector<Rational> numbers = numbersAt(row, columns_);
        DrawnShape shape{boxOf(row, form_, columns_, numbers),
                         fromSpreadsheetText(row.cells.value(layout_.columns.label))};
        for (std::size_t i = 1; i < layout_.columns.forms.size(); ++i)
            checkAgreement(row, shape.box, layout_.columns.forms[i]);
        for (const Rational& number : numbers)
            numbersRead_.push_back(number.toDouble());
        return shape;
    }
    /// The numbers in the shape's columns of the row last read. Empty if that row could not be read.
    const std::vector<double>& numbersRead() const { return numbersRead_; }

    /// Throws FileError if a comment may really be a data row. A cell can begin with # too: a colour, a numbered label,
    /// or a spreadsheet's error code.
    void checkComment(const TableRow& row) const {
        static const QRegularExpression spreadsheetError(R"(^(N/A|[A-Z/0]+[!?])$)");
        if (row.spacedComment || row.cells.size() != layout_.width)
            return;

        if (spreadsheetError.match(row.cells.front()).hasMatch())
            throw FileError(row.line, "\"#" + row.cells.front().left(20) + "\" is a spreadsheet's error, not a number");
        if (row.line >= layout_.firstLine && std::all_of(columns_.begin(), columns_.end(), [&](qsizetype column) {
                return column > 0 && looksNumeric(row.cells[column]);
            }))
            throw FileError(row.line, "this could be a comment or a row whose first cell begins with #: put the cell "
                                      "in quotes, or a space after the #");
    }

    void finish() const { marks_.check(layout_.separator); }

private:
    void fitToWidth(TableRow& row) const {

        const qsizetype remark = row.remarkColumn();
        const bool afterNumber =
            std::count(columns_.begin(), columns_.end(), remark) > 0 && !row.cells[remark].startsWith('#');
        if (afterNumber || remark == layout_.width)
            row.dropRemark();
        if (row.cells.size() <= layout_.width)
            return;
        if (layout_.separator == ' ' && layout_.columns.label == layout_.width - 1) {
            row.cells[layout_.columns.label] = row.cells.mid(layout_.columns.label).join(' ');
            return;
        }
        throw FileError(
            row.line, QString("%1 cells where %2 were expected%3")
                          .arg(row.cells.size())
                          .arg(layout_.width)
                          .arg(layout_.separator == ',' ? ": put decimal commas and text with commas in quotes" : ""));
    }

    QString nameOf(qsizetype column) const { return layout_.header.value(column, QString::number(column + 1)); }

    std::vector<Rational> numbersAt(const TableRow& row, const std::vector<qsizetype>& columns) {
        std::vector<Rational> numbers;
        for (const qsizetype column : columns) {
            const QString cell = withPlainDigits(row.cells.value(column));
            try {
                numbers.push_back(parseTyped(cell));
            } catch (const NumberError& error) {
                throw FileError(row.line, QString("column %1: %2").arg(nameOf(column), error.what()));
            }
            marks_.see(cell, row.line);
        }
        return numbers;
    }

    Shape boxOf(const TableRow& row, const ColumnForm& form, const std::vector<qsizetype>& columns,
                const std::vector<Rational>& numbers) const {
        const auto at = [&](qsizetype column) {
            return column < 0 ? squareSize_ : numbers[std::ranges::find(columns, column) - columns.begin()];
        };
        Shape box;
        for (const Axis axis : axes) {
            const SideColumns& side = form.sides[axis];
            if (side.meaning == SideColumns::Meaning::Ends) {
                box[axis] = Interval::between(at(side.first), at(side.second));
                continue;
            }
            const Rational size = at(side.second);
            if (size < 0)
                throw FileError(row.line, QString("column %1: a size cannot be negative").arg(nameOf(side.second)));
            const Rational low =
                side.meaning == SideColumns::Meaning::CentreAndSize ? at(side.first) - size / 2 : at(side.first);
            box[axis] = {low, low + size};
            if (!withinNumberLimits(box[axis].low) || !withinNumberLimits(box[axis].high))
                throw FileError(row.line, "the far corner needs more than the limit of 40 digits");
        }
        return box;
    }

    /// Checks that a second column set gives the same shape. If the first set gives two corners and the second a
    /// position and a size, only the sizes are compared, since the position may be any point of the shape.
    void checkAgreement(const TableRow& row, const Shape& box, const ColumnForm& form) {
        const Shape second = boxOf(row, form, form.columns(), numbersAt(row, form.columns()));
        const auto agrees = [&](Axis axis) {
            const bool sizeOnly = form_.sides[axis].meaning == SideColumns::Meaning::Ends &&
                                  form.sides[axis].meaning != SideColumns::Meaning::Ends;
            const double slack = 1e-6 * (std::abs(box[axis].low.toDouble()) + std::abs(box[axis].high.toDouble()));
            const auto near = [&](const Rational& a, const Rational& b) {
                return std::abs((a - b).toDouble()) <= slack;
            };
            return near(second[axis].length(), box[axis].length()) &&
                   (sizeOnly || near(second[axis].low, box[axis].low));
        };
        if (!std::ranges::all_of(axes, agrees))
            throw UnsettledTable(
                row.line, "the header gives the shape in two ways, and they disagree: remove one set of columns");
    }

    const TableLayout& layout_;
    const ColumnForm& form_;
    std::vector<qsizetype> columns_;
    Rational squareSize_;
    std::vector<double> numbersRead_;
    DecimalMarks marks_;
};

/// Detects rows of x, y, width, height that were read as two corners: the second corner then often precedes the first.
class SizeSuspicion {
public:
    void see(const std::vector<double>& numbers) {
        if (numbers.size() != 4)
            return;
        ++rows_;
        negative_ = negative_ || numbers[2] < 0 || numbers[3] < 0;
        const bool hasArea = numbers[0] != numbers[2] && numbers[1] != numbers[3];
        reversed_ += hasArea && (numbers[2] < numbers[0] || numbers[3] < numbers[1]) ? 1 : 0;
    }
    bool aroused() const { return !negative_ && reversed_ > 0 && 4 * reversed_ >= rows_; }

private:
    int rows_ = 0;
    int reversed_ = 0;
    bool negative_ = false;
};

/// Above a header, a number that is not the count may be a title, such as a year.
void checkCount(const TableLayout& layout, DrawingFile& file) {
    const auto [line, rows] = *layout.count;
    const qsizetype found = file.drawing.shapes.count();
    if (rows == found)
        file.notices << QString("Line %1 counts the rows, and was skipped.").arg(line);
    else if (!layout.header.isEmpty())
        file.notices << QString("Line %1 was taken for a title. If it counts the rows, it says %2, and there are %3.")
                            .arg(line)
                            .arg(rows)
                            .arg(found);
    else
        throw UnsettledTable(line, QString("this row has fewer numbers than a shape, and is not the number of rows, "
                                           "which is %1: the file may be cut off; if it is a title, put # before it")
                                       .arg(found));
}

/// Accepts a table with no shapes only if it is a bare header, which is how an empty drawing is exported.
void requireBareHeader(const QString& text, const TableLayout& layout, DrawingFile& file) {
    const auto isName = [](const QString& cell) { return namesCoordinate(cell) || cell == "label"; };
    if (text.trimmed().contains('\n') || !std::ranges::all_of(layout.header, isName))
        throw FileError(layout.firstLine - 1, "this looks like a header, but no row of numbers follows it");
    file.notices << "The table has a header and no rows.";
}

} // namespace

DrawingFile readTable(const QString& source, const ReadOptions& options) {
    const QString text = withoutMarkdown(source);
    const TableLayout layout = findLayout(text, options.columns);
    const ColumnForm& form = layout.columns.forms.front();
    ShapeRows shapes(layout, options.squareSize.value_or(1));
    TableTotals totals(form.columns());
    DrawingFile file{.notices = layout.columns.notices};
    if (options.squareSize && form.givesSize())
        file.notices << "The table gives the shapes' sizes, so the size of the squares was not used.";

    TableRows rows(text, layout.separator);
    const auto nextContent = [&](TableRow& row) {
        while (rows.next(row)) {
            if (row.comment)
                shapes.checkComment(row);
            if (row.line >= layout.firstLine && !row.comment && (row.cells != layout.header || row.cutOff))
                return true;
        }
        return false;
    };
    QStringList totalsLines;
    std::optional<qsizetype> strayQuote;
    SizeSuspicion suspicion;
    TableRow following;
    for (bool more = nextContent(following); more;) {
        TableRow row = std::move(following);
        more = nextContent(following);
        DrawnShape shape;
        try {
            shape = shapes.read(row);
        } catch (const FileError&) {
            if (totals.judge(row, {}, !more) != TableTotals::Verdict::Totals)
                throw;
        }
        const TableTotals::Verdict verdict = shapes.numbersRead().empty()
                                                 ? TableTotals::Verdict::Totals
                                                 : totals.judge(row, shapes.numbersRead(), !more);
        if (verdict == TableTotals::Verdict::Totals) {
            totalsLines << QString::number(row.line);
            continue;
        }
        if (verdict == TableTotals::Verdict::Doubtful)
            file.notices << QString("Line %1 may be a row of totals, but it was read as a shape.").arg(row.line);
        if (file.drawing.shapes.size() == maxShapes)
            throw FileError(row.line, tooManyShapes);
        if (row.strayQuote && !strayQuote)
            strayQuote = row.line;
        suspicion.see(shapes.numbersRead());
        file.drawing.shapes.push_back(std::move(shape));
    }
    shapes.finish();
    if (strayQuote)
        file.notices << QString("A quotation mark that is not closed on its line was taken for text, first on line %1.")
                            .arg(*strayQuote);
    if (layout.header.isEmpty() && form.givesSize() && suspicion.aroused())
        file.notices << "The rows were read as two corners, x1,y1,x2,y2, but they look like x,y,width,height. If they "
                        "are, put that header above them.";
    if (!totalsLines.isEmpty())
        file.notices << QString(totalsLines.size() == 1 ? "Line %1 is a row of totals, and was skipped."
                                                        : "Lines %1 are rows of totals, and were skipped.")
                            .arg(totalsLines.mid(0, 12).join(", "));
    if (layout.count)
        checkCount(layout, file);
    if (file.drawing.shapes.empty())
        requireBareHeader(text, layout, file);
    return file;
}

} // namespace stablab
