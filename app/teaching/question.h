#pragma once

#include "app/teaching/step.h"
#include "solver/rounding/solved_lp.h"

namespace stablab {

/// Something that can be picked in answer: a line, a shape, or else a button with a label.
struct Choice {
    std::optional<LineRef> line;
    std::optional<ShapeId> shape;
    QString label;
    bool right = false;
    /// Why it is right or wrong, in the drawing's numbers.
    QString feedback;
    /// A shape that the feedback names, so that the picture can point it out.
    std::optional<ShapeId> named;
};

/// What a step asks before it shows. It is plain data, and it is answered once all its right choices are picked.
struct Question {
    QString prompt;
    /// The picture while it is asked.
    Reveal reveal;
    /// At least one is right.
    std::vector<Choice> choices;
};

/// Nothing if that step asks nothing, or if the drawing has too many shapes to pick from.
std::optional<Question> questionFor(const SolvedLp& solved, const Rounding& rounding, const Lesson& lesson, int step);

} // namespace stablab
