#include "app/files/pdf/pdf_bytes.h"

#include "app/files/file_error.h"
#include "app/files/inflate.h"

namespace stablab {
namespace {

bool namesComment(const QByteArray& objects) {
    constexpr QByteArrayView key("/Subtype");
    for (qsizetype at = objects.indexOf(key); at >= 0; at = objects.indexOf(key, at + 1))
        if (objects.mid(at + key.size(), 16).trimmed().startsWith("/Text"))
            return true;
    return false;
}

} // namespace

bool isPdf(const QByteArray& bytes) {
    return bytes.startsWith("%PDF") || (bytes.left(1024).contains("%PDF-") && bytes.contains("endobj"));
}

bool isCutOff(const QByteArray& pdf) {
    const qsizetype end = std::max(pdf.lastIndexOf("%%EOF"), pdf.lastIndexOf("startxref"));
    return end < 0 || pdf.indexOf(" obj", end) >= 0;
}

bool hasComments(const QByteArray& pdf) {
    qsizetype unpacked = 0;
    for (qsizetype at = pdf.indexOf("/ObjStm"); at >= 0 && unpacked < maxFileBytes; at = pdf.indexOf("/ObjStm", at)) {
        const qsizetype start = pdf.indexOf('\n', std::max(at, pdf.indexOf("stream", at))) + 1;
        at = pdf.indexOf("endstream", at);
        if (at <= start)
            break;
        try {
            const QByteArray objects = inflated(pdf.mid(start, at - start), {});
            if (namesComment(objects))
                return true;
            unpacked += objects.size();
        } catch (const FileError&) { // Poppler will say whether the file is damaged.
            break;
        }
    }
    return namesComment(pdf);
}

} // namespace stablab
