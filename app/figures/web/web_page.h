#pragma once

#include "app/files/lecture.h"
#include "solver/control.h"

namespace stablab {

inline constexpr int mostShapesOnWebSlide = 300;
inline constexpr int mostShapesOnWebPage = 3000;
inline constexpr int mostShapesInWebVariants = 30'000;

enum class WebPurpose {
    Lesson,
    /// Only the drawings as tasks, with nothing that has been solved.
    Homework
};

struct WebPage {
    QByteArray html;
    /// What its author should know, if anything.
    QString notice;
};

/// One file that needs nothing else. Incomplete if stopped. Throws FileError at once for a lecture beyond the limits,
/// and SolverError.
WebPage webPageOf(const Lecture& lecture, WebPurpose purpose, const Stop& stop = {});

} // namespace stablab
