#include "app/files/lp_writer.h"

#include "app/files/json.h"
#include "app/files/phrases.h"

namespace stablab {
namespace {

QByteArray columnName(Axis axis, LineId line) {
    return variableName({axis, line}).toLatin1();
}
QByteArray rowLabel(ShapeId shape) {
    return rowName(shape).toLatin1();
}

void writeLegend(const Incidence& incidence, const QByteArray& commentMark, const ByteSink& out) {
    out(commentMark + " Rectangle stabbing: one column per line, one row per shape\n");
    if (!incidence.unstabbable.empty())
        out(commentMark + " The drawing has no solution. The shapes that no line stabs are left out.\n");
    for (const Axis axis : axes)
        for (const LineId line : incidence.lines[axis].ids())
            out(commentMark + ' ' + columnName(axis, line) + " is at " +
                exactly(incidence.lines[axis][line].at).toLatin1().left(60) + '\n');
}

/// Writes the terms of a sum, a few to a line, since readers limit a line's length.
class SumWriter {
public:
    explicit SumWriter(const ByteSink& out) : out_(out) {}
    void add(const QByteArray& term) {
        constexpr int termsPerLine = 6;
        out_((count_ == 0 ? " " : count_ % termsPerLine == 0 ? "\n + " : " + ") + term);
        ++count_;
    }

private:
    const ByteSink& out_;
    int count_ = 0;
};

/// As many digits as fit the twelve columns that fixed MPS has for a number: at least eight.
QByteArray mpsNumber(double number) {
    constexpr qsizetype width = 12;
    QByteArray text = jsonNumber(number);
    for (int digits = width; text.size() > width; --digits) {
        text = QByteArray::number(number, 'g', digits).replace("e-0", "e-");
        if (text.startsWith("0."))
            text.remove(0, 1);
    }
    return text;
}

/// In the columns of fixed MPS, so that it reads as either fixed or free MPS.
QByteArray mpsEntry(const QByteArray& column, const QByteArray& row, const QByteArray& value) {
    return "    " + column.leftJustified(10) + row.leftJustified(10) + value + '\n';
}

} // namespace

void writeLp(const Incidence& incidence, const ByteSink& out) {
    writeLegend(incidence, "\\", out);
    out("Minimize\n cost:");
    SumWriter objective(out);
    for (const Axis axis : axes)
        for (const LineId line : incidence.lines[axis].ids())
            objective.add(jsonNumber(incidence.weights[axis][line]) + ' ' + columnName(axis, line));
    out("\nSubject To\n");
    for (const ShapeId shape : incidence.spans.ids()) {
        if (!incidence.stabbable(shape))
            continue;
        out(' ' + rowLabel(shape) + ':');
        SumWriter row(out);
        for (const Axis axis : axes)
            for (const LineId line : incidence.spans[shape][axis])
                row.add(columnName(axis, line));
        out(" >= 1\n");
    }
    out("End\n");
}

bool mpsRoundsWeights(const Incidence& incidence) {
    return std::ranges::any_of(axes, [&](Axis axis) {
        return std::ranges::any_of(incidence.weights[axis],
                                   [](double weight) { return mpsNumber(weight).toDouble() != weight; });
    });
}

void writeMps(const Incidence& incidence, const ByteSink& out) {
    out("NAME          stablab\n");
    writeLegend(incidence, "*", out);
    out("ROWS\n N  cost\n");
    for (const ShapeId shape : incidence.spans.ids())
        if (incidence.stabbable(shape))
            out(" G  " + rowLabel(shape) + '\n');
    out("COLUMNS\n");
    for (const Axis axis : axes) {
        PerLine<std::vector<ShapeId>> opening(incidence.lines[axis].size());
        for (const ShapeId shape : incidence.spans.ids())
            if (!incidence.spans[shape][axis].empty())
                opening[incidence.spans[shape][axis].first].push_back(shape);
        std::vector<ShapeId> open;
        for (const LineId line : opening.ids()) {
            std::erase_if(open, [&](ShapeId shape) { return incidence.spans[shape][axis].stop == line; });
            open.insert(open.end(), opening[line].begin(), opening[line].end());
            const QByteArray column = columnName(axis, line);
            out(mpsEntry(column, "cost", mpsNumber(incidence.weights[axis][line])));
            for (const ShapeId shape : open)
                out(mpsEntry(column, rowLabel(shape), "1"));
        }
    }
    out("RHS\n");
    for (const ShapeId shape : incidence.spans.ids())
        if (incidence.stabbable(shape))
            out(mpsEntry("rhs", rowLabel(shape), "1"));
    out("ENDATA\n");
}

} // namespace stablab
