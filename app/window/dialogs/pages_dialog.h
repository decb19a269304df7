#pragma once

#include "app/files/deck_content.h"

#include <QImage>

class QMimeData;
class QWidget;

// Slides from a PDF's pages or an image. Each function shows its progress and reports a failure, and gives nothing
// after that or a Cancel.

namespace stablab {

/// Whether `importPictures` is the way to read these bytes.
bool holdsPictures(const QByteArray& bytes);

/// Null unless an image is what is meant. A spreadsheet adds a picture to its cells, and a browser an address to its
/// image.
QImage imageIn(const QMimeData& data);

enum class WhichPages { Ask, All };
std::optional<DeckFile> importPictures(QWidget* parent, const QByteArray& bytes, const QString& path,
                                       WhichPages which = WhichPages::Ask);

} // namespace stablab
