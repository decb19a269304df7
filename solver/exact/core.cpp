#include "solver/exact/core.h"

#include <algorithm>

namespace stablab {
namespace {

bool isPartOf(LineRange inner, LineRange outer) {
    return inner.empty() || (outer.first <= inner.first && inner.stop <= outer.stop);
}

LineRange commonPart(LineRange a, LineRange b) {
    const LineId first = std::max(a.first, b.first);
    return {first, std::max(first, std::min(a.stop, b.stop))};
}

} // namespace

PerAxis<PerLine<std::vector<ShapeId>>> shapesOfLines(const Incidence& incidence) {
    PerAxis<PerLine<std::vector<ShapeId>>> shapes;
    for (const Axis axis : axes) {
        shapes[axis].resize(incidence.weights[axis].size());
        for (const ShapeId shape : incidence.spans.ids())
            for (const LineId line : incidence.spans[shape][axis])
                shapes[axis][line].push_back(shape);
    }
    return shapes;
}

Core::Core(const Incidence& whole) : part_{.weights = whole.weights, .spans = whole.spans} {
    for (const Axis axis : axes)
        for (const LineId line : whole.weights[axis].ids())
            wholeId_[axis].push_back(line);
    // Each pass can make more shapes and lines dominated, but the first few passes remove nearly all of them.
    constexpr int mostPasses = 20;
    int passes = 0;
    do
        dropShapes();
    while (++passes < mostPasses && dropLines());
}

LineSet Core::restricted(const LineSet& lines) const {
    LineSet kept;
    for (const Axis axis : axes)
        for (const LineId id : lines[axis]) {
            LineRef line{axis, id};
            while (successors_.contains(line))
                line = successors_.at(line);
            const PerLine<LineId>& ids = wholeId_[line.axis];
            if (const auto at = std::ranges::lower_bound(ids, line.id); at != ids.end() && *at == line.id)
                kept[line.axis].emplace_back(static_cast<int>(at - ids.begin()));
        }
    for (const Axis axis : axes) {
        std::ranges::sort(kept[axis]);
        kept[axis].erase(std::unique(kept[axis].begin(), kept[axis].end()), kept[axis].end());
    }
    return kept;
}

LineSet Core::extended(LineSet lines) const {
    for (const Axis axis : axes)
        for (LineId& line : lines[axis])
            line = wholeId_[axis][line];
    return lines;
}

void Core::dropShapes() {
    const auto shapesOf = shapesOfLines(part_);
    PerShape<char> dropped(part_.spans.size());
    for (const ShapeId shape : part_.spans.ids()) {
        dropped[shape] = static_cast<char>(dropped[shape] != 0 || !part_.stabbable(shape));
        if (dropped[shape] != 0)
            continue;
        const Spans& spans = part_.spans[shape];
        const Axis axis = spans.x.empty() ? Axis::Y : Axis::X;
        for (const ShapeId larger : shapesOf[axis][spans[axis].first])
            if (larger != shape && isPartOf(spans.x, part_.spans[larger].x) && isPartOf(spans.y, part_.spans[larger].y))
                dropped[larger] = 1;
    }
    PerShape<Spans> kept;
    for (const ShapeId shape : part_.spans.ids())
        if (dropped[shape] == 0)
            kept.push_back(part_.spans[shape]);
    part_.spans = std::move(kept);
}

bool Core::dropLines() {
    const auto shapesOf = shapesOfLines(part_);
    PerAxis<PerLine<char>> dropped{PerLine<char>(shapesOf.x.size()), PerLine<char>(shapesOf.y.size())};
    const auto replace = [&](LineRef line) {
        for (const Axis axis : axes) {
            LineRange throughAll = part_.weights[axis].ids();
            for (const ShapeId shape : shapesOf[line.axis][line.id])
                throughAll = commonPart(throughAll, part_.spans[shape][axis]);
            for (const LineId rival : throughAll)
                if (LineRef{axis, rival} != line && dropped[axis][rival] == 0 &&
                    part_.weights[axis][rival] <= part_.weights[line.axis][line.id]) {
                    successors_[{line.axis, wholeId_[line.axis][line.id]}] = {axis, wholeId_[axis][rival]};
                    return true;
                }
        }
        return false;
    };
    for (const Axis axis : axes)
        for (const LineId line : dropped[axis].ids())
            dropped[axis][line] = static_cast<char>(shapesOf[axis][line].empty() || replace({axis, line}));

    bool any = false;
    for (const Axis axis : axes) {
        PerLine<LineId> place(1);
        for (const LineId line : dropped[axis].ids()) {
            const LineId next = place.back();
            part_.weights[axis][next] = part_.weights[axis][line];
            wholeId_[axis][next] = wholeId_[axis][line];
            place.push_back(next + (1 - dropped[axis][line]));
        }
        any = any || place.back().index < dropped[axis].count();
        part_.weights[axis].resize(place.back().index);
        wholeId_[axis].resize(place.back().index);
        for (Spans& spans : part_.spans)
            spans[axis] = {place[spans[axis].first], place[spans[axis].stop]};
    }
    return any;
}

} // namespace stablab
