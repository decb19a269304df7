#pragma once

#include "app/cli/arguments.h"
#include "app/files/drawing_file.h"
#include "app/files/lecture.h"

#include <variant>

namespace stablab {

// The options that say how to read a table, which all commands that read a drawing share.

std::vector<OptionSpec> inputOptions();

/// Loads a file as those options say, and passes its notices on to the user.
DrawingFile loadWithNotices(const QString& path, const Arguments& arguments);

/// Like `loadWithNotices`, for the bytes of a file that may be either a drawing or a lecture.
std::variant<DrawingFile, Lecture> readEither(const QByteArray& bytes, const QString& path, const Arguments& arguments);

} // namespace stablab
