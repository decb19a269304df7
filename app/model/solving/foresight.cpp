#include "app/model/solving/foresight.h"

#include "app/files/phrases.h"
#include "solver/exact/enumeration.h"

namespace stablab {
namespace {

struct Measured {
    Foresight::Numbers numbers;
    std::optional<double> gap;
};

Measured measure(const Instance& instance, const Stop& stop) {
    const Incidence incidence = buildIncidence(instance);
    if (!incidence.unstabbable.empty())
        return {{"none", "none"}};
    const LpSolution lp = solveLp(incidence, {.stop = stop});
    const Optimum optimum = enumerateOptimum({incidence, lp}, 200'000, 0, stop);
    if (!optimum.proven)
        return {{LpWords(lp).total(), "?"}};
    return {{LpWords(lp).total(), costText(optimum.cost)}, lp.value() > 0 ? optimum.cost / lp.value() : 1};
}

} // namespace

Foresight::Foresight(const Document& document) : document_(document), drawing_(document.snapshot()) {
    connect(&document, &Document::drawingChanged, this, &Foresight::followDrawing);
    connect(&mapJob_, &LatestJob::failed, this, [this] {
        mapIsDue_ = false;
        emit changed();
    });
}

void Foresight::followDrawing() {
    const Document::Snapshot before = std::exchange(drawing_, document_.snapshot());
    if (before == drawing_ || (!shape_ && !mapping_) || sameProblem(*before, *drawing_))
        return;
    consider(std::nullopt);
    startMap();
}

void Foresight::consider(const std::optional<Shape>& shape) {
    if (std::exchange(shape_, shape) == shape)
        return;
    startChange();
    emit changed();
}

void Foresight::startChange() {
    changeJob_.cancel();
    const Numbers before = change_ ? change_->before : Numbers();
    change_.reset();
    if (!shape_ || drawing_->shapes.empty() || drawing_->shapes.count() > mostShapes)
        return;
    change_ = {before};
    changeJob_.start([this, drawing = drawing_, shape = *shape_](const LatestJob::Handle& job) {
        Instance instance = drawing->instance();
        const Measured without = measure(instance, job.stop);
        instance.shapes.push_back(shape);
        const Measured with = measure(instance, job.stop);
        job.post([this, without, with] {
            change_ = {without.numbers, with.numbers, without.gap && with.gap && *with.gap > *without.gap + tie};
            emit changed();
        });
    });
}

void Foresight::setMapping(bool mapping) {
    mapping_ = mapping;
    startMap();
}

void Foresight::startMap() {
    mapJob_.cancel();
    map_.reset();
    mapIsDue_ = mapping_ && drawing_->shapes.count() <= mostShapesForGapMap;
    if (mapIsDue_)
        mapJob_.start([this, drawing = drawing_](const LatestJob::Handle& job) {
            job.post([this, map = mapGaps(drawing->instance(), job.stop)] {
                map_ = map;
                mapIsDue_ = false;
                emit changed();
            });
        });
    emit changed();
}

const GapMap* Foresight::map() const {
    return map_ && sameProblem(*drawing_, *document_.shown()) ? &*map_ : nullptr;
}

QString Foresight::mapCaption() const {
    if (!mapping_ || (map_ && map() == nullptr))
        return {};
    if (mapIsDue_)
        return "Looking for places where one more square raises the gap…";
    if (drawing_->shapes.count() > mostShapesForGapMap)
        return QString("This drawing is too large for the gap map, which takes up to %1 shapes.")
            .arg(mostShapesForGapMap);
    if (!map_)
        return "There is no gap map, since this drawing has no solution or is too hard to solve exactly.";
    if (map_->places.empty())
        return QString("No single unit square raises the integrality gap above %1. Add a square anywhere or move one, "
                       "and look again.")
            .arg(fractionText(map_->gap));
    return QString("A unit square centred on the green raises the integrality gap from %1. The darkest gives %2.")
        .arg(fractionText(map_->gap), fractionText(map_->places.back().gap));
}

} // namespace stablab
