#include "app/files/encoding.h"

#include "app/files/code_pages.h"
#include "app/files/file_error.h"

#include <QStringDecoder>

#include <algorithm>

namespace stablab {
namespace {

/// Detects the encoding from the byte-order mark. Without one, UTF-16 is recognised by its zero bytes: in mostly ASCII
/// text, every other byte is zero.
std::optional<QStringConverter::Encoding> markedEncoding(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return marked;
    const qsizetype pairs = std::min<qsizetype>(bytes.size() / 2, 256);
    qsizetype evenZeros = 0;
    qsizetype oddZeros = 0;
    for (qsizetype i = 0; i < pairs; ++i) {
        evenZeros += bytes[2 * i] == 0 ? 1 : 0;
        oddZeros += bytes[2 * i + 1] == 0 ? 1 : 0;
    }
    if (2 * std::max(evenZeros, oddZeros) <= pairs || 8 * std::min(evenZeros, oddZeros) > pairs)
        return std::nullopt;
    return oddZeros > evenZeros ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

} // namespace

DecodedText decodeText(const QByteArray& bytes, const QString& encoding) {
    if (bytes.startsWith("PK\x03\x04") || bytes.startsWith("\xD0\xCF\x11\xE0"))
        throw FileError("is a binary file (a workbook or an archive), not text: save the sheet as CSV");

    QByteArray text = bytes;
    if (!encoding.isEmpty() && !QStringConverter::encodingForData(bytes)) {
        const std::optional<QString> decoded = decodedAs(bytes, encoding);
        if (!decoded)
            throw FileError(QString("is not valid text in the encoding %1").arg(encoding));
        text = decoded->toUtf8();
    } else if (const auto marked = markedEncoding(bytes); marked && *marked != QStringConverter::Utf8) {
        QStringDecoder decoder(*marked, QStringConverter::Flag::Stateless);
        text = QString(decoder(bytes)).toUtf8();
        if (decoder.hasError() || bytes.size() % 2 != 0)
            throw FileError("is cut off or damaged: it is not valid UTF-16 or UTF-32 text");
    }
    while (text.startsWith("\xEF\xBB\xBF"))
        text.remove(0, 3);
    if (text.endsWith('\x1A')) // The end-of-file mark of DOS.
        text.chop(1);
    if (std::any_of(text.cbegin(), text.cend(), [](unsigned char c) { return c < '\t' || (c > '\r' && c < ' '); }))
        throw FileError("is a binary file, not text");
    QStringList notices;
    if (!text.isValidUtf8()) {
        // Text in a legacy code page rarely forms valid UTF-8 sequences, so mostly valid text is UTF-8 with stray
        // bytes.
        const QString lenient = QString::fromUtf8(text);
        const auto foreign = std::count_if(lenient.begin(), lenient.end(), [](QChar c) { return c.unicode() > 0x7F; });
        const bool stray = 2 * lenient.count(QChar::ReplacementCharacter) <= foreign;
        text = (stray ? lenient : fromWindows1252(text)).toUtf8();
        notices << (stray ? "Some bytes are not UTF-8, and show as \uFFFD."
                          : "The letters were read as Windows-1252. If labels look wrong, choose the encoding with "
                            "File > Import Table or --encoding.");
    }
    if (text.contains('\r'))
        text.replace("\r\n", "\n").replace('\r', '\n');
    return {text, notices};
}

} // namespace stablab
