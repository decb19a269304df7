#pragma once

#include "app/model/exporting/products.h"

namespace stablab {

/// Lets the user choose what to export by its preview, and sets the subject's paper. Null if they cancel.
const Product* askWhatToExport(QWidget* parent, ExportSubject& subject, ProductId first);

} // namespace stablab
