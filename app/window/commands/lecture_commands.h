#pragma once

#include "app/window/commands/file_commands.h"
#include "app/window/lecture/slide_editor.h"

namespace stablab {

/// Building a lecture.
void addLectureCommands(const Workspace& workspace, LectureFiles& files, SlideEditor& editor, QMenu* menu);

/// Adds a slide after the open one or at the end, and says so.
void addToLecture(const Workspace& workspace, const Slide& slide);

} // namespace stablab
