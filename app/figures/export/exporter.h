#pragma once

#include "app/figures/export/writers.h"

namespace stablab {

/// A format that StabLab writes. To add one, write its function and list it in `exportFormats` or `dataFormats`.
struct ExportFormat {
    const char* extension;
    const char* description;
    /// Set for the picture formats.
    QByteArray (*writeFigure)(const Figure&, Pages) = nullptr;
    bool holdsPages = false;
    /// Set for the data formats, from their DataFormat.
    QString (*writeData)(const QString& path, const Drawing&, const ViewState&) = nullptr;
    /// For a picture format, returns a warning if the program that reads these bytes is likely to fail on them.
    QString (*warning)(const Figure&, const QByteArray& bytes) = nullptr;
    /// A format that holds the drawing's own coordinates cannot stretch them.
    Proportions proportions = Proportions::Fitted;
    bool holdsBitmaps = true;
};

std::span<const ExportFormat> exportFormats();
/// The TikZ fragment shares the extension .tex with the standalone TikZ document, so `exportFormats` omits it.
const ExportFormat& tikzFragmentFormat();
/// Returns the picture formats if `figures` is true, and otherwise the data formats.
std::vector<const ExportFormat*> formatsFor(bool figures);
/// Finds the format by the path's extension, ignoring case. Returns null for an unknown extension.
const ExportFormat* exportFormatOf(const QString& path);
/// ".svg, .pdf, …"
QString exportExtensions();

/// The files that `exportFigure` writes: `path`, or name-01.ext and so on if the format cannot hold all the pages.
QStringList exportPaths(const QString& path, const ExportFormat& format, std::size_t pageCount);
/// Returns the figure's notice and the format's warning. Throws FileError.
QString exportFigure(const QString& path, const ExportFormat& format, const Figure& figure);

} // namespace stablab
