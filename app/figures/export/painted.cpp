// The formats that Qt's painter writes.

#include "app/figures/export/pdf_outline.h"
#include "app/figures/export/writers.h"
#include "app/figures/scene/paint.h"
#include "app/figures/scene/typeset.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace stablab {

QByteArray writePng(const Figure& /*figure*/, Pages pages) {
    constexpr double pixelRatio = 2;
    QBuffer buffer;
    if (!buffer.open(QIODevice::WriteOnly))
        return {};
    return renderImage(pages.front(), pixelRatio).save(&buffer, "PNG") ? buffer.data() : QByteArray();
}

QByteArray writePdf(const Figure& figure, Pages pages) {
    QBuffer buffer;
    if (!buffer.open(QIODevice::WriteOnly))
        return {};
    QPdfWriter writer(&buffer);
    writer.setTitle(printable(figure.title));
    writer.setCreator("StabLab");
    writer.setResolution(qRound(72 / figure.pointsPerPixel));
    writer.setPageSize(
        QPageSize(pages.front().frame.size() * figure.pointsPerPixel, QPageSize::Point, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    QPainter painter;
    if (!painter.begin(&writer))
        return {};
    for (const Scene& page : pages) {
        if (&page != &pages.front())
            writer.newPage();
        paintVector(painter, page);
        if (!figure.goOnAfterPage())
            return {};
    }
    painter.end();
    return withOutline(buffer.data(), figure.bookmarks);
}

} // namespace stablab
