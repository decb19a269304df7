#include "app/figures/scene/scene.h"

#include "app/figures/scene/typeset.h"

namespace stablab {

void Scene::diamond(QPointF centre, double radius, const QColor& fill, const Pen& pen) {
    const QPointF right(radius, 0);
    const QPointF down(0, radius);
    polyline({centre + right, centre + down, centre - right, centre - down}, pen, fill);
}

void Scene::cross(QPointF centre, double radius, const Pen& pen) {
    for (const QPointF arm : {QPointF(radius, radius), QPointF(radius, -radius)})
        line(centre - arm, centre + arm, pen);
}

void Scene::text(QPointF anchor, QString words, const TextStyle& style) {
    if (words.isEmpty())
        return;
    const Text label{anchor, printable(std::move(words)), style};
    const qsizetype slash = stackedSlash(label);
    if (slash < 0) {
        items.emplace_back(label);
        return;
    }
    const QRectF rect = textRect(label);
    const TextStyle part{style.size, style.color, Align::Centre, style.bold};
    const QPointF middle(rect.center().x(), anchor.y());
    const QPointF rise(0, 0.56 * style.size);
    items.emplace_back(Text{middle - rise, label.text.left(slash), part});
    items.emplace_back(Text{middle + rise, label.text.mid(slash + 1), part});
    line({rect.left(), anchor.y()}, {rect.right(), anchor.y()}, {style.color, style.size / 14});
}

void Scene::picture(const QRectF& area, const SlidePicture& from) {
    QRectF rect({}, QSizeF(from.png.size()).scaled(area.size(), Qt::KeepAspectRatio));
    rect.moveCenter(area.center());
    items.emplace_back(Bitmap{rect, std::make_shared<const SlidePicture>(from)});
}

void Scene::badge(const Text& label, const QColor& fill, const Pen& pen) {
    box(badgeRect(label), fill, pen, 0.3 * label.style.size);
    text(label.anchor, label.text, label.style);
}

QRectF Scene::inkBounds() const {
    const auto half = [](const Pen& pen) { return pen.draws() ? pen.width / 2 : 0.01; };
    QRectF bounds;
    for (const SceneItem& item : items)
        std::visit(Overloaded{
                       [&](const Stroke& s) { bounds |= grownBy(QRectF(s.line.p1(), s.line.p2()), half(s.pen)); },
                       [&](const Box& b) { bounds |= grownBy(b.rect, half(b.pen)); },
                       [&](const Disc& d) { bounds |= grownBy(QRectF(d.centre, d.centre), d.radius + half(d.pen)); },
                       [&](const Polyline& p) { bounds |= grownBy(p.points.boundingRect(), half(p.pen)); },
                       [&](const Crowd& crowd) {
                           for (const QRectF& rect : crowd.rects)
                               bounds |= grownBy(rect, 0.5);
                       },
                       [&](const Text& t) { bounds |= textRect(t); },
                       [&](const Bitmap& b) { bounds |= b.rect; },
                   },
                   item);
    return bounds;
}

QRectF grownBy(const QRectF& rect, double by) {
    return rect.normalized().adjusted(-by, -by, by, by);
}

QRectF badgeRect(const Text& label) {
    const double size = label.style.size;
    return textRect(label).adjusted(-0.3 * size, -0.08 * size, 0.3 * size,
                                    (label.text.contains(u'τ') ? 0.22 : 0.08) * size);
}

QColor faded(QColor color, double opacity) {
    color.setAlphaF(static_cast<float>(color.alphaF() * std::clamp(opacity, 0.0, 1.0)));
    return color;
}

QColor mixed(const QColor& a, const QColor& b, double t) {
    const auto part = [share = std::clamp(t, 0.0, 1.0)](int from, int to) {
        return qRound(from + (to - from) * share);
    };
    return {part(a.red(), b.red()), part(a.green(), b.green()), part(a.blue(), b.blue())};
}

} // namespace stablab
