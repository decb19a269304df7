#pragma once

#include "app/figures/scene/scene.h"

#include <QImage>

class QPainter;

namespace stablab {

/// Paints on a vector device, such as a PDF page. The painter's origin is the frame's top left.
void paintVector(QPainter& painter, const Scene& scene);

/// Fills `image`, at its device pixel ratio, from the frame's top left. What is axis-parallel is fitted to whole
/// pixels, so it is sharp at every scale factor, and much quicker than antialiasing.
void paintRaster(QImage& image, const Scene& scene);

QImage renderImage(const Scene& scene, double pixelRatio);

} // namespace stablab
