#include "app/figures/export/exporter.h"

#include "app/files/data_formats.h"
#include "app/files/disk.h"
#include "app/files/file_error.h"

#include <QFileInfo>

#include <algorithm>

namespace stablab {
std::span<const ExportFormat> exportFormats() {
    static const std::vector<ExportFormat> formats = [] {
        std::vector<ExportFormat> all{
            {"pdf", "PDF", writePdf, true},
            {"svg", "SVG", writeSvg},
            {"png", "PNG", writePng},
            {.extension = "tex",
             .description = "TikZ",
             .writeFigure = writeTikz,
             .warning = tikzWarning,
             .holdsBitmaps = false},
            {.extension = "ipe",
             .description = "Ipe",
             .writeFigure = writeIpe,
             .holdsPages = true,
             .warning = ipeWarning,
             .proportions = Proportions::True,
             .holdsBitmaps = false},
        };
        for (const DataFormat& data : dataFormats())
            all.push_back({.extension = data.extension, .description = data.description, .writeData = data.write});
        return all;
    }();
    return formats;
}

const ExportFormat& tikzFragmentFormat() {
    static constexpr ExportFormat format{.extension = "tex",
                                         .description = "TikZ",
                                         .writeFigure = writeTikzFragment,
                                         .holdsPages = true,
                                         .warning = tikzWarning,
                                         .holdsBitmaps = false};
    return format;
}

std::vector<const ExportFormat*> formatsFor(bool figures) {
    std::vector<const ExportFormat*> formats;
    for (const ExportFormat& format : exportFormats())
        if ((format.writeFigure != nullptr) == figures)
            formats.push_back(&format);
    return formats;
}

const ExportFormat* exportFormatOf(const QString& path) {
    for (const ExportFormat& format : exportFormats())
        if (QFileInfo(path).suffix().toLower() == format.extension)
            return &format;
    return nullptr;
}

QString exportExtensions() {
    QStringList extensions;
    for (const ExportFormat& format : exportFormats())
        extensions << '.' + QString(format.extension);
    return extensions.join(", ");
}

QStringList exportPaths(const QString& path, const ExportFormat& format, std::size_t pageCount) {
    if (format.holdsPages || pageCount == 1)
        return {path};
    QStringList paths;
    for (std::size_t page = 1; page <= pageCount; ++page)
        paths << QString(path).insert(path.lastIndexOf('.'), '-' + QString::number(page).rightJustified(2, '0'));
    return paths;
}

QString exportFigure(const QString& path, const ExportFormat& format, const Figure& figure) {
    const auto isBitmap = [](const SceneItem& item) { return std::holds_alternative<Bitmap>(item); };
    for (const Scene& page : figure.pages)
        if (!format.holdsBitmaps && std::ranges::any_of(page.items, isBitmap))
            throw FileError(QString("%1: %2 cannot hold a slide that is a picture: export it as PDF")
                                .arg(displayName(path), format.description));
    QString warning;
    const QStringList paths = exportPaths(path, format, figure.pages.size());
    for (qsizetype i = 0; i < paths.size(); ++i) {
        const QByteArray bytes =
            format.writeFigure(figure, paths.size() == 1 ? Pages(figure.pages) : Pages(figure.pages).subspan(i, 1));
        if (bytes.isEmpty())
            throw FileError(displayName(paths[i]) + ": cannot be written: the picture could not be rendered");
        writeAtomically(paths[i], bytes);
        if (warning.isEmpty() && format.warning != nullptr)
            warning = format.warning(figure, bytes);
    }
    return (figure.notice + ' ' + warning).trimmed();
}

std::vector<SceneItem> withoutCrowds(const Scene& scene) {
    std::vector<SceneItem> items;
    for (const SceneItem& item : scene.items) {
        if (const auto* crowd = std::get_if<Crowd>(&item))
            for (const QRectF& rect : crowd->rects)
                items.emplace_back(crowd->outline(rect));
        else
            items.push_back(item);
    }
    return items;
}

} // namespace stablab
