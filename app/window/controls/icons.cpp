#include "app/window/controls/icons.h"

#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPainterPath>
#include <QPalette>

#include <map>

namespace stablab {
namespace {

/// The strokes of an icon lie in a square of this side, with y downwards.
constexpr double iconSide = 24;

struct IconStroke {
    QPainterPath path;
    double width = 2;
    bool filled = false;
};

using IconStrokes = std::vector<IconStroke>;

IconStroke through(const QList<QPointF>& points, double width = 2) {
    QPainterPath path;
    path.addPolygon(points);
    return {path, width};
}

IconStroke solid(const QList<QPointF>& corners, double width) {
    return {through(corners + QList{corners.front()}).path, width, true};
}

IconStroke frame(double x, double y, double width, double height) {
    QPainterPath path;
    path.addRect(x, y, width, height);
    return {path};
}

IconStroke spot(double x, double y) {
    QPainterPath path;
    path.addEllipse(QPointF(x, y), 2, 2);
    return {path, 2, true};
}

IconStrokes leftToRight(IconStrokes strokes) {
    for (IconStroke& stroke : strokes)
        stroke.path = QTransform(-1, 0, 0, 1, iconSide, 0).map(stroke.path);
    return strokes;
}

std::map<ActionId, IconStrokes> allIcons() {
    const auto chevron = [](double x) { return through({{x, 5}, {x + 7, 12}, {x, 19}}); };
    IconStroke capsule;
    capsule.path.addRoundedRect(1.5, 8, 21, 8, 4, 4);
    IconStroke hook = through({{4, 9}, {14, 9}});
    hook.path.arcTo(8.5, 9, 11, 11, 90, -180);
    hook.path.lineTo(10, 20);
    const IconStrokes undo{through({{9, 4}, {4, 9}, {9, 14}}), hook};
    using enum ActionId;
    return {
        {Select, {solid({{6, 3}, {6, 19}, {10.5, 15}, {13.5, 21.5}, {16, 20.3}, {13, 14}, {19, 14}}, 1)}},
        {Segment, {capsule}},
        {Overlay,
         {through({{12, 3}, {22, 8.5}, {12, 14}, {2, 8.5}, {12, 3}}), through({{2, 14.5}, {12, 20}, {22, 14.5}})}},

        {Square, {frame(5, 5, 14, 14)}},
        {Rectangle, {frame(2, 7, 20, 11)}},
        {Line, {through({{9, 2}, {9, 22}}), through({{2, 15}, {22, 15}})}},
        {Try, {through({{4, 20}, {5, 15}, {16, 4}, {20, 8}, {9, 19}, {4, 20}}), through({{13.5, 6.5}, {17.5, 10.5}})}},
        {Undo, undo},
        {Redo, leftToRight(undo)},
        {Snap,
         {through({{8, 3}, {8, 21}}, 1.2), through({{16, 3}, {16, 21}}, 1.2), through({{3, 8}, {21, 8}}, 1.2),
          through({{3, 16}, {21, 16}}, 1.2), spot(16, 8)}},
        {Fit,
         {through({{3, 8}, {3, 3}, {8, 3}}), through({{16, 3}, {21, 3}, {21, 8}}),
          through({{21, 16}, {21, 21}, {16, 21}}), through({{8, 21}, {3, 21}, {3, 16}})}},
        {Tables,
         {frame(3, 4, 18, 16), through({{3, 9.5}, {21, 9.5}}, 1.4), through({{3, 15}, {21, 15}}, 1.4),
          through({{10, 4}, {10, 20}}, 1.4)}},
        {Gallery, {frame(3, 3, 7, 7), frame(14, 3, 7, 7), frame(3, 14, 7, 7), frame(14, 14, 7, 7)}},
        {Present, {frame(3, 4, 18, 12), through({{8, 21}, {16, 21}})}},

        {Previous, leftToRight({chevron(9)})},
        {Play, {solid({{7, 5}, {7, 19}, {19, 12}}, 2)}},
        {Next, {chevron(9)}},

    };
}

class ThemedIconEngine final : public QIconEngine {
public:
    explicit ThemedIconEngine(IconStrokes strokes) : strokes_(std::move(strokes)) {}
    QIconEngine* clone() const override { return new ThemedIconEngine(strokes_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QColor color = QGuiApplication::palette().color(
            mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, QPalette::WindowText);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(rect.topLeft());
        painter->scale(rect.width() / iconSide, rect.height() / iconSide);
        for (const IconStroke& stroke : strokes_) {
            painter->setPen(QPen(color, stroke.width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
            painter->setBrush(stroke.filled ? QBrush(color) : QBrush());
            painter->drawPath(stroke.path);
        }
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap result(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        paint(&painter, result.rect(), mode, state);
        return result;
    }

private:
    IconStrokes strokes_;
};

} // namespace

QIcon iconOf(ActionId id) {
    static const std::map<ActionId, IconStrokes> icons = allIcons();
    return icons.contains(id) ? QIcon(new ThemedIconEngine(icons.at(id))) : QIcon();
}

QIcon chevronDownIcon() {
    return QIcon(new ThemedIconEngine({through({{7, 10}, {12, 15}, {17, 10}})}));
}

QIcon ellipsisIcon() {
    const auto dot = [](double x) { return through({{x, 12}, {x + 0.1, 12}}, 3.4); };
    return QIcon(new ThemedIconEngine({dot(5), dot(12), dot(19)}));
}

QIcon pauseIcon() {
    return QIcon(new ThemedIconEngine({through({{8, 5}, {8, 19}}, 3.5), through({{16, 5}, {16, 19}}, 3.5)}));
}

} // namespace stablab
