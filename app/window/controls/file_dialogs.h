#pragma once

#include "app/figures/export/exporter.h"

class QWidget;

// Each starts in the folder of the window's file, or else in the one that was used last, and returns an empty path if
// cancelled.

namespace stablab {

/// Makes this file's folder the one that was used last. Returns the path.
QString rememberFolder(const QString& path);

/// Offers the file of that name.
QString askForPdf(QWidget* parent, const QString& title, const QString& name);
QString askForFolder(QWidget* parent, const QString& title);
QStringList askOpenPaths(QWidget* parent, const QString& title);
/// The window's property "stem": the name of its file without the extension, or else its title.
QString suggestedStem(const QWidget& window);
/// The path ends in the extension of one of the formats. `suggestion` has none.
QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion,
                    const std::vector<const ExportFormat*>& formats);

/// Asks where, and in which picture format unless there is `only` one, and reports a failure. Returns the files
/// written. `make` runs off the UI thread, so it must use nothing that the window may change.
QStringList saveFigure(QWidget* parent, const QString& title, const QString& suggestion,
                       const std::function<Figure(Proportions, const Stop&)>& make, const ExportFormat* only = nullptr);

} // namespace stablab
