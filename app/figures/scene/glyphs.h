#pragma once

#include <QPointF>
#include <QString>

class QPainter;

namespace stablab {

/// Draws one line of text in the scene's font with the painter's pen, from a point on its baseline. It is meant for
/// raster images. On the UI thread the shaped glyphs are cached, since the same labels recur in every frame.
void drawShapedText(QPainter& painter, QPointF start, const QString& text, double size, bool bold, bool symbol = false);
/// Qt's PDF writer embeds only glyph outlines, so emoji from a colour font come out blank. This draws them as images.
void drawColourGlyphs(QPainter& painter, QPointF start, const QString& text, double size, bool bold);

} // namespace stablab
