// Section 2 of the paper: take each line whose value reaches its threshold. A horizontal segment that remains unstabbed
// has x(r) ≥ 1 − τy, and a vertical one has y(r) ≥ 1 − τx. Two nets therefore stab the rest, and the total cost is
// within the bound (7).

#include "solver/rounding/method.h"
#include "solver/rounding/threshold_density.h"

#include <algorithm>

namespace stablab {
namespace {

class Segments final : public Method {
public:
    std::string_view name() const override { return "segments"; }
    bool appliesTo(Kind kind) const override { return kind != Kind::UnitSquares && kind != Kind::Rectangles; }

    Freedom freedom(Kind /*kind*/) const override { return Freedom::Both; }
    bool sortsShapes() const override { return false; }
    double guarantee(const Incidence& /*incidence*/) const override { return 1.935; }
    std::optional<double> partner(double tau) const override { return paper_.h(tau); }
    double nearestWithPartner(double tau) const override {
        return std::clamp(tau, paper_.alpha, paper_.h(paper_.alpha));
    }

    Thresholds randomThresholds(Kind /*kind*/, double u) const override {
        const bool heads = u < 0.5;
        const double tau = paper_.quantile(heads ? 2 * u : 2 - 2 * u);
        return Thresholds::oriented(heads ? Axis::X : Axis::Y, tau, paper_.h(tau));
    }

    Plan plan(const Relaxation& relaxation, Thresholds tau) const override {
        Plan plan;
        for (const Axis axis : axes) {
            plan[axis] = takeByThreshold(relaxation, axis, tau[axis]);
            plan[axis].epsilon = 1 - tau[other(axis)];
        }
        for (const ShapeId r : shapesLeft(relaxation.incidence, plan))
            plan[relaxation.incidence.crossing[r]].netShapes.push_back(r);
        return plan;
    }

private:
    ThresholdDensity paper_;
};

} // namespace

const Method& segmentsMethod() {
    static const Segments method;
    return method;
}

} // namespace stablab
