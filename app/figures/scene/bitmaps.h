#pragma once

#include "app/figures/scene/scene.h"

#include <QImage>

// Unpacking a Bitmap's pixels. All of it is safe on any thread.

namespace stablab {

/// On white. One that cannot be unpacked gives an image that says so.
QImage decoded(const Png& png);
/// An image that may have holes, laid on white paper.
QImage onWhite(const QImage& image);

/// At its size on a device with that pixel ratio. The last few are remembered, so a call ahead of time makes the next
/// instant.
QImage pixelsOf(const Bitmap& bitmap, double pixelRatio);
/// How many images have been unpacked.
int decodedCount();

} // namespace stablab
