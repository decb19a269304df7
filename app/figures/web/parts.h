#pragma once

#include "app/figures/scene/scene.h"
#include "app/teaching/drawing_words.h"

#include <QHash>
#include <QJsonArray>
#include <QJsonObject>

namespace stablab {

/// A scene, and its index in a page.
struct StoredScene {
    Scene scene;
    int id = -1;
};

/// The tables of a web page, in which each text, picture and step is stored once and named by its index.
/// resources/web/types.d.ts describes them.
class WebParts {
public:
    int text(const QString& words);
    int list(const QStringList& texts);
    int table(const std::vector<QStringList>& rows);
    /// Stores a table whose first two rows are the caption and the heading.
    int words(const WordTable& words);
    /// Stores a scene's frame and items, without its background.
    int scene(const Scene& scene);
    /// Stores the transition between two scenes. Returns −1 if the change is not to be animated.
    int transition(const StoredScene& from, const StoredScene& to);
    int numbers(const QList<int>& values) { return lists_.add(values); }
    int step(const QJsonObject& step) { return steps_.add(step); }
    int question(const QJsonObject& question) { return questions_.add(question); }

    QJsonObject toJson() const;

private:
    struct Table {
        int add(const QJsonObject& object);
        int add(const QList<int>& numbers);

        QJsonArray values;
        QHash<QByteArray, int> places;
    };
    int element(const SceneItem& item);

    QJsonArray texts_;
    QHash<QString, int> textPlaces_;
    QHash<QByteArray, int> elements_;
    QHash<std::pair<int, int>, int> transitions_;
    Table lists_;
    Table steps_;
    Table questions_;
};

/// [x, y, width, height], to a tenth of a pixel.
QJsonArray boxJson(const QRectF& rect);

} // namespace stablab
