#include "app/files/lesson_place.h"

#include <algorithm>
#include <array>

namespace stablab {
namespace {

constexpr std::array phaseNames{"shapes",     "method", "candidates", "program",  "lp",    "dual",     "prices",
                                "thresholds", "take",   "sort",       "left",     "cover", "net",      "net-x",
                                "net-y",      "prune",  "result",     "gap",      "strip", "comb",     "bound",
                                "pay",        "random", "draws",      "expected", "cut",   "guarantee"};
static_assert(phaseNames.size() == static_cast<std::size_t>(Phase::Guarantee) + 1);

} // namespace

QString nameOf(Phase phase) {
    return phaseNames[static_cast<std::size_t>(phase)];
}

std::optional<Phase> phaseNamed(const QString& name) {
    const auto* found = std::find(phaseNames.begin(), phaseNames.end(), name);
    return found != phaseNames.end() ? std::optional(static_cast<Phase>(found - phaseNames.begin())) : std::nullopt;
}

} // namespace stablab
