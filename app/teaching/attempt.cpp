#include "app/teaching/attempt.h"

#include <algorithm>
#include <map>

namespace stablab {

Attempt::Attempt(const Drawing& drawing, LinePositions own) {
    for (const Axis axis : axes) {
        std::map<Rational, std::optional<Rational>> weights;
        for (const Rational& at : own[axis])
            weights[at] = drawing.info.discrete ? std::nullopt : std::optional<Rational>(1);
        for (const DrawnLine& line : drawing.lines)
            if (const auto chosen = line.axis == axis ? weights.find(line.at) : weights.end(); chosen != weights.end())
                chosen->second = std::min(chosen->second.value_or(line.weight), line.weight);
        for (const auto& [at, weight] : weights) {
            notAllowed += weight ? 0 : 1;
            exactCost = exactCost + weight.value_or(0);
            if (weight)
                lines[axis].push_back(at);
        }
    }
    cost = exactCost.toDouble();
    open = missedShapes(drawing.instance().shapes, lines);
}

} // namespace stablab
