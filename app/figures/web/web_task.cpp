#include "app/figures/web/web_task.h"

#include "app/figures/web/web_picture.h"
#include "app/files/homework/tasks.h"
#include "app/files/json.h"
#include "app/files/phrases.h"
#include "app/files/stab.h"

#include <map>

namespace stablab {
namespace {

/// Maps each position where a student can put a line to its weight. These are the given lines or, if any line is
/// allowed, every edge of a shape and the midpoint between each two consecutive edges.
std::map<Rational, Rational> placesFor(const Drawing& drawing, Axis axis) {
    std::map<Rational, Rational> weights;
    for (const DrawnLine& line : drawing.lines)
        if (line.axis == axis)
            weights[line.at] = std::min(weights.try_emplace(line.at, line.weight).first->second, line.weight);
    if (drawing.info.discrete)
        return weights;
    for (const DrawnShape& shape : drawing.shapes)
        weights[shape.box[axis].low] = weights[shape.box[axis].high] = 1;
    const std::map<Rational, Rational> edges = weights;
    constexpr std::size_t readableBits = 120; // A longer number could not be read back from the answer.
    for (auto edge = edges.begin(); edge != edges.end() && std::next(edge) != edges.end(); ++edge)
        if (const Rational middle = (edge->first + std::next(edge)->first) / 2; middle.bits() < readableBits)
            weights[middle] = 1;
    return weights;
}

} // namespace

QJsonObject taskJson(const Drawing& drawing, WebParts& parts) {
    const WebFrame frame(drawing, WebFrame::Use::Task);
    QJsonArray places;
    for (const Axis axis : axes)
        for (const auto& [at, weight] : placesFor(drawing, axis)) {
            QJsonArray stabs;
            for (const ShapeId shape : drawing.shapes.ids())
                if (drawing.shapes[shape].box[axis].contains(at))
                    stabs.append(shape.index);
            places.append(QJsonObject{{"vertical", axis == Axis::X},
                                      {"name", lineName(axis, at)},
                                      {"at", QString::fromUtf8(jsonNumber(at)).remove('"')},
                                      {"weight", weight.toDouble()},
                                      {"pixel", std::round(10 * frame.viewport.toPixel(axis, at.toDouble())) / 10},
                                      {"stabs", stabs}});
        }
    QJsonArray boxes;
    for (const DrawnShape& shape : drawing.shapes)
        boxes.append(boxJson(frame.viewport.toPixels(shape.box)));
    return {{"code", taskCode(drawing)},
            {"picture", parts.scene(frame.taskOf(drawing))},
            {"numbers", parts.scene(frame.numbersOf(drawing))},
            {"plot", boxJson(frame.layout.plot)},
            {"anyLine", !drawing.info.discrete},
            {"places", places},
            {"boxes", boxes},
            {"shapes", parts.words(shapeTable(drawing))},
            {"given", parts.words(givenLineTable(drawing))},
            {"file", QString::fromUtf8(writeStab(bareTask(drawing), taskView()))}};
}

} // namespace stablab
