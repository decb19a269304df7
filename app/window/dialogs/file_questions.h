#pragma once

#include "app/window/saving/keeper.h"

class QWidget;

namespace stablab {

// What the user is asked about the files of drawings and of lectures alike.

enum class OverChangedFile { Cancel, Reload, SaveAs, Overwrite };
OverChangedFile askAboutChangedFile(QWidget* parent, const QString& path);

/// `unnamed` is the sentence for work that had no file, and `content` a quantity such as "3 shapes". Discards the copy
/// if the user says so. Returns whether they want it back.
bool askToRecover(QWidget* parent, const AbandonedCopy& copy, const QString& unnamed, const QString& content);

void addToRecent(const QString& path);

} // namespace stablab
