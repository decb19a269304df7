#include "tests/support/scene_text.h"

#include <QStringList>

namespace stablab {

namespace {

QString spell(QPointF point) {
    return QString("%1,%2").arg(qRound(point.x())).arg(qRound(point.y()));
}

QString spell(const QColor& color) {
    return !color.isValid() ? "none" : color.name(color.alpha() < 255 ? QColor::HexArgb : QColor::HexRgb);
}

QString spell(const Pen& pen) {
    const std::array dashes{"", " dashed", " dotted"};
    return pen.draws() ? QString(" pen %1 %2%3")
                             .arg(spell(pen.color))
                             .arg(pen.width, 0, 'g', 2)
                             .arg(dashes[static_cast<int>(pen.dash)])
                       : QString();
}

} // namespace

QString sceneAsText(const Scene& scene) {
    QStringList lines;
    for (const SceneItem& item : scene.items)
        lines << std::visit(
            Overloaded{[](const Stroke& s) -> QString {
                           return "line " + spell(s.line.p1()) + ' ' + spell(s.line.p2()) + spell(s.pen);
                       },
                       [](const Box& b) -> QString {
                           return (b.radius > 0 ? "rounded " : "box ") + spell(b.rect.topLeft()) + ' ' +
                                  spell(b.rect.bottomRight()) + " fill " + spell(b.fill) + spell(b.pen);
                       },
                       [](const Disc& d) -> QString {
                           return QString("disc %1 radius %2 fill %3")
                                      .arg(spell(d.centre))
                                      .arg(qRound(d.radius))
                                      .arg(spell(d.fill)) +
                                  spell(d.pen);
                       },
                       [](const Polyline& p) -> QString {
                           const QRectF bounds = p.points.boundingRect();
                           return QString("path of %1 points within %2 %3 fill %4")
                                      .arg(p.points.size())
                                      .arg(spell(bounds.topLeft()), spell(bounds.bottomRight()), spell(p.fill)) +
                                  spell(p.pen);
                       },
                       [](const Crowd& c) -> QString {
                           return QString("crowd of %1 %2").arg(c.rects.size()).arg(spell(c.color));
                       },
                       [](const Text& t) -> QString {
                           return QString("text %1 size %2%3 %4 \"%5\"")
                               .arg(spell(t.anchor))
                               .arg(qRound(t.style.size))
                               .arg(t.style.bold ? " bold" : "", spell(t.style.color), t.text);
                       },
                       [](const Bitmap& b) -> QString {
                           return "image " + spell(b.rect.topLeft()) + ' ' + spell(b.rect.bottomRight());
                       }},
            item);
    return lines.join('\n') + '\n';
}

} // namespace stablab
