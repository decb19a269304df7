#include "solver/rounding/method.h"

namespace stablab {

std::span<const Method* const> allMethods() {
    static const std::vector<const Method*> methods{
#define STABLAB_METHOD(name) &name##Method(),
#include "solver/rounding/methods.def"
#undef STABLAB_METHOD
    };
    return methods;
}

const Method* findMethod(std::string_view name) {
    for (const Method* method : allMethods())
        if (method->name() == name)
            return method;
    return nullptr;
}

const Method& defaultMethod(const Incidence& incidence) {
    const Method* best = &halfMethod();
    for (const Method* method : allMethods())
        if (method->appliesTo(incidence.kind) && method->guarantee(incidence) <= best->guarantee(incidence))
            best = method;
    return *best;
}

AxisPlan takeByThreshold(const Relaxation& relaxation, Axis axis, double tau) {
    AxisPlan plan;
    const PerLine<double>& values = relaxation.lp.values[axis];
    for (const LineId line : values.ids()) {
        if (values[line] > 0 && reaches(values[line], tau))
            plan.taken.push_back(line);
        else
            plan.netWeight += relaxation.incidence.weights[axis][line] * values[line];
    }
    return plan;
}

std::vector<ShapeId> shapesLeft(const Incidence& incidence, const Plan& plan) {
    const PerShape<int> byX = incidence.stabCounts(Axis::X, plan.x.taken);
    const PerShape<int> byY = incidence.stabCounts(Axis::Y, plan.y.taken);
    // This loop is branch-free because a branch would be unpredictable, and it is the hot spot of `bestThresholds`.
    std::vector<ShapeId> left(incidence.spans.size());
    std::size_t count = 0;
    for (const ShapeId shape : incidence.spans.ids()) {
        left[count] = shape;
        count += static_cast<std::size_t>(byX[shape] + byY[shape] == 0);
    }
    left.resize(count);
    std::erase_if(left, [&](ShapeId shape) { return !incidence.stabbable(shape); });
    return left;
}

} // namespace stablab
