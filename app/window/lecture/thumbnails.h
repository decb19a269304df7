#pragma once

#include "app/figures/drawing/picture.h"
#include "app/files/lecture.h"

#include <QListWidget>

namespace stablab {

/// A slide under a heading, in the icon size and the colours of a list. `picture` can add the lines to its shapes.
QIcon thumbnailOf(const Slide& slide, const QString& heading, const QListWidget& list, Picture picture = {});
/// Gives an item the picture and the name of the slide with that index.
void showSlideIn(QListWidgetItem& item, const Slide& slide, int index, const QString& mark = {});
void makeThumbnailGrid(QListWidget& list, QSize iconSize);

} // namespace stablab
