#pragma once

#include "app/figures/export/paper.h"

class QPrinter;
class QWidget;

namespace stablab {

/// The pages, order and copies that the printer is set to. False if it cannot be opened.
bool print(QPrinter& printer, const Figure& figure);
void askAndPrint(QWidget* parent, const Figure& figure, Paper paper);

} // namespace stablab
