#pragma once

#include "app/files/lecture.h"

namespace stablab {

/// Whether it is a web page that StabLab exported.
bool isExportedPage(const QByteArray& bytes);
/// Returns an exported page's drawings as tasks, with their variants. `name` begins each error message. Throws
/// FileError.
Lecture tasksInPage(const QByteArray& bytes, const QString& name);

} // namespace stablab
