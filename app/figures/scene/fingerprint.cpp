#include "app/figures/scene/fingerprint.h"

namespace stablab {
namespace {

class Fingerprint {
public:
    void operator()(const Stroke& s) { add(s.line.p1(), s.line.p2(), s.pen); }
    void operator()(const Box& b) { add(b.rect.topLeft(), b.rect.bottomRight(), b.fill, b.pen, b.radius); }
    void operator()(const Disc& d) { add(d.centre, d.radius, d.fill, d.pen); }
    void operator()(const Crowd& crowd) {
        add(crowd.color);
        for (const QRectF& rect : crowd.rects)
            add(rect.topLeft(), rect.bottomRight());
    }
    void operator()(const Bitmap& b) {
        add(b.rect.topLeft(), b.rect.bottomRight());
        bytes += b.picture->png.digest();
    }
    void operator()(const Polyline& p) {
        add(p.pen, p.fill);
        for (const QPointF point : p.points)
            add(point);
    }
    void operator()(const Text& t) {
        add(t.anchor, t.style.size, t.style.color);
        bytes.append(static_cast<char>(t.style.align));
        bytes.append(static_cast<char>(t.style.form));
        bytes += (t.style.bold ? 'b' : 'n') + t.text.toUtf8();
    }

    QByteArray bytes;

private:
    template <class... Values>
    void add(const Values&... values) {
        (append(values), ...);
    }
    void append(double number) { bytes.append(reinterpret_cast<const char*>(&number), sizeof number); }
    void append(QPointF point) { add(point.x(), point.y()); }
    void append(const QColor& color) { append(color.isValid() ? color.rgba() : -1.0); }
    void append(const Pen& pen) { add(pen.color, pen.width, static_cast<double>(pen.dash)); }
};

} // namespace

QByteArray fingerprintOf(const SceneItem& item) {
    Fingerprint print{QByteArray(1, static_cast<char>(item.index()))};
    std::visit(print, item);
    return print.bytes;
}

} // namespace stablab
