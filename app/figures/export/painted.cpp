// The formats that Qt's painter writes.

#include "app/figures/export/pdf_outline.h"
#include "app/figures/export/writers.h"
#include "app/figures/scene/paint.h"
#include "app/figures/scene/typeset.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

#include <cmath>

namespace stablab {

QByteArray writePng(const Figure& figure, Pages pages) {
    constexpr double printDpi = 300;
    const bool sized = figure.sized != Figure::Sized::No;
    QImage image = renderImage(pages.front(), sized ? figure.pointsPerPixel * printDpi / 72 : 2);
    if (sized) {
        image.setDotsPerMeterX(qRound(printDpi / 0.0254));
        image.setDotsPerMeterY(image.dotsPerMeterX());
    }
    QBuffer buffer;
    return buffer.open(QIODevice::WriteOnly) && image.save(&buffer, "PNG") ? buffer.data() : QByteArray();
}

QByteArray writePdf(const Figure& figure, Pages pages) {
    QBuffer buffer;
    if (!buffer.open(QIODevice::WriteOnly))
        return {};
    QPdfWriter writer(&buffer);
    writer.setTitle(printable(figure.title));
    writer.setCreator("StabLab");
    writer.setResolution(qRound(72 / figure.pointsPerPixel));
    // Qt's page sizes are whole points. Round the width down, since a page that is too wide would overfill its column.
    const QSizeF exact = pages.front().frame.size() * figure.pointsPerPixel;
    const QSizeF size(std::floor(exact.width() + 1e-6), std::ceil(exact.height() - 1e-6));
    const double scale = size.width() / pages.front().frame.width() * writer.resolution() / 72;
    writer.setPageSize(QPageSize(size, QPageSize::Point, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    QPainter painter;
    if (!painter.begin(&writer))
        return {};
    for (const Scene& page : pages) {
        if (&page != &pages.front())
            writer.newPage();
        painter.setTransform(QTransform::fromScale(scale, scale));
        paintVector(painter, page);
        if (!figure.goOnAfterPage())
            return {};
    }
    painter.end();
    return withOutline(buffer.data(), figure.bookmarks);
}

} // namespace stablab
