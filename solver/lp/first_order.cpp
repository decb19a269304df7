#include "solver/lp/first_order.h"

#include <algorithm>
#include <cmath>

namespace stablab {
namespace {

/// Primal feasibility is harder to reach than dual feasibility, so the dual steps are made larger than the usual rule
/// prescribes.
constexpr double priceBias = 1.6;

/// Measuring the residual requires a copy of the point, so it is done only once in this many steps.
constexpr int stepsPerCheck = 40;
// The method restarts when any of the following three conditions holds.
/// The residual has fallen to this share of what it was at the last restart.
constexpr double sufficientDecay = 0.2;
/// The residual has fallen to this share of what it was at the last restart, and is rising again.
constexpr double necessaryDecay = 0.8;
/// This share of all steps so far has been made since the last restart.
constexpr double longestShare = 0.36;

/// With more shapes than this, the data no longer fit the fastest CPU cache. The rows are then sorted by the block that
/// contains their first vertical line, for locality.
constexpr std::size_t mostUnsorted = 20'000;
constexpr int linesPerBlock = 256;

} // namespace

void FirstOrder::Side::add(double start, double step) {
    for (std::vector<float>* list : {&point, &anchor, &projected, &push})
        list->push_back(static_cast<float>(start));
    stepSize.push_back(static_cast<float>(step));
}

/// z ← (1 − pull) × (2 T(z) − z) + pull × anchor, where T is the plain PDHG step. Leaves 2 T(z) − z in `push`.
void FirstOrder::Side::advance(float scale, float pull) {
    float* __restrict const z = point.data();
    float* __restrict const next = projected.data();
    float* __restrict const direction = push.data();
    const float* __restrict const start = anchor.data();
    const float* __restrict const size = stepSize.data();
    const std::size_t count = point.size();
    for (std::size_t i = 0; i < count; ++i) {
        const float moved = z[i] + scale * size[i] * direction[i];
        const float twice = moved + std::abs(moved); // 2 max(0, moved), without a branch.
        next[i] = 0.5F * twice;
        direction[i] = twice - z[i];
        z[i] = (1 - pull) * direction[i] + pull * start[i];
    }
}

double FirstOrder::Side::squaredDistance(const std::vector<float>& from) const {
    double sum = 0;
    for (std::size_t i = 0; i < from.size(); ++i)
        sum += (projected[i] - from[i]) * (projected[i] - from[i]) / stepSize[i];
    return sum;
}

FirstOrder::FirstOrder(const Incidence& incidence, const Guess& start)
    : lineCount_{incidence.weights.x.count(), incidence.weights.y.count()},
      stride_(std::max(lineCount_.x, lineCount_.y) + 1), shapeCount_(incidence.spans.size()),
      sums_(2 * static_cast<std::size_t>(stride_)) {
    const PerShape<Spans>& spans = incidence.spans;
    for (const ShapeId shape : spans.ids())
        if (incidence.stabbable(shape))
            shapeOfRow_.push_back(shape);
    if (shapeOfRow_.size() > mostUnsorted) {
        const auto block = [&](ShapeId shape) { return spans[shape].x.first.index / linesPerBlock; };
        std::stable_sort(shapeOfRow_.begin(), shapeOfRow_.end(),
                         [&](ShapeId a, ShapeId b) { return block(a) < block(b); });
    }
    double rowNorm = 0;
    for (const ShapeId shape : shapeOfRow_) {
        const Spans& s = spans[shape];
        rows_.push_back({s.x.first.index, s.x.stop.index, stride_ + s.y.first.index, stride_ + s.y.stop.index});
        prices_.add(start.prices[shape], 1.0 / (s.x.size() + s.y.size()));
        rowNorm += prices_.stepSize.back();
    }
    double columnNorm = 0;
    for (const Axis axis : axes) {
        const PerLine<int> degrees = sumsOverLines(incidence, axis, PerShape<int>(spans.size(), 1));
        for (LineId line; line.index < stride_; ++line) {
            const bool idle = line.index >= lineCount_[axis] || degrees[line] == 0;
            values_.add(idle ? 0 : start.values[axis][line], idle ? 1 : 1.0 / degrees[line]);
            weights_.push_back(idle ? 1 : static_cast<float>(incidence.weights[axis][line]));
            columnNorm += idle ? 0 : weights_.back() * weights_.back() * values_.stepSize.back();
        }
    }
    balance_ = columnNorm > 0 && rowNorm > 0 ? priceBias * std::sqrt(columnNorm / rowNorm) : 1;
}

void FirstOrder::iterate(int count) {
    for (const int end = iterations_ + count; iterations_ < end;) {
        if (sinceRestart_ == 0)
            firstResidual_ = lastResidual_ = measuredStep();
        for (int i = 1; i < stepsPerCheck; ++i)
            step();
        const double residual = measuredStep();
        const bool stalled = residual < necessaryDecay * firstResidual_ && residual > lastResidual_;
        lastResidual_ = residual;
        if (residual < sufficientDecay * firstResidual_ || stalled || sinceRestart_ > longestShare * iterations_)
            restart();
    }
}

void FirstOrder::step() {
    const float pull = 1 / static_cast<float>(sinceRestart_ + 2);
    const std::size_t rowCount = rows_.size();
    const int stride = stride_;
    const Row* const rows = rows_.data();
    const float* const weights = weights_.data();
    double* const sums = sums_.data();
    float* const lines = values_.push.data();
    float* const shapes = prices_.push.data();

    std::fill(sums_.begin(), sums_.end(), 0);
    for (std::size_t i = 0; i < rowCount; ++i) {
        const double price = prices_.point[i];
        sums[rows[i].xFirst] += price;
        sums[rows[i].xStop] -= price;
        sums[rows[i].yFirst] += price;
        sums[rows[i].yStop] -= price;
    }
    // Each addition of a running sum depends on the previous one, so the two axes are interleaved to hide the latency.
    PerAxis<double> total;
    for (int x = 0, y = stride; x < stride; ++x, ++y) {
        lines[x] = static_cast<float>(total.x += sums[x]) - weights[x];
        lines[y] = static_cast<float>(total.y += sums[y]) - weights[y];
    }
    values_.advance(static_cast<float>(1 / balance_), pull);

    total = {};
    for (int x = 0, y = stride; x < stride; ++x, ++y) {
        sums[x] = std::exchange(total.x, total.x + lines[x]);
        sums[y] = std::exchange(total.y, total.y + lines[y]);
    }
    for (std::size_t i = 0; i < rowCount; ++i)
        shapes[i] = static_cast<float>(1 - (sums[rows[i].xStop] - sums[rows[i].xFirst]) -
                                       (sums[rows[i].yStop] - sums[rows[i].yFirst]));
    prices_.advance(static_cast<float>(balance_), pull);
    ++iterations_;
    ++sinceRestart_;
}

/// Takes one step, and returns the fixed-point residual: the distance between z and T(z).
double FirstOrder::measuredStep() {
    const std::vector<float> values = values_.point;
    const std::vector<float> prices = prices_.point;
    step();
    return std::sqrt(balance_ * values_.squaredDistance(values) + prices_.squaredDistance(prices) / balance_);
}

/// Restarts from the projected point, and shifts `balance_` to give larger steps to the side that has moved further.
void FirstOrder::restart() {
    const double valuesWay = std::sqrt(values_.squaredDistance(values_.anchor));
    const double pricesWay = std::sqrt(prices_.squaredDistance(prices_.anchor));
    if (valuesWay > 1e-10 && pricesWay > 1e-10)
        balance_ = std::clamp(std::sqrt(balance_ * priceBias * pricesWay / valuesWay), 1e-9, 1e9);
    for (Side* side : {&values_, &prices_})
        side->point = side->anchor = side->projected;
    sinceRestart_ = 0;
}

Guess FirstOrder::guess() const {
    Guess result;
    for (const Axis axis : axes) {
        const auto first = values_.projected.begin() + (axis == Axis::X ? 0 : stride_);
        result.values[axis].assign(first, first + lineCount_[axis]);
    }
    result.prices.resize(shapeCount_);
    for (std::size_t i = 0; i < rows_.size(); ++i)
        result.prices[shapeOfRow_[i]] = prices_.projected[i];
    return result;
}

} // namespace stablab
