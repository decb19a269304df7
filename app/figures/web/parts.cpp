#include "app/figures/web/parts.h"

#include "app/figures/export/writers.h"

#include <QJsonDocument>

namespace stablab {
namespace {

/// Tells items apart, much more quickly than their SVG would.
class ItemKey {
public:
    void operator()(const Stroke& s) { add(s.line.p1(), s.line.p2(), s.pen); }
    void operator()(const Box& b) { add(b.rect.topLeft(), b.rect.bottomRight(), b.fill, b.pen, b.radius); }
    void operator()(const Disc& d) { add(d.centre, d.radius, d.fill, d.pen); }
    void operator()(const Crowd& /*expanded before*/) {}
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
        bytes += {static_cast<char>(t.style.align)};
        bytes += {static_cast<char>(t.style.form)};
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

int WebParts::Table::add(const QJsonObject& object) {
    int& place = places[QJsonDocument(object).toJson(QJsonDocument::Compact)];
    if (place == 0) {
        values.append(object);
        place = static_cast<int>(values.size());
    }
    return place - 1;
}

int WebParts::Table::add(const QList<int>& numbers) {
    int& place =
        places[QByteArray(reinterpret_cast<const char*>(numbers.data()), numbers.size() * qsizetype{sizeof(int)})];
    if (place == 0) {
        QJsonArray array;
        for (const int number : numbers)
            array.append(number);
        values.append(array);
        place = static_cast<int>(values.size());
    }
    return place - 1;
}

int WebParts::text(const QString& words) {
    const auto known = textPlaces_.constFind(words);
    if (known != textPlaces_.cend())
        return *known;
    texts_.append(words);
    return *textPlaces_.insert(words, static_cast<int>(texts_.size()) - 1);
}

int WebParts::list(const QStringList& texts) {
    QList<int> places;
    for (const QString& words : texts)
        places << text(words);
    return lists_.add(places);
}

int WebParts::table(const std::vector<QStringList>& rows) {
    QList<int> places;
    for (const QStringList& row : rows)
        places << list(row);
    return lists_.add(places);
}

int WebParts::element(const SceneItem& item) {
    ItemKey key{QByteArray(1, static_cast<char>(item.index()))};
    std::visit(key, item);
    const auto known = elements_.constFind(key.bytes);
    return known != elements_.cend() ? *known : *elements_.insert(key.bytes, text(svgElementOf(item)));
}

int WebParts::scene(const Scene& scene) {
    // Where a run ends depends only on its last element, so scenes that differ in a few items share the other runs.
    constexpr int meanRun = 12;
    const QRect frame = scene.frame.toAlignedRect();
    QList<int> runs{text(QString("%1 %2 %3 %4").arg(frame.x()).arg(frame.y()).arg(frame.width()).arg(frame.height()))};
    QList<int> run;
    for (const SceneItem& item : withoutCrowds(scene)) {
        run << element(item);
        if (run.back() % meanRun == 0)
            runs << lists_.add(std::exchange(run, {}));
    }
    return lists_.add(runs << lists_.add(run));
}

QJsonObject WebParts::toJson() const {
    return {{"texts", texts_}, {"lists", lists_.values}, {"steps", steps_.values}, {"questions", questions_.values}};
}

QJsonArray boxJson(const QRectF& rect) {
    QJsonArray box;
    for (const double length : {rect.x(), rect.y(), rect.width(), rect.height()})
        box.append(std::round(10 * length) / 10);
    return box;
}

} // namespace stablab
