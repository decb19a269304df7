#include "app/figures/scene/glyphs.h"

#include "app/figures/scene/typeset.h"

#include <QCache>
#include <QCoreApplication>
#include <QGlyphRun>
#include <QPainter>
#include <QRawFont>
#include <QTextLayout>
#include <QThread>

namespace stablab {
namespace {

struct ShapedText {
    QList<QGlyphRun> runs;
    double ascent = 0;
};

using ShapedTexts = QCache<std::pair<QString, int>, ShapedText>;

ShapedTexts& shapedTexts() {
    constexpr qsizetype remembered = 2000;
    static ShapedTexts texts(remembered);
    // Glyph runs hold fonts, which must be destroyed before the application object.
    [[maybe_unused]] static const bool registered = (qAddPostRoutine([] { texts.clear(); }), true);
    return texts;
}

ShapedText shaped(const QString& text, const QFont& font) {
    QTextLayout layout(text, shapingIfNeeded(font, text));
    QTextOption option(Qt::AlignLeft | Qt::AlignAbsolute);
    option.setWrapMode(QTextOption::NoWrap);
    option.setTextDirection(Qt::LayoutDirectionAuto);
    layout.setTextOption(option);
    layout.beginLayout();
    const QTextLine line = layout.createLine();
    layout.endLayout();
    return {layout.glyphRuns(), line.isValid() ? line.ascent() : 0};
}

} // namespace

void drawShapedText(QPainter& painter, QPointF start, const QString& text, double size, bool bold, bool symbol) {
    ShapedTexts unshared; // Glyphs belong to the thread that shaped them.
    ShapedTexts& texts = QThread::currentThread() == QCoreApplication::instance()->thread() ? shapedTexts() : unshared;
    const std::pair key(text, fontKey(size, bold, symbol));
    if (!texts.contains(key))
        texts.insert(key, new ShapedText(shaped(text, sceneFont(size, bold, symbol))));
    const ShapedText& line = *texts.object(key);
    for (const QGlyphRun& run : line.runs)
        painter.drawGlyphRun(start - QPointF(0, line.ascent), run);
}

void drawColourGlyphs(QPainter& painter, QPointF start, const QString& text, double size, bool bold) {
    constexpr int firstSymbol = 0x2300;
    constexpr double sharpness = 4;
    if (std::ranges::all_of(text, [](QChar c) { return c.unicode() < firstSymbol && c != u'\u20E3'; }))
        return;
    const ShapedText line = shaped(text, sceneFont(size, bold));
    for (const QGlyphRun& run : line.runs) {
        if (std::ranges::all_of(std::array{"CBLC", "COLR", "sbix"},
                                [&](const char* table) { return run.rawFont().fontTable(table).isEmpty(); }))
            continue;
        const QRectF bounds = run.boundingRect().adjusted(-size / 4, -size / 4, size / 4, size / 4);
        QImage image((bounds.size() * sharpness).toSize(), QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        QPainter brush(&image);
        brush.setRenderHint(QPainter::SmoothPixmapTransform);
        brush.scale(sharpness, sharpness);
        brush.drawGlyphRun(-bounds.topLeft(), run);
        brush.end();
        painter.drawImage(bounds.translated(start - QPointF(0, line.ascent)), image);
    }
}

} // namespace stablab
