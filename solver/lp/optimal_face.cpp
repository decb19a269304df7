#include "solver/lp/optimal_face.h"

#include "solver/lp/fractions.h"

#include <algorithm>
#include <cmath>

namespace stablab {

namespace {

constexpr double faceNoise = 1e-9;

void requireSolved(bool finished) {
    if (!finished)
        throw SolverError("the LP was stopped before its end");
}

std::span<const int> columnsOfRow(const SparseVectors& rows, int row) {
    return std::span(rows.indices).subspan(rows.starts[row], rows.starts[row + 1] - rows.starts[row]);
}

/// Rounds a level to a nearby simple fraction, so that floating-point errors do not accumulate from round to round.
double snappedToFraction(double level) {
    const std::optional<CommonFractions> fraction = guessFractions(std::span(&level, 1));
    return fraction ? static_cast<double>(fraction->numerators.front()) / static_cast<double>(fraction->denominator)
                    : level;
}

} // namespace

OptimalFace::OptimalFace(const Incidence& incidence, const LpSolution& plain, const Pins& pins, Stop stop)
    : incidence_(incidence), stop_(std::move(stop)), model_(incidence) {
    SparseVectors& columns = model_.columns;
    SparseVectors& rows = model_.rows;
    for (const Pin& pin : pins) {
        const int column = model_.firstColumn[pin.line.axis] + pin.line.id.index;
        columns.lower[column] = columns.upper[column] = pin.value.toDouble();
    }
    std::vector<double> prices;
    if (pins.empty() && plain.optimal) {
        corner_.assign(plain.values.x.begin(), plain.values.x.end());
        corner_.insert(corner_.end(), plain.values.y.begin(), plain.values.y.end());
        for (const ShapeId shape : model_.shapeOfRow)
            prices.push_back(plain.prices[shape]);
    } else {
        prices = solvePinned();
    }

    double lightest = 1;
    for (const double weight : columns.cost)
        lightest = weight > 0 ? std::min(lightest, weight) : lightest;
    std::vector<double> loads(columns.cost.size());
    for (int row = 0; row < rows.count(); ++row) {
        double sum = 0;
        for (const int column : columnsOfRow(rows, row)) {
            loads[column] += prices[row];
            sum += corner_[column];
        }
        if (prices[row] > faceNoise * lightest && sum < 1 + faceNoise)
            rows.upper[row] = 1;
    }
    for (int column = 0; column < columns.count(); ++column) {
        const bool underloaded = loads[column] < columns.cost[column] * (1 - faceNoise) && corner_[column] < faceNoise;
        if (columns.upper[column] == unbounded)
            columns.upper[column] = underloaded ? 0 : 1;
        columns.cost[column] = 0;
    }
}

std::vector<double> OptimalFace::solvePinned() {
    corner_ = model_.columns.lower;
    if (model_.rows.count() == 0) // Clp can crash on a model with no rows.
        return {};
    // Clp's tolerances are absolute, so the weights are scaled to lie around 1.
    double least = unbounded;
    double most = 0;
    for (const double weight : model_.columns.cost)
        if (weight > 0) {
            least = std::min(least, weight);
            most = std::max(most, weight);
        }
    const double unit = most > 0 ? std::sqrt(least * most) : 1;
    Simplex simplex(stop_);
    load(simplex);
    for (int column = 0; column < model_.columns.count(); ++column)
        simplex.setCost(column, model_.columns.cost[column] / unit);
    requireSolved(simplex.solveDual());
    std::ranges::transform(simplex.values(), corner_.begin(), [](double value) { return std::clamp(value, 0.0, 1.0); });
    std::vector<double> prices;
    for (const double price : simplex.duals())
        prices.push_back(price * unit);
    return prices;
}

void OptimalFace::load(Simplex& simplex) const {
    simplex.addColumns(model_.columns);
    simplex.addRows(model_.rows);
}

OptimalFace::Values OptimalFace::valuesOf(std::span<const double> columns) const {
    Values values;
    for (const Axis axis : axes)
        for (const double value : columns.subspan(model_.firstColumn[axis], incidence_.weights[axis].size()))
            values[axis].push_back(value > 1e-10 ? std::min(value, 1.0) : 0);
    return values;
}

/// A vertex is determined by the constraints that are tight at it. It is therefore the only point of the face exactly
/// if the total slack of those constraints cannot be increased.
bool OptimalFace::isSinglePoint() const {
    if (model_.rows.count() == 0)
        return true;
    std::vector<double> gains(corner_.size());
    for (int row = 0; row < model_.rows.count(); ++row) {
        double sum = 0;
        for (const int column : columnsOfRow(model_.rows, row))
            sum += corner_[column];
        for (const int column : columnsOfRow(model_.rows, row))
            gains[column] += sum < 1 + faceNoise ? 1 : 0;
    }
    Simplex simplex(stop_);
    load(simplex);
    double atCorner = 0;
    for (int column = 0; column < model_.columns.count(); ++column) {
        gains[column] += corner_[column] < faceNoise ? 1 : 0;
        simplex.setCost(column, -gains[column]);
        atCorner += gains[column] * corner_[column];
    }
    requireSolved(simplex.solveDual());
    return -simplex.objective() < atCorner + 1e-7;
}

/// Each round minimises a common upper bound, the level, on the lines that are not yet fixed. If a line's bounding row
/// has a positive dual variable, the line is at that level in every optimal solution of the round. Such lines are fixed
/// there, and the next round lowers the others.
OptimalFace::Values OptimalFace::mostEven() const {
    if (model_.rows.count() == 0)
        return valuesOf(model_.columns.lower);
    Simplex simplex(stop_);
    load(simplex);
    const int level = model_.columns.count();
    SparseVectors levelColumn;
    levelColumn.close(0, unbounded, 1);
    simplex.addColumns(levelColumn);
    SparseVectors caps;
    std::vector<std::pair<int, int>> free; // Each free line's column, and the row that caps it.
    for (int column = 0; column < level; ++column)
        if (model_.columns.lower[column] < model_.columns.upper[column]) {
            free.emplace_back(column, model_.rows.count() + caps.count());
            caps.put(level);
            caps.put(column, -1);
            caps.close(0, unbounded);
        }
    simplex.addRows(caps);

    std::vector<double> values = model_.columns.lower;
    for (bool first = true; !free.empty(); first = false) {
        requireSolved(first ? simplex.solveDual() : simplex.solvePrimal());
        const double height = snappedToFraction(std::max(0.0, simplex.objective()));
        if (height < faceNoise)
            break;
        const std::vector<double> duals(simplex.duals().begin(), simplex.duals().end());
        const std::size_t fixed = std::erase_if(free, [&](const std::pair<int, int>& line) {
            if (duals[line.second] < 1e-7)
                return false;
            values[line.first] = height;
            simplex.setColumnBounds(line.first, height, height);
            simplex.setRowBounds(line.second, -unbounded, unbounded);
            return true;
        });
        if (fixed == 0)
            throw SolverError("Clp's dual values name no line that is at the level");
    }
    return valuesOf(values);
}

std::pair<double, double> OptimalFace::rangeOf(LineRef line) const {
    const int column = model_.firstColumn[line.axis] + line.id.index;
    if (model_.rows.count() == 0 || model_.columns.lower[column] == model_.columns.upper[column])
        return {model_.columns.lower[column], model_.columns.upper[column]};
    Simplex simplex(stop_);
    load(simplex);
    const auto extreme = [&](double direction) {
        simplex.setCost(column, direction);
        requireSolved(simplex.solvePrimal());
        return snappedToFraction(std::clamp(simplex.values()[column], 0.0, 1.0));
    };
    const double least = extreme(1);
    return {least, extreme(-1)};
}

} // namespace stablab
