#include "app/teaching/reveal.h"

#include <algorithm>
#include <cmath>

namespace stablab {

double Knob::allowed(double wanted) const {
    return wraps ? wanted - (high - low) * std::floor((wanted - low) / (high - low)) : std::clamp(wanted, low, high);
}

Reason reasonRevealed(const Rounding& rounding, const Reveal& reveal, LineRef line) {
    const Reason reason = rounding.reasons[line.axis][line.id];
    if (reason == Reason::NotTaken || reveal.finished)
        return reason;
    const std::vector<LineId>& taken = rounding.plan[line.axis].taken;
    if (std::binary_search(taken.begin(), taken.end(), line.id))
        return reveal.takenByThreshold ? Reason::Threshold : Reason::NotTaken;
    const std::vector<NetStep>& steps = rounding.nets[line.axis].steps;
    const std::size_t built = std::min<std::size_t>(reveal.netLines[line.axis], steps.size());
    return built > 0 && line.id <= steps[built - 1].line ? Reason::Net : Reason::NotTaken;
}

} // namespace stablab
