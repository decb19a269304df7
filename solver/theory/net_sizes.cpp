#include "solver/theory/net_sizes.h"

#include "solver/rounding/net.h"

#include <algorithm>
#include <cmath>

namespace stablab {

double NetSizes::mean() const {
    double area = 0;
    for (int cell = 0; cell < cells.count(); ++cell)
        area += sizes[cell] * (cells.high(cell) - cells.low(cell));
    return area;
}

NetSizes netSizes(const Relaxation& relaxation, Axis axis, const std::vector<ShapeId>& shapes) {
    const PerShape<double>& sums = relaxation.lp.sums[axis];
    std::vector<double> cuts;
    cuts.reserve(shapes.size());
    for (const ShapeId shape : shapes)
        cuts.push_back(sums[shape]);
    const Cells all(std::move(cuts));
    const int allowance = 12 + 1'000'000 / (sums.count() + 1);
    NetSizes psi{all.coarsened(allowance), {}, all.count() <= allowance};
    std::vector<ShapeId> heavy = shapes;
    for (int cell = 0; cell < psi.cells.count(); ++cell) {
        std::erase_if(heavy, [&, tau = psi.cells.inside(cell)](ShapeId shape) { return !reaches(sums[shape], tau); });
        psi.sizes.push_back(cheapestNet(relaxation.incidence, axis, heavy).cost);
    }
    return psi;
}

BlockPartition partitionIntoBlocks(const Instance& instance, const Relaxation& relaxation, Axis axis, int length,
                                   double delta) {
    const double side = instance.shapes.front()[axis].length().toDouble();
    const auto leftmost = std::min_element(instance.shapes.begin(), instance.shapes.end(),
                                           [&](const Shape& a, const Shape& b) { return a[axis].low < b[axis].low; });
    const Rational origin = (*leftmost)[axis].low;
    BlockPartition partition{origin.toDouble() + delta * side, length * side};
    // How far a coordinate lies past the cut before it, in sides.
    const auto pastCut = [&](const Rational& at) {
        const double position = (at.toDouble() - origin.toDouble()) / side - delta;
        return position - length * std::floor(position / length + tie);
    };
    for (const ShapeId shape : instance.shapes.ids())
        (pastCut(instance.shapes[shape][axis].low) + 1 > length + tie ? partition.crossed : partition.inside)
            .push_back(shape);
    for (const LineId line : relaxation.lp.values[axis].ids())
        if (const double past = pastCut(relaxation.incidence.lines[axis][line].at); past < 1 || past > length - 1)
            partition.nearCuts += relaxation.lp.values[axis][line];
    return partition;
}

} // namespace stablab
