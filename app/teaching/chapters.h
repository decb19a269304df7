#pragma once

#include "app/teaching/resolve.h"

namespace stablab {

/// A named run of a lesson's steps.
struct Chapter {
    QString name;
    /// The chapter's steps are those from `first` up to `end`. There are none if this rounding has nothing to do in it.
    int first = 0;
    int end = 0;
    /// The step that shows what the chapter's name says, to which a click on the name goes.
    int main = 0;
    /// What the chapter came to, such as "2 lines". It is empty until the lesson has shown that.
    QString figure;
    /// The kind of line that the chapter adds to the picture, if any.
    Reason adds = Reason::NotTaken;
};

/// The six chapters of every lesson, as they stand at one of its steps.
std::vector<Chapter> chaptersOf(const Resolved& answer, int step);

} // namespace stablab
