#include "app/figures/pictures/images.h"

#include "app/figures/scene/bitmaps.h"
#include "app/files/disk.h"
#include "app/files/file_error.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageReader>

namespace stablab {
namespace {

bool isJpeg(const QByteArray& bytes) {
    return bytes.startsWith("\xFF\xD8\xFF");
}

void requireFewPixels(QSize size) {
    if (qint64{size.width()} * size.height() > maxPicturePixels)
        throw FileError(QString("the image is %1").arg(tooManyPixels));
}

/// Refuses a truncated JPEG, which Qt would pad with grey. The end-of-image marker cannot occur inside a scan's data.
void requireWholeJpeg(const QByteArray& bytes) {
    const auto byteAt = [&](qsizetype at) { return static_cast<unsigned char>(bytes[at]); };
    constexpr unsigned char startOfScan = 0xDA;
    qsizetype at = 2;
    while (at + 4 <= bytes.size() && byteAt(at) == 0xFF && byteAt(at + 1) != startOfScan)
        at += byteAt(at + 1) == 0xFF ? 1 : 2 + 256 * byteAt(at + 2) + byteAt(at + 3);
    if (bytes.indexOf("\xFF\xD9", at) < 0)
        throw FileError("is a JPEG image that is cut off before its end");
}

Slide slideFromFile(QByteArray bytes) {
    const std::optional<Png> own = isJpeg(bytes) ? std::nullopt : std::optional(Png(bytes));
    if (!own)
        requireWholeJpeg(bytes);
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer, own ? "PNG" : "JPEG");
    requireFewPixels(reader.size());
    reader.setAutoTransform(true);
    const QImage image = reader.read();
    if (image.isNull())
        throw FileError(QString("is a damaged image (%1)").arg(reader.errorString()));
    constexpr qsizetype smallFile = 1 << 20;
    return own && bytes.size() <= smallFile && QRect(0, 0, 3840, 2160).contains(image.rect())
               ? Slide{.content = SlidePicture{*own}}
               : imageSlide(image);
}

} // namespace

bool isImageFile(const QByteArray& bytes) {
    return isJpeg(bytes) || bytes.startsWith("\x89PNG");
}

Slide imageSlide(const QByteArray& bytes, const QString& path) {
    try {
        Slide slide = slideFromFile(bytes);
        slide.as<SlidePicture>()->text = QFileInfo(path).completeBaseName();
        return slide;
    } catch (const FileError& error) {
        throw FileError(displayName(path) + ": " + error.message());
    }
}

Slide imageSlide(const QImage& image) {
    requireFewPixels(image.size());
    const QSize fitted = image.size().scaled(1920, 1080, Qt::KeepAspectRatio).expandedTo({1, 1});
    QImage flat = onWhite(image);
    if (fitted.width() < image.width() || fitted.height() < image.height())
        flat = flat.scaled(fitted, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    QBuffer buffer;
    flat.save(&buffer, "PNG");
    return {.content = SlidePicture{Png(buffer.data())}};
}

} // namespace stablab
