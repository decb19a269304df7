#pragma once

#include "app/files/drawing.h"

namespace stablab {

/// What a student hands in for one task.
struct Answer {
    /// As they typed it. It may be empty.
    QString student;
    /// The `taskCode` of the drawing that they worked on. Empty if the answer does not say.
    QString task;
    /// Its shapes, which serve only to tell which task is meant. A copied text has none.
    PerShape<Shape> shapes;
    LinePositions lines;
    /// The name that chose their variant, if they have corrected it since.
    QString variantName;
    /// Why the answer cannot be read, or nothing. It then has no lines, but may still have a name and a task.
    QString fault;
};

/// The name under which a page's download was made, or nothing.
QString studentOf(const Drawing& drawing);

/// The one in a .stab file, or each text from Copy Answer in a text, HTML or RTF file. `name` begins each error
/// message. Throws FileError if there is none.
std::vector<Answer> readAnswers(const QByteArray& bytes, const QString& name);

} // namespace stablab
