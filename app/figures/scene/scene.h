#pragma once

#include "app/files/slide_picture.h"

#include <QColor>
#include <QLineF>
#include <QPolygonF>
#include <QRectF>
#include <QString>

#include <optional>
#include <string_view>
#include <variant>
#include <vector>

namespace stablab {

enum class Dash { Solid, Dashed, Dotted };

struct Pen {
    QColor color; ///< Invalid for no outline.
    double width = 1;
    Dash dash = Dash::Solid;

    bool draws() const { return color.isValid(); }
    /// The length of a dash and of the gap after it.
    double dashLength() const { return dash == Dash::Dotted ? std::max(width, 2.0) : 2.5 * width + 4; }
    double gapLength() const { return dash == Dash::Dotted ? 2 * width + 2 : width + 3; }
};

struct Stroke {
    QLineF line;
    Pen pen;
};

struct Box {
    QRectF rect;
    QColor fill;
    Pen pen;
    double radius = 0;
};

struct Disc {
    QPointF centre;
    double radius = 0;
    QColor fill;
    Pen pen;
};

/// Closed if it has a fill.
struct Polyline {
    QPolygonF points;
    Pen pen;
    QColor fill;
};

/// Hairline outlines of very many boxes, which a screen can draw much faster together.
struct Crowd {
    std::vector<QRectF> rects;
    QColor color;

    /// One of them as an ordinary item. It is widened a little, as some formats do not draw a box with no area.
    Box outline(const QRectF& rect) const { return {rect.adjusted(-0.1, -0.1, 0.1, 0.1), {}, {color, 0.6}}; }
};

enum class Align { Left, Centre, Right };

enum class TextForm {
    Prose,    ///< The program's own words, whose variables are set as mathematics.
    Verbatim, ///< A user's text: nothing in it is markup, in any format.
    Stacked,  ///< Like Prose, but a lone fraction such as "3/8" is set over a bar.
};

struct TextStyle {
    double size = 14;
    QColor color;
    Align align = Align::Left;
    bool bold = false;
    TextForm form = TextForm::Prose;
};

/// One line of text. The anchor is at its vertical centre.
struct Text {
    QPointF anchor;
    QString text;
    TextStyle style;

    double baseline() const { return anchor.y() + 0.36 * style.size; }
};

/// An image, on white.
struct Bitmap {
    QRectF rect;
    /// A pointer, so that it does not enlarge the SceneItem variant. The picture's text is not drawn, but searchable
    /// formats keep it.
    std::shared_ptr<const SlidePicture> picture;
};

using SceneItem = std::variant<Stroke, Box, Disc, Polyline, Crowd, Text, Bitmap>;

/// Identifies an object across scenes, such as {"bar", 3, 0}. A transition animates between items with the same key.
struct Key {
    std::string_view part;
    int index = 0;
    int group = 0;
};

/// The scene's items in [first, end), which together draw the object with that key.
struct KeyedItems {
    Key key;
    std::size_t first = 0;
    std::size_t end = 0;
    /// The point from which the object grows if the other scene of a transition lacks it. If unset, the object fades
    /// in.
    std::optional<QPointF> root;
};

/// A display list, back to front, in pixels with y pointing down. The screen and every export format draw a Scene.
struct Scene {
    QRectF frame;
    QColor background;
    std::vector<SceneItem> items;
    /// Whether some user text fitted only in a font too small for an audience.
    bool crowded = false;
    /// Paragraphs and tables that do not fit shrink down to this.
    double smallestType = 8;
    std::vector<KeyedItems> keys;

    /// Gives a key to all that `draw` adds.
    template <class Draw>
    void keyed(const Key& key, const Draw& draw, std::optional<QPointF> root = std::nullopt) {
        const std::size_t first = items.size();
        draw();
        keys.push_back({key, first, items.size(), root});
    }

    void line(QPointF from, QPointF to, const Pen& pen) { items.emplace_back(Stroke{{from, to}, pen}); }
    void box(const QRectF& rect, const QColor& fill, const Pen& pen = {}, double radius = 0) {
        items.emplace_back(Box{rect.normalized(), fill, pen, radius});
    }
    void disc(QPointF centre, double radius, const QColor& fill, const Pen& pen = {}) {
        items.emplace_back(Disc{centre, radius, fill, pen});
    }
    void polyline(QPolygonF points, const Pen& pen, const QColor& fill = {}) {
        items.emplace_back(Polyline{std::move(points), pen, fill});
    }
    void diamond(QPointF centre, double radius, const QColor& fill, const Pen& pen = {});
    void cross(QPointF centre, double radius, const Pen& pen);
    /// Line breaks and other control characters become spaces.
    void text(QPointF anchor, QString words, const TextStyle& style);
    /// Adds a picture, scaled to fit `area` and centred in it.
    void picture(const QRectF& area, const SlidePicture& from);
    /// Adds text on a rounded rectangle.
    void badge(const Text& label, const QColor& fill, const Pen& pen = {});

    /// The bounding box of all the items.
    QRectF inkBounds() const;
};

/// The background rectangle that `Scene::badge` draws.
QRectF badgeRect(const Text& label);
QRectF grownBy(const QRectF& rect, double by);

QColor faded(QColor color, double opacity);
/// A share `t` of the way from `a` to `b`.
QColor mixed(const QColor& a, const QColor& b, double t);

/// Builds one visitor for std::visit out of several lambdas.
template <class... Cases>
struct Overloaded : Cases... {
    using Cases::operator()...;
};
template <class... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

} // namespace stablab
