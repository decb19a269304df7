#pragma once

#include "app/model/editing/document.h"

class QWidget;

namespace stablab {

/// Edits the drawing's title and notes as they are typed.
void editTitleAndNotes(QWidget* parent, Document& document);

} // namespace stablab
