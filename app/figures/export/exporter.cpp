#include "app/figures/export/exporter.h"

#include "app/files/disk.h"
#include "app/files/file_error.h"
#include "app/files/lp_writer.h"
#include "app/files/phrases.h"
#include "app/files/stab.h"
#include "app/files/table/table_writer.h"

#include <QFileInfo>

#include <algorithm>

namespace stablab {
namespace {

QString exportStab(const QString& path, const Drawing& drawing, const ViewState& view) {
    saveStab(path, drawing, view);
    return {};
}

template <char Separator>
QString exportTable(const QString& path, const Drawing& drawing, const ViewState& /*view*/) {
    const QString text = writeTable(drawing.shapes, Separator);
    const QByteArray bytes = text.toUtf8();
    // Without the mark, Excel reads UTF-8 as a code page. Plain ASCII is safer without it.
    writeAtomically(path, bytes.size() == text.size() ? bytes : "\xEF\xBB\xBF" + bytes);
    if (drawing.info.discrete)
        return "A table holds only the shapes, not the given lines.";
    return drawing.info.attempt.size() > 0 ? "A table holds only the shapes, not the lines of Try It." : "";
}

template <void (*Write)(const Incidence&, const ByteSink&)>
QString exportLp(const QString& path, const Drawing& drawing, const ViewState& /*view*/) {
    const Incidence incidence = buildIncidence(drawing.instance());
    writeAtomically(path, [&](const ByteSink& file) { Write(incidence, file); });
    QStringList notices;
    if (!incidence.unstabbable.empty())
        notices << noSolutionNote(incidence) << "The LP has only the other shapes.";
    if (Write == writeMps && mpsRoundsWeights(incidence))
        notices << "MPS has 12 characters for a weight, so some are rounded. A .lp file has all their digits.";
    return notices.join(' ');
}

} // namespace

std::span<const ExportFormat> exportFormats() {
    static constexpr std::array<ExportFormat, 10> formats{{
        {"pdf", "PDF", writePdf, true},
        {"svg", "SVG", writeSvg},
        {"png", "PNG", writePng},
        {.extension = "tex", .description = "TikZ", .writeFigure = writeTikz, .warning = tikzWarning},
        {.extension = "ipe",
         .description = "Ipe",
         .writeFigure = writeIpe,
         .holdsPages = true,
         .warning = ipeWarning,
         .proportions = Proportions::True},
        {.extension = "stab", .description = "StabLab drawing", .writeData = exportStab},
        {.extension = "csv", .description = "Shapes as CSV", .writeData = exportTable<','>},
        {.extension = "tsv", .description = "Shapes as TSV", .writeData = exportTable<'\t'>},
        {.extension = "lp", .description = "LP in CPLEX format", .writeData = exportLp<writeLp>},
        {.extension = "mps", .description = "LP in MPS format", .writeData = exportLp<writeMps>},
    }};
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
    return warning;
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
