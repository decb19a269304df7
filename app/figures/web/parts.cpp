#include "app/figures/web/parts.h"

#include "app/figures/export/writers.h"
#include "app/figures/scene/fingerprint.h"
#include "app/figures/scene/transition.h"

#include <QJsonDocument>

namespace stablab {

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

int WebParts::words(const WordTable& words) {
    std::vector<QStringList> rows = words.rows();
    rows.insert(rows.begin(), {{words.caption}, words.heading});
    return table(rows);
}

int WebParts::element(const SceneItem& item) {
    const QByteArray print = fingerprintOf(item);
    const auto known = elements_.constFind(print);
    return known != elements_.cend() ? *known : *elements_.insert(print, text(svgElementOf(item)));
}

int WebParts::scene(const Scene& scene) {
    // Content-defined chunking: where a run ends depends only on its last element, so scenes that differ in a few items
    // share their other runs.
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

int WebParts::transition(const StoredScene& from, const StoredScene& to) {
    constexpr std::size_t mostItems = 600; // Transitions of larger scenes would make the HTML file too large.
    if (from.id < 0 || !canMove(from.scene) || !canMove(to.scene) ||
        std::max(from.scene.items.size(), to.scene.items.size()) > mostItems)
        return -1;
    if (const auto known = transitions_.constFind({from.id, to.id}); known != transitions_.cend())
        return *known;
    const Transition transition(from.scene, to.scene);
    QList<int> triples;
    for (const auto [kind, index] : transition.parts()) {
        const qsizetype last = triples.size() - 3;
        const int code = static_cast<int>(kind);
        const int item = static_cast<int>(index);
        if (kind == Transition::Part::Kind::Moves)
            triples << code << element(transition.moves()[index].first) << element(transition.moves()[index].second);
        else if (last >= 0 && triples[last] == code && triples[last + 1] + triples[last + 2] == item)
            ++triples.back();
        else
            triples << code << item << 1;
    }
    return transitions_[{from.id, to.id}] = lists_.add(triples);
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
