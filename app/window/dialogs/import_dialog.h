#pragma once

#include "app/files/drawing_file.h"

class QWidget;

namespace stablab {

/// Shows the first rows of a table, and lets the user say what its columns hold, how large its squares are and which
/// encoding it has. `why` is said above it. Nothing if they cancel.
std::optional<ReadOptions> askHowToRead(QWidget* parent, const QByteArray& bytes, const QString& name,
                                        const QString& why);

/// Reads pasted or dropped text, with that dialog if it needs one. An error is reported after the sentence `failure`.
std::optional<DrawingFile> readOrAsk(QWidget* parent, const QByteArray& bytes, const QString& name,
                                     const QString& failure);

} // namespace stablab
