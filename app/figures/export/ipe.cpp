#include "app/figures/export/tex_text.h"
#include "app/figures/export/writers.h"
#include "app/figures/scene/typeset.h"
#include "app/files/file_error.h"
#include "app/files/ipe/ipe_geometry.h"

#include <cmath>

namespace stablab {
namespace {

/// Ipe takes opacities by name only.
constexpr int opacityStep = 5;

/// Writes a scene's items in Ipe's coordinates, where y points up and a drawing's unit is 64 pt.
class IpeItems {
public:
    explicit IpeItems(const Figure& figure)
        : viewport_(figure.viewport), zoom_(viewport_ ? ipePointsPerUnit / viewport_->scale(Axis::X)
                                            : figure.sized != Figure::Sized::No ? figure.pointsPerPixel
                                                                                : 1) {}

    /// Names the layer of the objects that follow.
    void setLayer(const QString& layer) { layer_ = " layer=\"" + layer + '"'; }

    QPointF toIpe(QPointF pixel) const {
        return viewport_ ? viewport_->toPlane(pixel) * ipePointsPerUnit : zoom_ * QPointF(pixel.x(), -pixel.y());
    }
    QString number(double value) const {
        return plainNumber(value, std::clamp(3 - static_cast<int>(std::log10(zoom_)), 3, 30));
    }
    QString pair(QPointF p) const { return number(p.x()) + ' ' + number(p.y()); }

    QString operator()(const Stroke& stroke) const {
        return path(stroke.pen, {}, course({stroke.line.p1(), stroke.line.p2()}, false));
    }

    QString operator()(const Box& box) const {
        return path(
            box.pen, box.fill,
            course({box.rect.topLeft(), box.rect.topRight(), box.rect.bottomRight(), box.rect.bottomLeft()}, true));
    }

    QString operator()(const Disc& disc) const {
        const QString radius = number(disc.radius * zoom_);
        return path(disc.pen, disc.fill, radius + " 0 0 " + radius + ' ' + pair(toIpe(disc.centre)) + " e\n");
    }

    QString operator()(const Polyline& line) const {
        return path(line.pen, line.fill, course(line.points, line.fill.isValid()));
    }
    QString operator()(const Crowd& /*expanded before*/) const { return {}; }
    QString operator()(const Bitmap& /*refused before*/) const { return {}; }

    QString operator()(const Text& label) const {
        const TextStyle& style = label.style;
        const QString scale = number(style.size * zoom_ / 10);
        const char* align = style.align == Align::Left ? "left" : style.align == Align::Centre ? "center" : "right";
        return QString(
                   R"(<text%1 matrix="%2 0 0 %2 %3" pos="0 0" stroke="%4" type="label" halign="%5" valign="baseline">)")
                   .arg(layer_, scale, pair(toIpe({label.anchor.x(), label.baseline()})), rgb(style.color), align) +
               texText(label).toHtmlEscaped() + "</text>\n";
    }

    /// Writes a shape from its exact coordinates, not from pixels.
    QString shape(const DrawnShape& shape) const {
        const auto at = [](const Rational& x, const Rational& y) {
            return plainNumber(x.toDouble() * ipePointsPerUnit, 9) + ' ' +
                   plainNumber(y.toDouble() * ipePointsPerUnit, 9);
        };
        const Shape& box = shape.box;
        const QString common = layer_ + " custom=\"" + ipeAnnotation(shape) + R"(" stroke="0.3")";
        if (box.x.isPoint() && box.y.isPoint())
            return "<use" + common + R"ipe( name="mark/disk(sx)" pos=")ipe" + at(box.x.low, box.y.low) + "\" size=\"" +
                   number(3 * zoom_) + "\"/>\n";
        QString text = "<path" + common + " pen=\"" + number(0.5 * zoom_) + "\">\n" + at(box.x.low, box.y.low) + " m\n";
        if (box.x.isPoint() || box.y.isPoint())
            return text + at(box.x.high, box.y.high) + " l\n</path>\n";
        return text + at(box.x.high, box.y.low) + " l\n" + at(box.x.high, box.y.high) + " l\n" +
               at(box.x.low, box.y.high) + " l\nh\n</path>\n";
    }

private:
    static QString rgb(const QColor& color) {
        return plainNumber(color.redF(), 3) + ' ' + plainNumber(color.greenF(), 3) + ' ' +
               plainNumber(color.blueF(), 3);
    }

    QString course(const QPolygonF& points, bool closed) const {
        QString text;
        for (const QPointF point : points)
            text += pair(toIpe(point)) + (text.isEmpty() ? " m\n" : " l\n");
        return closed ? text + "h\n" : text;
    }

    /// The fill and the outline are two objects, since each may have its own opacity.
    QString path(const Pen& pen, const QColor& fill, const QString& data) const {
        const auto object = [&](const QString& what, const QColor& color, const QString& more) {
            const int percent = std::max(1, qRound(color.alphaF() * 100 / opacityStep)) * opacityStep;
            const QString opacity = percent < 100 ? " opacity=\"stab" + QString::number(percent) + '"' : "";
            return "<path" + layer_ + ' ' + what + "=\"" + rgb(color) + '"' + more + opacity + ">\n" + data +
                   "</path>\n";
        };
        QString stroke = " pen=\"" + number(pen.width * zoom_) + '"';
        if (pen.dash != Dash::Solid)
            stroke += " dash=\"[" + number(pen.dashLength() * zoom_) + ' ' + number(pen.gapLength() * zoom_) + "] 0\"";
        return (fill.isValid() ? object("fill", fill, "") : "") +
               (pen.draws() ? object("stroke", pen.color, stroke) : "");
    }

    std::optional<Viewport> viewport_;
    double zoom_;
    QString layer_;
};

QString ipeStyle(const IpeItems& items, const QRectF& frame) {
    const QRectF paper(items.toIpe(frame.bottomLeft()), items.toIpe(frame.topRight()));
    const QString size = items.pair({paper.width(), paper.height()});
    QString style = "<ipestyle name=\"stablab\">\n";
    style += QString("<layout paper=\"%1\" origin=\"%2\" frame=\"%1\" crop=\"no\"/>\n")
                 .arg(size, items.pair(-paper.topLeft()));
    style += "<symbol name=\"mark/disk(sx)\" transformations=\"translations\"><path fill=\"sym-stroke\">0.6 0 0 0.6 0 "
             "0 e</path></symbol>\n";
    for (int percent = opacityStep; percent < 100; percent += opacityStep)
        style += QString("<opacity name=\"stab%1\" value=\"%2\"/>\n").arg(percent).arg(plainNumber(percent / 100.0));
    return style + "</ipestyle>\n";
}

} // namespace

QString ipeWarning(const Figure& figure, const QByteArray& /*bytes*/) {
    constexpr double longestTexLength = 16'322; // 16,383 of TeX's points, in Ipe's.
    const IpeItems items(figure);
    const QRectF& frame = figure.pages.front().frame;
    const QPointF size = items.toIpe(frame.topRight()) - items.toIpe(frame.bottomLeft());
    if (std::max(size.x(), size.y()) <= longestTexLength)
        return {};
    return QString("At 64 pt to the unit the page is %1 pt long, and TeX cannot include one of more than 16,383 pt. "
                   "For a paper, export it as PDF.")
        .arg(grouped(qRound64(std::max(size.x(), size.y()))));
}

QByteArray writeIpe(const Figure& figure, Pages pages) {
    if (figure.viewport && !QRectF(-1e6, -1e6, 2e6, 2e6).contains(figure.viewport->region()))
        throw FileError("at 64 pt to the unit, Ipe cannot hold a picture that reaches beyond ±1,000,000 units");
    IpeItems items(figure);
    const auto layerOf = [&](std::size_t page) {
        return pages.size() == 1 ? QString("figure") : "step" + QString::number(page + 1);
    };
    const QString shared = figure.drawing != nullptr ? "shapes " : "";
    QString text =
        "<?xml version=\"1.0\"?>\n<!DOCTYPE ipe SYSTEM \"ipe.dtd\">\n<ipe version=\"70218\" creator=\"StabLab\">\n";
    text += "<info title=\"" + printable(figure.title).toHtmlEscaped() + "\"/>\n" +
            ipeStyle(items, pages.front().frame) + "<page>\n";
    // The picture's layers are locked, so that a click in Ipe picks the shape and not the picture of it.
    if (figure.drawing != nullptr)
        text += "<layer name=\"shapes\"/>\n";
    for (std::size_t page = 0; page < pages.size(); ++page)
        text += "<layer name=\"" + layerOf(page) + (figure.drawing != nullptr ? "\" edit=\"no\"/>\n" : "\"/>\n");
    for (std::size_t page = 0; page < pages.size(); ++page)
        text += QString("<view layers=\"%1%2\" active=\"%3\"/>\n")
                    .arg(shared, layerOf(page), figure.drawing != nullptr ? "shapes" : layerOf(page));
    if (figure.drawing != nullptr) {
        items.setLayer("shapes");
        for (const DrawnShape& shape : figure.drawing->shapes)
            text += items.shape(shape);
    }
    for (std::size_t page = 0; page < pages.size(); ++page) {
        items.setLayer(layerOf(page));
        if (page > 0 && !figure.goOnAfterPage())
            return {};
        for (const SceneItem& item : itemsForTex(pages[page]))
            text += std::visit(items, item);
    }
    return (text + "</page>\n</ipe>\n").toUtf8();
}

} // namespace stablab
