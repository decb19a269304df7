#include "solver/lp/working_set.h"

#include "solver/lp/frontier.h"

#include <algorithm>

namespace stablab {
namespace {

/// With more matrix entries than this, Clp's factorisation could exhaust the memory.
constexpr std::size_t mostEntries = 4'000'000;

/// The initial working set has the shapes whose primal constraints, and the lines whose dual constraints, are within
/// this relative distance of being tight. If many constraints are tight, each further solve is expensive, so a larger
/// initial set is worthwhile.
constexpr double nearWhereFewBind = 0.005;
constexpr double nearWhereManyBind = 0.05;
/// If the average row has more entries than this, prefix-sum columns make the basis sparse enough to justify their
/// extra rows.
constexpr std::size_t longRow = 20;
/// About how many of the shapes that join in one step may overlap at a line.
constexpr int addedDensity = 4;

/// The lines of a sorted list that lie in a span.
std::span<const LineId> within(const std::vector<LineId>& lines, LineRange span) {
    return {std::lower_bound(lines.begin(), lines.end(), span.first),
            std::lower_bound(lines.begin(), lines.end(), span.stop)};
}

std::vector<ShapeId> likelyToBind(const Incidence& incidence, const Guess& guess, double near) {
    const auto positive = [](const std::vector<double>& numbers) {
        return std::count_if(numbers.begin(), numbers.end(), [](double n) { return n > 0; });
    };
    const PerShape<double> cover = coverOf(incidence, guess.values);
    std::vector<ShapeId> shapes;
    for (const ShapeId shape : cover.ids())
        if (incidence.stabbable(shape) && (guess.prices[shape] > 0 || cover[shape] < 1 + near))
            shapes.push_back(shape);
    // If there are far more tight shapes than lines with a positive value, the LP is degenerate and the simplex method
    // stalls. A basis needs only one shape per such line, and `room` allows a tenth more. If the shapes with a positive
    // dual variable exceed `room` by half, only the `room` shapes with the largest dual variables are kept.
    const std::ptrdiff_t room = (positive(guess.values.x) + positive(guess.values.y)) * 11 / 10 + 1;
    if (2 * positive(guess.prices) > 3 * room) {
        std::stable_sort(shapes.begin(), shapes.end(),
                         [&](ShapeId a, ShapeId b) { return guess.prices[a] > guess.prices[b]; });
        shapes.resize(room);
    }
    return shapes;
}

} // namespace

WorkingSet::WorkingSet(const Incidence& incidence, const Stop& stop)
    : incidence_(incidence), stop_(stop), simplex_(stop), guess_(incidence),
      hasRow_(incidence.spans.size()), columnOf_{PerLine<int>(incidence.weights.x.size(), -1),
                                                 PerLine<int>(incidence.weights.y.size(), -1)} {
    simplex_.perturb();
}

bool WorkingSet::seed(const Guess& guess) {
    const double near = fewShapesBind(incidence_) ? nearWhereFewBind : nearWhereManyBind;
    const std::vector<ShapeId> shapes = likelyToBind(incidence_, guess, near);
    const Subproblem part(incidence_, shapes, guess);
    LineSet lines;
    for (const Axis axis : axes) {
        const PerLine<double> loads = sumsOverLines(incidence_, axis, guess.prices);
        for (const LineId line : part.lines()[axis])
            if (guess.values[axis][line] > 0 || loads[line] >= (1 - near) * incidence_.weights[axis][line])
                lines[axis].push_back(line);
    }
    std::size_t entries = 0;
    for (const ShapeId shape : shapes)
        entries +=
            within(lines.x, incidence_.spans[shape].x).size() + within(lines.y, incidence_.spans[shape].y).size();
    if (entries > mostEntries)
        return false;
    if (entries > longRow * shapes.size())
        addRunningSums(lines);
    else
        addLines(lines);
    addShapes(shapes);
    if (shapeOfRow_.empty())
        return true;
    std::vector<double> start;
    for (const LineRef line : lineOfColumn_)
        start.push_back(std::min(1.0, guess.values[line.axis][line.id]));
    for (const Axis axis : axes)
        for (std::size_t i = 1; i < summed_[axis].size(); ++i)
            start[columnOf_[axis][summed_[axis][i]]] += start[columnOf_[axis][summed_[axis][i - 1]]];
    simplex_.solveFrom(start);
    readSolution();
    return true;
}

bool WorkingSet::improve() {
    if (stop_.due())
        return false;
    const LineSet lines = overloadedLines();
    const std::vector<ShapeId> shapes =
        lackingShapes(incidence_, coverOf(incidence_, guess_.values), hasRow_, 1 - 1e-9, addedDensity);
    if (shapes.empty() && lines == LineSet{})
        return false;
    // New columns leave the basis feasible, and new rows leave it dual feasible. Both at once would leave it neither.
    if (lines != LineSet{}) {
        addLines(lines);
        simplex_.solvePrimal();
    } else {
        addShapes(shapes);
        simplex_.solveDual();
    }
    readSolution();
    return true;
}

/// From each run of consecutive lines that have a negative reduced cost and no column, the line with the most negative
/// reduced cost.
LineSet WorkingSet::overloadedLines() const {
    LineSet lines;
    for (const Axis axis : axes) {
        const PerLine<double> loads = sumsOverLines(incidence_, axis, guess_.prices);
        double worst = 0;
        for (const LineId line : loads.ids()) {
            const double excess = loads[line] - incidence_.weights[axis][line] * (1 + 1e-9) - 1e-13;
            if (excess <= 0 || columnOf_[axis][line] >= 0) {
                worst = 0;
            } else if (excess > worst) {
                if (worst == 0)
                    lines[axis].emplace_back();
                lines[axis].back() = line;
                worst = excess;
            }
        }
    }
    return lines;
}

void WorkingSet::addRunningSums(const LineSet& lines) {
    summed_ = lines;
    SparseVectors columns;
    SparseVectors rows;
    for (const Axis axis : axes)
        for (std::size_t i = 0; i < lines[axis].size(); ++i) {
            const PerLine<double>& weights = incidence_.weights[axis];
            const int column = columns.count();
            columns.close(0, unbounded,
                          weights[lines[axis][i]] - (i + 1 < lines[axis].size() ? weights[lines[axis][i + 1]] : 0));
            columnOf_[axis][lines[axis][i]] = column;
            lineOfColumn_.push_back({axis, lines[axis][i]});
            if (i > 0) {
                rows.put(column);
                rows.put(column - 1, -1);
                rows.close(0, unbounded);
            }
        }
    simplex_.addColumns(columns);
    simplex_.addRows(rows);
    firstShapeRow_ = rows.count();
}

void WorkingSet::addLines(const LineSet& lines) {
    SparseVectors columns;
    for (const Axis axis : axes) {
        std::vector<std::vector<int>> rows(lines[axis].size());
        for (std::size_t row = 0; row < shapeOfRow_.size(); ++row)
            for (const LineId& line : within(lines[axis], incidence_.spans[shapeOfRow_[row]][axis]))
                rows[&line - lines[axis].data()].push_back(firstShapeRow_ + static_cast<int>(row));
        for (std::size_t i = 0; i < rows.size(); ++i) {
            for (const int row : rows[i])
                columns.put(row);
            columns.close(0, unbounded, incidence_.weights[axis][lines[axis][i]]);
            columnOf_[axis][lines[axis][i]] = static_cast<int>(lineOfColumn_.size());
            lineOfColumn_.push_back({axis, lines[axis][i]});
        }
        plain_[axis].insert(plain_[axis].end(), lines[axis].begin(), lines[axis].end());
        std::ranges::sort(plain_[axis]);
    }
    if (columns.count() > 0)
        simplex_.addColumns(columns);
}

void WorkingSet::addShapes(const std::vector<ShapeId>& shapes) {
    std::vector<ShapeId> bare; // A row with no column would be infeasible.
    std::copy_if(shapes.begin(), shapes.end(), std::back_inserter(bare), [&](ShapeId shape) {
        return std::ranges::all_of(axes, [&](Axis axis) {
            const LineRange span = incidence_.spans[shape][axis];
            return within(summed_[axis], span).empty() && within(plain_[axis], span).empty();
        });
    });
    if (!bare.empty()) {
        LineSet lines = Subproblem(incidence_, bare, Guess(incidence_)).lines();
        for (const Axis axis : axes)
            std::erase_if(lines[axis], [&](LineId line) { return columnOf_[axis][line] >= 0; });
        addLines(lines);
    }
    SparseVectors rows;
    for (const ShapeId shape : shapes) {
        for (const Axis axis : axes) {
            const LineRange span = incidence_.spans[shape][axis];
            for (const LineId line : within(plain_[axis], span))
                rows.put(columnOf_[axis][line]);
            if (const std::span<const LineId> run = within(summed_[axis], span); !run.empty()) {
                rows.put(columnOf_[axis][run.back()]);
                if (run.front() != summed_[axis].front())
                    rows.put(columnOf_[axis][run.front()] - 1, -1);
            }
        }
        rows.close(1, unbounded);
        hasRow_[shape] = 1;
        shapeOfRow_.push_back(shape);
    }
    if (rows.count() > 0)
        simplex_.addRows(rows);
}

void WorkingSet::readSolution() {
    const std::span<const double> values = simplex_.values();
    const std::span<const double> duals = simplex_.duals().subspan(firstShapeRow_);
    for (std::size_t column = 0; column < values.size(); ++column)
        guess_.values[lineOfColumn_[column].axis][lineOfColumn_[column].id] = values[column];
    for (const Axis axis : axes)
        for (std::size_t i = 1; i < summed_[axis].size(); ++i)
            guess_.values[axis][summed_[axis][i]] -= values[columnOf_[axis][summed_[axis][i - 1]]];
    for (std::size_t row = 0; row < duals.size(); ++row)
        guess_.prices[shapeOfRow_[row]] = duals[row];
}

} // namespace stablab
