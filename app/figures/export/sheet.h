#pragma once

#include "app/figures/export/paper.h"
#include "app/files/lecture.h"
#include "solver/exact/optimum.h"

namespace stablab {

/// A drawing set as an exercise. It is safe to make on any thread.
struct Exercise {
    QString title;
    std::shared_ptr<const Drawing> drawing;
    /// Null on a sheet without answers.
    std::shared_ptr<const SolvedLp> solved;
    Optimum best;
};

inline constexpr int mostShapesOnSheet = 200;

/// The lecture's slides that ask for lines or, if none does, each of its drawings once. Throws FileError if there is no
/// drawing or one is too large for paper, and SolverError.
std::vector<Exercise> exercisesOf(const Lecture& lecture, bool withAnswers, const Stop& stop = {});

/// Each on a sheet of its own: the question, the numbered shapes on a grid, and their exact coordinates.
Figure sheetFigure(const QString& title, const std::vector<Exercise>& exercises, Paper paper);

} // namespace stablab
