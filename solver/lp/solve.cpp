#include "solver/lp/solve.h"

#include "solver/lp/model.h"

namespace stablab {

LpSolution solveLp(const Incidence& incidence, const LpOptions& options) {
    PerAxis<PerLine<double>> values{PerLine<double>(incidence.lines.x.size()), PerLine<double>(incidence.lines.y.size())};
    PerShape<double> prices(incidence.spans.size());
    const FullModel model(incidence);
    if (!model.shapeOfRow.empty()) { // Clp can crash on a model with no rows.
        Simplex simplex(options.stop);
        simplex.addColumns(model.columns);
        simplex.addRows(model.rows);
        simplex.solveDual();
        for (const Axis axis : axes)
            for (const LineId line : values[axis].ids())
                values[axis][line] = simplex.values()[model.firstColumn[axis] + line.index];
        for (std::size_t row = 0; row < model.shapeOfRow.size(); ++row)
            prices[model.shapeOfRow[row]] = simplex.duals()[row];
    }
    return certify(incidence, std::move(values), std::move(prices));
}

} // namespace stablab
