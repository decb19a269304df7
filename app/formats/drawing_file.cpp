#include "app/formats/drawing_file.h"

#include "app/formats/disk.h"
#include "app/formats/encoding.h"
#include "app/formats/file_error.h"
#include "app/formats/ipe_reader.h"
#include "app/formats/ipe_source.h"
#include "app/formats/stab.h"
#include "app/formats/table_reader.h"

#include <algorithm>

namespace stablab {
namespace {

DrawingFile readAnyFormat(const QByteArray& text, const QString& name) {
    const auto* const first = std::find_if(text.begin(), text.end(), [](unsigned char c) { return c > ' '; });
    if (first == text.end())
        throw FileError("is empty");
    const bool braced =
        *first == '{' &&
        QByteArray(first, std::min<qsizetype>(text.end() - first, 400)).simplified().replace(' ', "").startsWith("{\"");
    if (braced || name.endsWith(".stab", Qt::CaseInsensitive) || name.endsWith(".json", Qt::CaseInsensitive))
        return readStab(text);
    const QByteArrayView start(first, text.end());
    if (start.startsWith("<?xml") || start.startsWith("<!") || start.startsWith("<ipe") ||
        name.endsWith(".ipe", Qt::CaseInsensitive))
        return readIpe(QString::fromUtf8(text));
    return readTable(QString::fromUtf8(text));
}

} // namespace

DrawingFile readDrawing(const QByteArray& bytes, const QString& name) {
    try {
        if (bytes.size() > maxFileBytes)
            throw FileError(tooManyBytes);
        const bool isPdf = bytes.startsWith("%PDF");
        const DecodedText text = decodeText(isPdf ? ipeSourceInPdf(bytes) : bytes);
        DrawingFile file = isPdf ? readIpe(QString::fromUtf8(text.utf8)) : readAnyFormat(text.utf8, name);
        file.notices << text.notices;
        return file;
    } catch (const FileError& error) {
        throw FileError(name + ": " + error.message());
    }
}

DrawingFile loadDrawing(const QString& path) {
    return readDrawing(readBytes(path), displayName(path));
}

} // namespace stablab
