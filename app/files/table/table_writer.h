#pragma once

#include "app/files/drawing.h"

namespace stablab {

/// The shapes as x1, y1, x2, y2 and, if any has one, a label. A label that a spreadsheet would take for a formula, a
/// number or a date gets a leading apostrophe.
QString writeTable(const PerShape<DrawnShape>& shapes, QChar separator);

/// Quotes text as a cell, with a leading apostrophe if a spreadsheet would otherwise not treat it as text.
QString spreadsheetCell(QString text);
/// Removes the apostrophe that `spreadsheetCell` adds.
QString fromSpreadsheetText(const QString& cell);

} // namespace stablab
