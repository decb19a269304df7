#pragma once

#include "app/model/saving/recovery.h"

class QWidget;

namespace stablab {

enum class OverChangedFile { Cancel, Reload, SaveAs, Overwrite };
OverChangedFile askAboutChangedFile(QWidget* parent, const QString& path);

/// `content` is a quantity such as "3 shapes". Discards the copy if the user says so. Returns whether they want it
/// back.
bool askToRecover(QWidget* parent, const AbandonedCopy& copy, const QString& content);

} // namespace stablab
