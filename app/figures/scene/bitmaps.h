#pragma once

#include "app/figures/scene/scene.h"

#include <QImage>

// Decoding a Bitmap's pixels. These functions are thread-safe.

namespace stablab {

/// Decodes a PNG onto a white background. If decoding fails, returns an image with an error message.
QImage decoded(const Png& png);
/// Composites an image that may have transparency onto a white background.
QImage onWhite(const QImage& image);

/// Returns the bitmap scaled for a device with that pixel ratio. Recent results are cached, so an early call prefetches
/// the image.
QImage pixelsOf(const Bitmap& bitmap, double pixelRatio);
/// The number of calls of `decoded` so far.
int decodedCount();

} // namespace stablab
