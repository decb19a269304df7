#include "solver/lp/solve.h"

#include "solver/lp/simplex.h"

namespace stablab {

LpSolution solveLp(const Incidence& incidence, const LpOptions& options) {
    PerAxis<PerLine<double>> values{PerLine<double>(incidence.lines.x.size()), PerLine<double>(incidence.lines.y.size())};
    PerShape<double> prices(incidence.spans.size());
    SparseVectors columns;
    for (const Axis axis : axes)
        for (const double weight : incidence.weights[axis])
            columns.close(0, unbounded, weight);
    const PerAxis<int> firstColumn{0, values.x.count()};
    SparseVectors rows;
    std::vector<ShapeId> shapes;
    for (const ShapeId shape : incidence.spans.ids()) {
        if (!incidence.stabbable(shape))
            continue;
        for (const Axis axis : axes)
            for (const LineId line : incidence.spans[shape][axis])
                rows.put(firstColumn[axis] + line.index);
        rows.close(1, unbounded);
        shapes.push_back(shape);
    }
    if (!shapes.empty()) {
        Simplex simplex(options.stop);
        simplex.addColumns(columns);
        simplex.addRows(rows);
        simplex.solveDual();
        for (const Axis axis : axes)
            for (const LineId line : values[axis].ids())
                values[axis][line] = simplex.values()[firstColumn[axis] + line.index];
        for (std::size_t row = 0; row < shapes.size(); ++row)
            prices[shapes[row]] = simplex.duals()[row];
    }
    return certify(incidence, std::move(values), std::move(prices));
}

} // namespace stablab
