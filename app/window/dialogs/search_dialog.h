#pragma once

#include "app/model/editing/document.h"

class QWidget;

namespace stablab {

/// Runs "Make it interesting" or "Make it harder" on the document's drawing, showing the best so far. What the user
/// keeps is one undo step. Returns whether the drawing changed.
bool runSearchDialog(QWidget* parent, Document& document, bool forGap);

} // namespace stablab
