#pragma once

#include "geometry/random.h"
#include "solver/lp/solution.h"

#include <span>
#include <string_view>

namespace stablab {

/// τx for the vertical lines and τy for the horizontal ones, each strictly between 0 and 1.
using Thresholds = PerAxis<double>;

/// A value at most this far below a threshold counts as reaching it, so that the LP's rounding error does not decide a
/// tie.
inline constexpr double tie = 1e-9;
constexpr bool reaches(double value, double threshold) {
    return value >= threshold - tie;
}

/// The input of a rounding method: an instance's incidence and a solution of its LP.
struct Relaxation {
    const Incidence& incidence;
    const LpSolution& lp;
};

/// Which thresholds a method leaves to be chosen.
enum class Freedom {
    None,
    OnlyX,
    OnlyY,
    Both,
    Complementary, ///< Both are used, and the method is meant for τx + τy = 1.
};

constexpr bool uses(Freedom freedom, Axis axis) {
    return freedom != Freedom::None && freedom != (axis == Axis::X ? Freedom::OnlyY : Freedom::OnlyX);
}

/// What a method decides for one axis at given thresholds. Building the net is the same for all methods.
struct AxisPlan {
    /// The lines taken because their value reaches the threshold.
    std::vector<LineId> taken;
    /// The shapes that this axis's net must stab.
    std::vector<ShapeId> netShapes;
    /// Each shape in `netShapes` has at least this much LP value on this axis, which makes the net an ε-net. The value
    /// is 0 if there is no net.
    double epsilon = 0;
    /// The sum of weight × LP value over the lines to which the proof charges the net's cost.
    double netWeight = 0;

    double netBound() const { return epsilon > 0 ? netWeight / epsilon : 0; }
};

using Plan = PerAxis<AxisPlan>;

/// A way to turn an LP solution into lines. To add one, write a file in methods/ and list it in methods.def.
///
/// The search for the best thresholds relies on this: with `Complementary`, raising an axis's threshold only removes
/// shapes from that axis's net. Otherwise raising a threshold only removes taken lines and only adds shapes to nets.
class Method {
public:
    virtual ~Method() = default;

    virtual std::string_view name() const = 0;
    virtual bool appliesTo(Kind kind) const = 0;

    virtual Freedom freedom(Kind kind) const = 0;
    virtual Plan plan(const Relaxation& relaxation, Thresholds tau) const = 0;
    /// The ratio to the LP that the best thresholds are proven to meet.
    virtual double guarantee(const Incidence& incidence) const = 0;

    /// Whether the thresholds are compared with the shapes' sums x(r) and y(r), not with the lines' values.
    virtual bool sortsShapes() const = 0;
    /// The paper's distribution of thresholds, as a function of u uniform on (0, 1). Each threshold must be monotone in
    /// u on (0, ½) and on (½, 1), which `outcomeDistribution` relies on.
    virtual Thresholds randomThresholds(Kind kind, double u) const = 0;
    /// The threshold that the paper pairs with `tau` on the other axis, if the method has such a partner rule.
    virtual std::optional<double> partner(double /*tau*/) const { return std::nullopt; }
    /// The threshold nearest to `tau` within the range in which the paper applies the partner rule.
    virtual double nearestWithPartner(double tau) const { return tau; }
};

#define STABLAB_METHOD(name) const Method& name##Method();
#include "solver/rounding/methods.def"
#undef STABLAB_METHOD

std::span<const Method* const> allMethods();
/// Null if there is none of that name.
const Method* findMethod(std::string_view name);
/// The applicable method with the best guarantee. Ties go to the method listed last.
const Method& defaultMethod(const Incidence& incidence);

/// A plan that takes the lines of one axis whose value reaches `tau`, with the LP weight of the other lines as
/// `netWeight`. A line of value 0 is never taken.
AxisPlan takeByThreshold(const Relaxation& relaxation, Axis axis, double tau);
/// The stabbable shapes that the plan's taken lines miss.
std::vector<ShapeId> shapesLeft(const Incidence& incidence, const Plan& plan);

} // namespace stablab
