#pragma once

#include "app/files/deck_content.h"

class QWidget;

namespace stablab {

struct GalleryItem {
    DeckContent content;
    /// The name of the example, if the item is one.
    QString name;
};

/// Lets the user pick an example or a ready-made lecture by its thumbnail. `forLecture` says that an example will be
/// added as a slide.
std::optional<GalleryItem> pickFromGallery(QWidget* parent, bool forLecture);

/// Lets the user choose a family and its parameters.
std::optional<Drawing> askGeneratedDrawing(QWidget* parent);

} // namespace stablab
