#pragma once

#include "app/figures/web/parts.h"
#include "app/files/lecture.h"
#include "app/teaching/resolve.h"
#include "solver/control.h"

namespace stablab {

/// All that a web page can show of a slide's rounding: each method's outcomes with their steps, questions and
/// explanations. Incomplete if stopped. Throws SolverError.
QJsonObject lessonJson(const Slide& slide, const Resolved& saved, WebParts& parts, const Stop& stop);

} // namespace stablab
