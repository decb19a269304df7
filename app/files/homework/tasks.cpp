#include "app/files/homework/tasks.h"

#include "app/files/file_error.h"
#include "app/files/phrases.h"
#include "app/files/stab.h"
#include "geometry/disguise.h"
#include "geometry/number_text.h"

#include <QCryptographicHash>

#include <set>

namespace stablab {
namespace {

constexpr qint64 mostPartsInVariants = 200'000;

Drawing disguised(Drawing drawing, const Disguise& disguise) {
    const auto requireReadable = [](const Rational& number) {
        if (!withinNumberLimits(number))
            throw FileError("the drawing's numbers are so long that a file could not hold those of its variants");
    };
    for (DrawnShape& shape : drawing.shapes) {
        shape.box = disguise(shape.box);
        for (const Rational& number : {shape.box.x.low, shape.box.x.high, shape.box.y.low, shape.box.y.high})
            requireReadable(number);
    }
    for (DrawnLine& line : drawing.lines) {
        std::tie(line.axis, line.at) = disguise(line.axis, line.at);
        requireReadable(line.at);
    }
    return drawing;
}

/// For each candidate line, its weight and a hash of the set of shapes that it stabs.
std::multiset<std::pair<double, std::uint64_t>> columnsOf(const Drawing& drawing) {
    const Incidence incidence = buildIncidence(drawing.instance());
    PerShape<std::uint64_t> marks(incidence.spans.size());
    for (const ShapeId shape : marks.ids())
        marks[shape] = qHash(shape.index + 1);
    std::multiset<std::pair<double, std::uint64_t>> columns;
    for (const Axis axis : axes) {
        const PerLine<std::uint64_t> sums = sumsOverLines(incidence, axis, marks);
        for (const LineId line : sums.ids())
            columns.emplace(incidence.weights[axis][line], sums[line]);
    }
    return columns;
}

} // namespace

std::vector<Slide> taskSlidesOf(const Lecture& lecture) {
    std::vector<Slide> tasks;
    for (const Slide& slide : lecture.slides) {
        if (!slide.showsDrawing() || slide.drawing()->shapes.empty())
            continue;
        const auto same = std::ranges::find_if(
            tasks, [&](const Slide& earlier) { return earlier.drawing()->instance() == slide.drawing()->instance(); });
        if (same == tasks.end())
            tasks.push_back(slide);
        else if (same->variants().empty() && !slide.variants().empty())
            *same = slide;
    }
    return tasks;
}

Drawing bareTask(const Drawing& drawing) {
    Drawing bare = Drawing::of(drawing.instance(), drawing.info.title);
    for (const ShapeId shape : drawing.shapes.ids())
        bare.shapes[shape].label = drawing.shapes[shape].label;
    return bare;
}

QString taskCode(const Drawing& drawing) {
    // Submitted answers contain this hash, so the format of the hashed text must never change.
    std::string text;
    for (const DrawnShape& shape : drawing.shapes)
        for (const Axis axis : axes)
            text += shape.box[axis].low.toFraction() + ' ' + shape.box[axis].high.toFraction() + ' ';
    for (const Axis axis : axes)
        for (const DrawnLine& line : drawing.lines)
            if (line.axis == axis)
                text += axisName(axis) + line.at.toFraction() + ' ' + line.weight.toFraction() + ' ';
    return QCryptographicHash::hash(QByteArray::fromStdString(text), QCryptographicHash::Sha256).toHex().left(8);
}

Slide withVariants(Slide slide, int count, std::uint64_t seed) {
    if (!slide.showsDrawing() || slide.drawing()->shapes.empty())
        throw FileError("variants need a drawing with a shape");
    if (count > 0)
        requireSolvable(*slide.drawing());
    const Drawing bare = bareTask(*slide.drawing());
    if (count * (qint64{bare.shapes.count()} + bare.lines.count()) > mostPartsInVariants)
        throw FileError(QString("the variants can have %1 shapes and lines in all").arg(grouped(mostPartsInVariants)));
    slide.as<DrawingSlide>()->script.show = Script::Show::Try;
    slide.as<DrawingSlide>()->variants.clear();
    for (const Disguise& disguise : disguisesOf(bare.instance(), count, seed))
        slide.as<DrawingSlide>()->variants.push_back(std::make_shared<const Drawing>(disguised(bare, disguise)));
    return slide;
}

bool variantsFit(const Slide& slide) {
    return std::ranges::all_of(slide.variants(),
                               [&](const auto& variant) { return columnsOf(*variant) == columnsOf(*slide.drawing()); });
}

void requireSolvable(const Drawing& drawing) {
    const std::vector<ShapeId> lost = buildIncidence(drawing.instance()).unstabbable;
    if (lost.empty())
        return;
    const Shape& box = drawing.shapes[lost.front()].box;
    throw FileError(QString("%1 cannot be set as a task, since no given line stabs %2, at x = [%3, %4], y = [%5, %6]")
                        .arg(drawing.info.title.isEmpty() ? "the drawing" : '"' + drawing.info.title.left(60) + '"',
                             QString("shape %1").arg(lost.front().index + 1), exactly(box.x.low), exactly(box.x.high),
                             exactly(box.y.low), exactly(box.y.high)));
}

} // namespace stablab
