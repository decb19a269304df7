#pragma once

#include "app/figures/export/exporter.h"

class QWidget;

// Each dialog starts in the folder of the window's file, or else in the one that was used last, and returns an empty
// path if cancelled.

namespace stablab {

/// Makes this file's folder the one that was used last. Returns the path.
QString rememberFolder(const QString& path);

/// Asks for a PDF file, and suggests the one called `name`.
QString askForPdf(QWidget* parent, const QString& title, const QString& name);
QString askForFolder(QWidget* parent, const QString& title);
QStringList askOpenPaths(QWidget* parent, const QString& title);
/// The window's property "stem": the name of its file without the extension, or else its title.
QString suggestedStem(const QWidget& window);
/// Returns a path that ends in the extension of one of `formats`. `suggestion` is a file name with no extension.
QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion,
                    const std::vector<const ExportFormat*>& formats);

/// Asks for a path and, unless `only` is given, a picture format. Saves the figure, reports any failure, and returns
/// the files written. `make` runs off the UI thread, so it must use nothing that the window may change.
QStringList saveFigure(QWidget* parent, const QString& title, const QString& suggestion,
                       const std::function<Figure(Proportions, const Stop&)>& make, const ExportFormat* only = nullptr);

} // namespace stablab
