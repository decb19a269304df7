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

/// Returns an exercise for each distinct non-empty drawing of the lecture. Throws FileError if there is none, or if one
/// is infeasible or too large for paper. Also throws SolverError.
std::vector<Exercise> exercisesOf(const Lecture& lecture, bool withAnswers, const Stop& stop = {});

/// Puts each exercise on a new sheet: the question, the numbered shapes on a grid, and their exact coordinates.
Figure sheetFigure(const QString& title, const std::vector<Exercise>& exercises, Paper paper);

} // namespace stablab
