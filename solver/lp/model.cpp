#include "solver/lp/model.h"

namespace stablab {

FullModel::FullModel(const Incidence& incidence) : firstColumn{0, incidence.weights.x.count()} {
    for (const Axis axis : axes)
        for (const double weight : incidence.weights[axis])
            columns.close(0, unbounded, weight);
    for (const ShapeId shape : incidence.spans.ids()) {
        if (!incidence.stabbable(shape))
            continue;
        for (const Axis axis : axes)
            for (const LineId line : incidence.spans[shape][axis])
                rows.put(firstColumn[axis] + line.index);
        rows.close(1, unbounded);
        shapeOfRow.push_back(shape);
    }
}

std::int64_t FullModel::sizeOf(const Incidence& incidence) {
    std::int64_t entries = 0;
    for (const Spans& spans : incidence.spans)
        entries += spans.x.size() + spans.y.size();
    return entries;
}

} // namespace stablab
