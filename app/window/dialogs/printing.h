#pragma once

#include "app/figures/export/paper.h"

class QPrinter;
class QWidget;

namespace stablab {

/// Prints `figure` with the printer's page range, order and copies. Returns false if the printer cannot be opened.
bool print(QPrinter& printer, const Figure& figure);
void askAndPrint(QWidget* parent, const Figure& figure, Paper paper);

} // namespace stablab
