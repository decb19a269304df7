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

/// Asks whether a PDF that Ipe saved is meant as pages, or for its shapes. Returns nothing after a Cancel.
std::optional<bool> askWhetherPages(QWidget* parent, const QString& path);

/// Asks which pages to take and where their notes are. If `notes` is given, it takes them all without asking.
std::optional<DeckFile> importPictures(QWidget* parent, const QByteArray& bytes, const QString& path,
                                       std::optional<NotesHalf> notes = std::nullopt);

} // namespace stablab
