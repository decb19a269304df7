#include "app/figures/export/writers.h"
#include "app/figures/scene/typeset.h"

#include <QXmlStreamWriter>

namespace stablab {
namespace {

/// Qt's own SVG generator does not escape the title, and splits text wherever the font changes.
class SvgItems {
public:
    explicit SvgItems(QXmlStreamWriter& xml) : xml_(xml) {}

    void operator()(const Stroke& stroke) {
        element(
            "line",
            {{"x1", stroke.line.x1()}, {"y1", stroke.line.y1()}, {"x2", stroke.line.x2()}, {"y2", stroke.line.y2()}},
            stroke.pen, {});
    }

    void operator()(const Box& box) {
        element("rect",
                {{"x", box.rect.x()}, {"y", box.rect.y()}, {"width", box.rect.width()}, {"height", box.rect.height()}},
                box.pen, box.fill);
        if (box.radius > 0)
            xml_.writeAttribute("rx", plainNumber(box.radius));
    }

    void operator()(const Disc& disc) {
        element("circle", {{"cx", disc.centre.x()}, {"cy", disc.centre.y()}, {"r", disc.radius}}, disc.pen, disc.fill);
    }

    void operator()(const Polyline& path) {
        element(path.fill.isValid() ? "polygon" : "polyline", {}, path.pen, path.fill);
        QStringList points;
        for (const QPointF point : path.points)
            points << plainNumber(point.x()) + ',' + plainNumber(point.y());
        xml_.writeAttribute("points", points.join(' '));
    }

    void operator()(const Crowd& /*expanded before*/) {}

    void operator()(const Bitmap& bitmap) {
        const QRectF& rect = bitmap.rect;
        (*this)(Box{rect, Qt::white});
        element("image", {{"x", rect.x()}, {"y", rect.y()}, {"width", rect.width()}, {"height", rect.height()}}, {},
                {});
        xml_.writeAttribute("aria-label", printable(bitmap.picture->text));
        xml_.writeAttribute("href", "data:image/png;base64," + bitmap.picture->png.bytes().toBase64());
    }

    void operator()(const Text& label) {
        const TextStyle& style = label.style;
        xml_.writeStartElement("text");
        xml_.writeAttribute("x", plainNumber(label.anchor.x()));
        xml_.writeAttribute("y", plainNumber(label.baseline()));
        xml_.writeAttribute("font-size", QString::number(qRound(style.size)));
        paint("fill", style.color);
        if (style.align != Align::Left)
            xml_.writeAttribute("text-anchor", style.align == Align::Centre ? "middle" : "end");
        if (style.bold)
            xml_.writeAttribute("font-weight", "600");
        const double drop = subscriptDrop * style.size;
        bool lowered = false;
        // SVG does not infer a line's direction from its first letter, and its `direction` attribute would flip the
        // anchor. So right-to-left text is wrapped in Unicode embedding marks.
        const bool leftward = style.form == TextForm::Verbatim && label.text.isRightToLeft();
        for (const TextRun& run :
             runsOf(leftward ? QChar(0x202B) + label.text + QChar(0x202C) : label.text, style.form)) {
            if (!run.symbol && !run.subscript && !lowered) {
                xml_.writeCharacters(run.text);
                continue;
            }
            xml_.writeStartElement("tspan");
            if (run.subscript != lowered)
                xml_.writeAttribute("dy", plainNumber(run.subscript ? drop : -drop));
            if (run.symbol || run.subscript)
                xml_.writeAttribute("font-size", QString::number(qRound(run.sizeIn(style.size))));
            if (run.symbol) {
                xml_.writeAttribute("font-family", symbolFonts);
                xml_.writeAttribute("font-style", "italic");
                xml_.writeAttribute("font-weight", "400");
            }
            xml_.writeCharacters(run.text);
            xml_.writeEndElement();
            lowered = run.subscript;
        }
        xml_.writeEndElement();
    }

private:
    void paint(const QString& what, const QColor& color) {
        xml_.writeAttribute(what, color.name());
        if (color.alpha() < 255)
            xml_.writeAttribute(what + "-opacity", plainNumber(color.alphaF()));
    }

    void element(const char* name, std::initializer_list<std::pair<const char*, double>> lengths, const Pen& pen,
                 const QColor& fill) {
        xml_.writeEmptyElement(name);
        for (const auto& [key, length] : lengths)
            xml_.writeAttribute(key, plainNumber(length));
        if (fill.isValid())
            paint("fill", fill);
        if (!pen.draws())
            return;
        paint("stroke", pen.color);
        xml_.writeAttribute("stroke-width", plainNumber(pen.width));
        if (pen.dash != Dash::Solid)
            xml_.writeAttribute("stroke-dasharray", plainNumber(pen.dashLength()) + ' ' + plainNumber(pen.gapLength()));
    }

    QXmlStreamWriter& xml_;
};

} // namespace

QString svgElementOf(const SceneItem& item) {
    QString text;
    QXmlStreamWriter xml(&text);
    std::visit(SvgItems(xml), item);
    xml.writeCharacters({}); // Closes the element.
    return text;
}

QByteArray writeSvg(const Figure& figure, Pages pages) {
    const Scene& scene = pages.front();
    const QRectF& frame = scene.frame;
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.writeStartDocument();
    xml.writeStartElement("svg");
    xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
    const auto length = [&](double pixels) -> QString {
        return figure.sized == Figure::Sized::No ? plainNumber(pixels)
                                                 : plainNumber(pixels * figure.pointsPerPixel) + "pt";
    };
    xml.writeAttribute("width", length(frame.width()));
    xml.writeAttribute("height", length(frame.height()));
    xml.writeAttribute("viewBox", QStringList{plainNumber(frame.x()), plainNumber(frame.y()),
                                              plainNumber(frame.width()), plainNumber(frame.height())}
                                      .join(' '));
    xml.writeAttribute("font-family", wordFonts);
    xml.writeAttribute("fill", "none");
    xml.writeAttribute("stroke-linejoin", "round");
    xml.writeAttribute("xml:space", "preserve");
    if (!figure.title.isEmpty())
        xml.writeTextElement("title", printable(figure.title));
    SvgItems items(xml);
    items(Box{frame, scene.background});
    for (const SceneItem& item : withoutCrowds(scene)) {
        xml.writeCharacters("\n");
        std::visit(items, item);
    }
    xml.writeEndDocument();
    return bytes;
}

} // namespace stablab
