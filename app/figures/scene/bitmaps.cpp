#include "app/figures/scene/bitmaps.h"

#include "app/figures/scene/typeset.h"

#include <QCache>
#include <QImageReader>
#include <QPainter>

#include <atomic>
#include <mutex>

namespace stablab {
namespace {

std::atomic<int> decodings = 0;

/// Raises Qt's allocation limit, in megabytes, to allow `maxPicturePixels` pixels of 8 bytes each.
[[maybe_unused]] const bool limitRaised = (QImageReader::setAllocationLimit(8 * maxPicturePixels >> 20), true);

} // namespace

QImage onWhite(const QImage& image) {
    if (!image.hasAlphaChannel())
        return image.convertToFormat(QImage::Format_RGB32);
    QImage paper(image.size(), QImage::Format_RGB32);
    paper.fill(Qt::white);
    QPainter(&paper).drawImage(paper.rect(), image);
    return paper;
}

QImage decoded(const Png& png) {
    ++decodings;
    if (const QImage image = QImage::fromData(png.bytes(), "PNG"); !image.isNull())
        return onWhite(image);
    QImage apology(png.size().scaled(1280, 720, Qt::KeepAspectRatio).expandedTo({1, 1}), QImage::Format_RGB32);
    apology.fill(Qt::white);
    QPainter painter(&apology);
    painter.setFont(sceneFont(32, false));
    painter.drawText(apology.rect(), Qt::AlignCenter | Qt::TextWordWrap, "This picture is damaged.");
    painter.end();
    return apology;
}

QImage pixelsOf(const Bitmap& bitmap, double pixelRatio) {
    constexpr qsizetype rememberedBytes = qsizetype{160} << 20; // Enough for four 4K images and the thumbnails.
    static QCache<QString, QImage> remembered(rememberedBytes);
    static std::mutex guard;
    const Png& png = bitmap.picture->png;
    const QSize size = (bitmap.rect.size() * pixelRatio).toSize().expandedTo({1, 1});
    const QString key = png.digest() + QString(" %1 %2 %3").arg(size.width()).arg(size.height()).arg(pixelRatio);
    if (const std::lock_guard lock(guard); remembered.contains(key))
        return *remembered.object(key);
    QImage image = decoded(png);
    // A rendered page is often one pixel too large. Cropping keeps it sharp, whereas scaling would blur it.
    const QSize excess = image.size() - size;
    image = excess.isValid() && excess.width() <= 1 && excess.height() <= 1
                ? image.copy({{}, size})
                : image.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    image.setDevicePixelRatio(pixelRatio);
    const std::lock_guard lock(guard);
    remembered.insert(key, new QImage(image), image.sizeInBytes());
    return image;
}

int decodedCount() {
    return decodings;
}

} // namespace stablab
