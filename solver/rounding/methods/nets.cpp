// Section 3 of the paper: a τx-net of vertical lines and a τy-net of horizontal ones. Since x(r) + y(r) ≥ 1, every
// shape is stabbed by one of the two nets as long as τx + τy ≤ 1.

#include "solver/rounding/method.h"

namespace stablab {
namespace {

class Nets final : public Method {
public:
    std::string_view name() const override { return "nets"; }
    bool appliesTo(Kind /*kind*/) const override { return true; }
    Freedom freedom(Kind /*kind*/) const override { return Freedom::Complementary; }
    bool sortsShapes() const override { return true; }
    Thresholds randomThresholds(Kind /*kind*/, double u) const override { return {u, 1 - u}; }
    std::optional<double> partner(double tau) const override { return 1 - tau; }

    double guarantee(const Incidence& incidence) const override {
        return incidence.continuous && incidence.kind == Kind::UnitSquares ? 29.0 / 15 : 2;
    }

    Plan plan(const Relaxation& relaxation, Thresholds tau) const override {
        Plan plan;
        for (const Axis axis : axes) {
            const PerShape<double>& sums = relaxation.lp.sums[axis];
            for (const ShapeId r : sums.ids())
                if (sums[r] > 0 && reaches(sums[r], tau[axis]))
                    plan[axis].netShapes.push_back(r);
            plan[axis].epsilon = tau[axis];
            plan[axis].netWeight = relaxation.lp.weight[axis];
        }
        return plan;
    }
};

} // namespace

const Method& netsMethod() {
    static const Nets method;
    return method;
}

} // namespace stablab
