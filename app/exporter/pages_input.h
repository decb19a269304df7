#pragma once

#include "app/cli/arguments.h"
#include "app/files/lecture.h"

// What `export` does with a PDF of pages, or an image. Each passes its notices on to the user.

namespace stablab {

/// A slide for the image, or for each page that --pages names.
Lecture lectureOfPictures(const QByteArray& bytes, const QString& path, const Arguments& arguments);
/// With the pages of the PDF that --update-pages names.
Lecture withUpdatedPages(const Lecture& lecture, const Arguments& arguments);

} // namespace stablab
