#include "app/files/slide_picture.h"

#include "app/files/file_error.h"

#include <QCryptographicHash>
#include <QtEndian>

#include <zlib.h>

namespace stablab {

Png::Png(QByteArray bytes) : bytes_(std::move(bytes)) {
    constexpr QByteArrayView signature("\x89PNG\r\n\x1A\n");
    constexpr qsizetype word = 4; // A chunk is its length, its type, its data and a checksum of the last two.
    if (!bytes_.startsWith(signature))
        throw FileError("is not a PNG image");
    const auto wordAt = [this](qsizetype at) { return qFromBigEndian<quint32>(bytes_.constData() + at); };
    QByteArrayView type;
    bool hasPixels = false;
    for (qsizetype at = signature.size(); type != "IEND";) {
        if (at + 3 * word > bytes_.size() || at + 3 * word + wordAt(at) > bytes_.size())
            throw FileError("is a PNG image that is cut off before its end");
        const qsizetype length = wordAt(at);
        type = QByteArrayView(bytes_).sliced(at + word, word);
        if (crc32(0, reinterpret_cast<const Bytef*>(type.data()), static_cast<uInt>(word + length)) !=
            wordAt(at + 2 * word + length))
            throw FileError("is a damaged PNG image");
        if (type == "IHDR" && length >= 2 * word && at == signature.size()) {
            const quint64 width = wordAt(at + 2 * word);
            const quint64 height = wordAt(at + 3 * word);
            if (width * height > maxPicturePixels)
                throw FileError(QString("is %1").arg(tooManyPixels));
            size_ = {static_cast<int>(width), static_cast<int>(height)};
        }
        hasPixels = hasPixels || type == "IDAT";
        at += 3 * word + length;
    }
    if (size_.isEmpty() || !hasPixels)
        throw FileError("is a damaged PNG image");
    digest_ = QCryptographicHash::hash(bytes_, QCryptographicHash::Sha1).toHex();
}

std::optional<NotesHalf> notesHalfNamed(const QString& name) {
    for (std::size_t index = 0; index < notesHalfNames.size(); ++index)
        if (name == notesHalfNames[index])
            return static_cast<NotesHalf>(index);
    return std::nullopt;
}

QString notesMarkOf(const QString& notes) {
    return notes.isEmpty() ? QString()
                           : QString::fromLatin1(
                                 QCryptographicHash::hash(notes.toUtf8(), QCryptographicHash::Sha1).left(4).toHex());
}

} // namespace stablab
