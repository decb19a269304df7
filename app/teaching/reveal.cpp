#include "app/teaching/reveal.h"

#include <algorithm>
#include <cmath>

namespace stablab {

double Knob::allowed(double wanted) const {
    return wraps ? wanted - (high - low) * std::floor((wanted - low) / (high - low)) : std::clamp(wanted, low, high);
}

} // namespace stablab
