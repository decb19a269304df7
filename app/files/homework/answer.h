#pragma once

#include "app/files/drawing.h"

namespace stablab {

/// An answer as text. Its places are the student's name, the task's code, the x and the y of the lines, and a field
/// that names the variant, which is mostly empty.
inline constexpr const char* copiedAnswerForm = "StabLab answer; name: %1; %5task: %2; x: %3; y: %4; end";

/// What a student hands in for one task.
struct Answer {
    /// The name as the student typed it. It may be empty.
    QString student;
    /// The `taskCode` of the drawing that they worked on. Empty if the answer does not say.
    QString task;
    /// The drawing's shapes, used only to identify the task. An answer from Copy Answer has none.
    PerShape<Shape> shapes;
    LinePositions lines;
    /// The name that selected the student's variant, if the student has corrected their name since.
    QString variantName;
    /// Why the answer cannot be read, or empty. A faulty answer has no lines, but may still have a name and a task.
    QString fault;
};

/// Returns the student's name in a .stab file that was downloaded from a homework page, or an empty string.
QString studentOf(const Drawing& drawing);

/// Returns the answer in a .stab file, or every answer from Copy Answer in a text, HTML or RTF file. `name` begins each
/// error message. Throws FileError if there is no answer.
std::vector<Answer> readAnswers(const QByteArray& bytes, const QString& name);

} // namespace stablab
