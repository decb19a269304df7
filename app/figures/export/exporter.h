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
    /// Set for the others, from their DataFormat.
    QString (*writeData)(const QString& path, const Drawing&, const ViewState&) = nullptr;
    /// For a picture format, says if the program that reads these bytes is likely to fail on them.
    QString (*warning)(const Figure&, const QByteArray& bytes) = nullptr;
    /// A format that holds the drawing's own coordinates cannot stretch them.
    Proportions proportions = Proportions::Fitted;
    bool holdsBitmaps = true;
};

std::span<const ExportFormat> exportFormats();
/// It shares its extension with the whole document, so it is not among those.
const ExportFormat& tikzFragmentFormat();
/// The picture formats, or the others.
std::vector<const ExportFormat*> formatsFor(bool figures);
/// By the path's extension, in any letter case. Null if there is none such.
const ExportFormat* exportFormatOf(const QString& path);
/// ".svg, .pdf, …"
QString exportExtensions();

/// The files that `exportFigure` writes: `path`, or name-01.ext and so on if the format cannot hold all the pages.
QStringList exportPaths(const QString& path, const ExportFormat& format, std::size_t pageCount);
/// Returns the figure's notice and the format's warning. Throws FileError.
QString exportFigure(const QString& path, const ExportFormat& format, const Figure& figure);

} // namespace stablab
