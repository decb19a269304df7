#pragma once

#include "app/cli/arguments.h"
#include "app/files/lecture.h"

// How `export` turns a PDF's pages, or an image, into slides. Both functions print their notices as warnings.

namespace stablab {

/// A slide for the image, or for each page that --pages names.
Lecture lectureOfPictures(const QByteArray& bytes, const QString& path, const Arguments& arguments);
/// Returns the lecture with its pages replaced by those of the PDF that --update-pages names.
Lecture withUpdatedPages(const Lecture& lecture, const Arguments& arguments);

} // namespace stablab
