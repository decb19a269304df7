#include "app/files/drawing_file.h"

#include "app/files/disk.h"
#include "app/files/encoding.h"
#include "app/files/file_error.h"
#include "app/files/foreign_formats.h"
#include "app/files/ipe/ipe_reader.h"
#include "app/files/ipe/ipe_source.h"
#include "app/files/pdf/pdf_bytes.h"
#include "app/files/stab.h"
#include "app/files/table/table_reader.h"

#include <algorithm>

namespace stablab {
namespace {

enum class TextFormat { Stab, Ipe, Table };

TextFormat formatOf(const QByteArray& text, const QString& name) {
    const auto* const first = std::find_if(text.begin(), text.end(), [](unsigned char c) { return c > ' '; });
    if (first == text.end())
        throw FileError("is empty");
    const bool braced =
        *first == '{' &&
        QByteArray(first, std::min<qsizetype>(text.end() - first, 400)).simplified().replace(' ', "").startsWith("{\"");
    if (braced || name.endsWith(".stab", Qt::CaseInsensitive) || name.endsWith(".json", Qt::CaseInsensitive))
        return TextFormat::Stab;
    const QByteArrayView start(first, text.end());
    if (start.startsWith("<?xml") || start.startsWith("<!") || start.startsWith("<ipe") ||
        name.endsWith(".ipe", Qt::CaseInsensitive))
        return TextFormat::Ipe;
    return TextFormat::Table;
}

DrawingFile readText(const QByteArray& text, TextFormat format, const ReadOptions& options) {
    if (format == TextFormat::Stab)
        return readStab(text);
    if (format == TextFormat::Ipe)
        return readIpe(QString::fromUtf8(text));
    try {
        return readTable(QString::fromUtf8(text), options);
    } catch (const FileError&) {
        if (options.columns.isEmpty())
            refuseForeignContent(text);
        throw;
    }
}

} // namespace

DrawingFile readDrawing(const QByteArray& bytes, const QString& name, const ReadOptions& options) {
    const QString prefix = name.isEmpty() ? QString() : name + ": ";
    try {
        if (bytes.size() > maxFileBytes)
            throw FileError(tooManyBytes);
        refuseForeignStart(bytes);
        const bool inPdf = isPdf(bytes);
        const DecodedText text = decodeText(inPdf ? ipeSourceInPdf(bytes) : bytes, options.encoding);
        if (text.utf8 != bytes)
            refuseForeignStart(text.utf8);
        const TextFormat format = inPdf ? TextFormat::Ipe : formatOf(text.utf8, name);
        if (format != TextFormat::Table && (!options.columns.isEmpty() || options.squareSize))
            throw FileError("is not a table, so it has no columns or size of squares to choose");
        DrawingFile file = readText(text.utf8, format, options);
        file.notices << text.notices;
        return file;
    } catch (const UnsettledTable& error) {
        throw UnsettledTable(prefix + error.message());
    } catch (const FileError& error) {
        throw FileError(prefix + error.message());
    }
}

DrawingFile loadDrawing(const QString& path, const ReadOptions& options) {
    return readDrawing(readBytes(path), displayName(path), options);
}

} // namespace stablab
