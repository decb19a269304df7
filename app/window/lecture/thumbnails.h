#pragma once

#include "app/figures/drawing/picture.h"
#include "app/files/lecture.h"

#include <QListWidget>

namespace stablab {

/// A slide under a heading, in the icon size and the colours of a list. `picture` can add the lines to its shapes.
QIcon thumbnailOf(const Slide& slide, const QString& heading, const QListWidget& list, Picture picture = {});
/// Such as "Slide 3: Intervals". A number that is 0 is left out.
QString spokenNameOf(const Slide& slide, int number);
/// Gives an item the picture and the name of a slide.
void showSlideIn(QListWidgetItem& item, const Slide& slide, int number, const QString& mark = {});
void makeThumbnailGrid(QListWidget& list, QSize iconSize);

} // namespace stablab
