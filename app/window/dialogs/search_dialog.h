#pragma once

#include "app/model/editing/document.h"

class QWidget;

namespace stablab {

struct Found {
    /// The drawing's shapes in their order, and then any new ones.
    PerShape<Shape> boxes;
    QString summary;
};

/// Runs "Make it interesting" or "Make it harder" on the document's drawing, showing the best so far. Returns what the
/// user keeps.
std::optional<Found> runSearchDialog(QWidget* parent, Document& document, bool forGap);

} // namespace stablab
