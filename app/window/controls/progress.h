#pragma once

#include "solver/control.h"

#include <QString>

#include <atomic>
#include <functional>

class QWidget;

namespace stablab {

/// Runs `work` off the UI thread. If it takes more than a moment, a dialog says `doing` and offers Cancel; meanwhile
/// the window is repainted but takes no input. An exception is reported after the sentence `failure`. Returns whether
/// the work was done: it counts as cancelled if it returns false. After Cancel it replaces no file.
bool runWithProgress(QWidget* parent, const QString& doing, const QString& failure,
                     const std::function<bool(const Stop&)>& work, const std::atomic<double>* shareDone = nullptr);

} // namespace stablab
