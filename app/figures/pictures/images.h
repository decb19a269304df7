#pragma once

#include "app/files/lecture.h"

#include <QImage>

namespace stablab {

/// Whether it begins as a PNG or a JPEG file does.
bool isImageFile(const QByteArray& bytes);

/// Upright, and no larger than a projector needs. Throws FileError that names `path`.
Slide imageSlide(const QByteArray& bytes, const QString& path);
/// Throws FileError.
Slide imageSlide(const QImage& image);

} // namespace stablab
