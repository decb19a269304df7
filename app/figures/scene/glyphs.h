#pragma once

#include <QPointF>
#include <QString>

class QPainter;

namespace stablab {

/// Draws one line in the scene's font and the painter's pen, from a point on its baseline. The same labels come in
/// frame after frame, so their shaping is remembered. For images, on the application's thread.
void drawShapedText(QPainter& painter, QPointF start, const QString& text, double size, bool bold, bool symbol = false);
/// A PDF holds only outlines, so it leaves emoji from a colour font blank. This lays pictures of them over those
/// places.
void drawColourGlyphs(QPainter& painter, QPointF start, const QString& text, double size, bool bold);

} // namespace stablab
