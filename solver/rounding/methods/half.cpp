// The method of Gaur, Ibaraki and Krishnamurti. Each shape gets an LP value of at least ½ from one axis, and is
// assigned to that axis's net.

#include "solver/rounding/method.h"

namespace stablab {
namespace {

class Half final : public Method {
public:
    std::string_view name() const override { return "half"; }
    bool appliesTo(Kind /*kind*/) const override { return true; }
    Freedom freedom(Kind /*kind*/) const override { return Freedom::None; }
    bool sortsShapes() const override { return true; }
    double guarantee(const Incidence& /*incidence*/) const override { return 2; }
    Thresholds randomThresholds(Kind /*kind*/, double /*u*/) const override { return {0.5, 0.5}; }

    Plan plan(const Relaxation& relaxation, Thresholds /*tau*/) const override {
        Plan plan;
        for (const ShapeId r : relaxation.incidence.spans.ids())
            if (relaxation.incidence.stabbable(r))
                plan[reaches(relaxation.lp.sums.y[r], 0.5) ? Axis::Y : Axis::X].netShapes.push_back(r);
        for (const Axis axis : axes) {
            plan[axis].epsilon = 0.5;
            plan[axis].netWeight = relaxation.lp.weight[axis];
        }
        return plan;
    }
};

} // namespace

const Method& halfMethod() {
    static const Half method;
    return method;
}

} // namespace stablab
