// The method of Kovaleva and Spieksma, as section 1.2 of the paper describes it. For horizontal segments, take each
// horizontal line with y ≥ τ. A segment that remains unstabbed has x(r) ≥ 1 − τ, so a vertical net stabs the rest, and
// the total cost is within the bound (5).

#include "solver/rounding/method.h"

#include <numbers>

namespace stablab {
namespace {

class Parallel final : public Method {
public:
    std::string_view name() const override { return "parallel"; }
    bool appliesTo(Kind kind) const override {
        return kind == Kind::HorizontalSegments || kind == Kind::VerticalSegments;
    }

    Freedom freedom(Kind kind) const override { return along(kind) == Axis::X ? Freedom::OnlyX : Freedom::OnlyY; }
    bool sortsShapes() const override { return false; }
    double guarantee(const Incidence& /*incidence*/) const override { return 1 / rho; }
    Thresholds randomThresholds(Kind kind, double u) const override {
        return Thresholds::oriented(along(kind), rho * u, 0.5);
    }

    Plan plan(const Relaxation& relaxation, Thresholds tau) const override {
        const Axis axis = along(relaxation.incidence.kind);
        Plan plan;
        plan[axis].taken = takeByThreshold(relaxation, axis, tau[axis]).taken;
        plan[other(axis)] = {.netShapes = shapesLeft(relaxation.incidence, plan),
                             .epsilon = 1 - tau[axis],
                             .netWeight = relaxation.lp.weight[other(axis)]};
        return plan;
    }

private:
    static constexpr double rho = 1 - 1 / std::numbers::e;

    /// The axis whose lines contain the segments.
    static Axis along(Kind kind) { return kind == Kind::VerticalSegments ? Axis::X : Axis::Y; }
};

} // namespace

const Method& parallelMethod() {
    static const Parallel method;
    return method;
}

} // namespace stablab
