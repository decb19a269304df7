#pragma once

#include "app/files/lecture.h"
#include "solver/control.h"

namespace stablab {

inline constexpr int mostShapesOnWebSlide = 300;
inline constexpr int mostShapesOnWebPage = 3000;
inline constexpr int mostShapesInWebVariants = 30'000;

enum class WebPurpose {
    Lesson,
    /// The drawings only, as tasks. The page contains no solution.
    Homework
};

struct WebPage {
    QByteArray html;
    /// A warning for the user who exports the page, or empty.
    QString notice;
};

/// Builds a self-contained HTML file, which is incomplete if `stop` interrupts it. Throws FileError, before any
/// solving, for a lecture beyond the limits. Also throws SolverError.
WebPage webPageOf(const Lecture& lecture, WebPurpose purpose, const Stop& stop = {});

} // namespace stablab
