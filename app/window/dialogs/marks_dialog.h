#pragma once

#include "app/teaching/marking/marking.h"

class QWidget;

namespace stablab {

/// The table of marks, and beside it the lines of the row that is chosen.
void showMarks(QWidget* parent, const std::vector<Mark>& marks, const QStringList& notices);

} // namespace stablab
