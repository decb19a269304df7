#pragma once

#include "app/files/lecture.h"

#include <QImage>

namespace stablab {

/// Whether it begins as a PNG or a JPEG file does.
bool isImageFile(const QByteArray& bytes);

/// Makes a slide from an image file, applying its EXIF orientation and scaling a large image down. Throws a FileError
/// that names `path`.
Slide imageSlide(const QByteArray& bytes, const QString& path);
/// Throws FileError.
Slide imageSlide(const QImage& image);

} // namespace stablab
