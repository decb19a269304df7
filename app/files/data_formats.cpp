#include "app/files/data_formats.h"

#include "app/files/disk.h"
#include "app/files/lp_writer.h"
#include "app/files/phrases.h"
#include "app/files/stab.h"
#include "app/files/table/table_writer.h"

#include <QFileInfo>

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
    // Without a byte-order mark, Excel reads UTF-8 as a legacy code page. Plain ASCII is safer without the mark.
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

std::span<const DataFormat> dataFormats() {
    static constexpr std::array<DataFormat, 5> formats{{
        {"stab", "StabLab drawing", exportStab},
        {"csv", "Shapes as CSV", exportTable<','>},
        {"tsv", "Shapes as TSV", exportTable<'\t'>},
        {"lp", "LP in CPLEX format", exportLp<writeLp>},
        {"mps", "LP in MPS format", exportLp<writeMps>},
    }};
    return formats;
}

const DataFormat* dataFormatOf(const QString& path) {
    for (const DataFormat& format : dataFormats())
        if (QFileInfo(path).suffix().toLower() == format.extension)
            return &format;
    return nullptr;
}

} // namespace stablab
