#pragma once

#include "app/files/examples.h"

class QWidget;

namespace stablab {

/// Lets the user pick an example by its thumbnail. Null if they pick none.
const Example* pickExample(QWidget* parent);

/// Lets the user choose a family and its parameters.
std::optional<Drawing> askGeneratedDrawing(QWidget* parent);

} // namespace stablab
