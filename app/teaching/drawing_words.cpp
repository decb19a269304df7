#include "app/teaching/drawing_words.h"

#include "app/files/phrases.h"

namespace stablab {
namespace {

constexpr qsizetype mostNamed = 30;

QString sideText(const Interval& side) {
    return side.isPoint() ? exactly(side.low) : QString("%1 to %2").arg(exactly(side.low), exactly(side.high));
}

QString firstFew(const QStringList& names, std::size_t total) {
    const qsizetype more = static_cast<qsizetype>(total) - names.size();
    return names.join(", ") + (more > 0 ? QString(" and %1 more").arg(grouped(more)) : "");
}

QString namesOf(const LinePositions& lines) {
    QStringList names;
    for (const Axis axis : axes)
        for (const Rational& at : lines[axis])
            if (names.size() < mostNamed)
                names << lineName(axis, at);
    return names.isEmpty() ? "none" : firstFew(names, lines.x.size() + lines.y.size());
}

} // namespace

std::vector<QStringList> WordTable::rows() const {
    std::vector<QStringList> all;
    all.reserve(count);
    for (int index = 0; index < count; ++index)
        all.push_back(row(index));
    return all;
}

QString WordTable::sentence(int index) const {
    const QStringList cells = row(index);
    QString words = heading[0] + ' ' + cells[0];
    for (qsizetype column = 1; column < cells.size(); ++column)
        if (!cells[column].isEmpty())
            words += "; " + heading[column] + ": " + cells[column];
    return words;
}

WordTable shapeTable(const Drawing& drawing, const SolvedLp* solved) {
    const bool labelled = !std::ranges::all_of(drawing.shapes, &QString::isEmpty, &DrawnShape::label);
    QStringList heading{"shape", "x", "y"};
    if (labelled)
        heading << "label";
    if (solved != nullptr)
        heading << "x(r)"
                << "y(r)";
    return {"The shapes", heading, drawing.shapes.count(), [&drawing, solved, labelled](int index) {
                const DrawnShape& shape = drawing.shapes[ShapeId(index)];
                QStringList cells{QString::number(index + 1), sideText(shape.box.x), sideText(shape.box.y)};
                if (labelled)
                    cells << shape.label;
                for (const Axis axis : axes)
                    if (solved != nullptr)
                        cells << LpWords(solved->lp).value(solved->lp.sums[axis][ShapeId(index)]);
                return cells;
            }};
}

WordTable givenLineTable(const Drawing& drawing) {
    return {"The given lines", {"given line", "weight"}, drawing.lines.count(), [&drawing](int index) {
                const DrawnLine& line = drawing.lines[ListedId(index)];
                return QStringList{axisName(line.axis) + QString(" = ") + exactly(line.at), exactly(line.weight)};
            }};
}

WordTable valueTable(const SolvedLp& solved) {
    const int vertical = solved.incidence().lines.x.count();
    return {"The lines and their LP values",
            {"line", "weight", "value"},
            vertical + solved.incidence().lines.y.count(),
            [&solved, vertical](int index) {
                const Axis axis = index < vertical ? Axis::X : Axis::Y;
                const LineId id(index < vertical ? index : index - vertical);
                const Line& line = solved.incidence().lines[axis][id];
                return QStringList{lineName(axis, line.at), exactly(line.weight),
                                   LpWords(solved.lp).value(solved.lp.values[axis][id])};
            }};
}

QString openText(const std::vector<ShapeId>& open) {
    QStringList numbers;
    for (qsizetype index = 0; index < std::min<qsizetype>(mostNamed, std::ssize(open)); ++index)
        numbers << QString::number(open[index].index + 1);
    return open.empty() ? "Every shape is stabbed."
                        : byCount(std::ssize(open), "Still open: shape %1.", "Still open: shapes %1.")
                              .arg(firstFew(numbers, open.size()));
}

QString takenText(const SolvedLp& solved, const Rounding& rounding, const Reveal& reveal) {
    if (!reveal.takenByThreshold && !reveal.sorted)
        return {};
    LinePositions taken;
    for (const Axis axis : axes)
        for (const LineId line : rounding.reasons[axis].ids())
            if (const Reason reason = reasonRevealed(rounding, reveal, {axis, line});
                reason == Reason::Threshold || reason == Reason::Net)
                taken[axis].push_back(solved.incidence().lines[axis][line].at);
    const QString lines = QString("Lines taken: %1.").arg(namesOf(taken));
    return reveal.states ? lines + ' ' + openText(missedShapes(solved.instance().shapes, taken)) : lines;
}

QString attemptText(const Attempt& attempt) {
    return QString("Lines placed: %1. %2").arg(namesOf(attempt.lines), openText(attempt.open));
}

} // namespace stablab
