#include "app/figures/export/tex_text.h"
#include "app/figures/export/writers.h"

namespace stablab {
namespace {

class TikzItems {
public:
    QString operator()(const Stroke& stroke) {
        return path(stroke.pen, {}, point(stroke.line.p1()) + " -- " + point(stroke.line.p2()));
    }

    QString operator()(const Box& box) {
        return path(box.pen, box.fill, point(box.rect.topLeft()) + " rectangle " + point(box.rect.bottomRight()),
                    box.radius);
    }

    QString operator()(const Disc& disc) {
        return path(disc.pen, disc.fill, point(disc.centre) + " circle (" + length(disc.radius) + ')');
    }

    QString operator()(const Polyline& line) {
        QStringList points;
        for (const QPointF corner : line.points)
            points << point(corner);
        return path(line.pen, line.fill, points.join(" -- ") + (line.fill.isValid() ? " -- cycle" : ""));
    }

    QString operator()(const Crowd& /*expanded before*/) { return {}; }
    QString operator()(const Bitmap& /*refused before*/) { return {}; }

    QString operator()(const Text& label) {
        const TextStyle& style = label.style;
        const char* anchor = style.align == Align::Left     ? "base west"
                             : style.align == Align::Centre ? "base"
                                                            : "base east";
        return QString("\\node[anchor=%1, text=%2, scale=%3] at %4 {")
                   .arg(anchor, colorName(style.color), plainNumber(style.size / 10),
                        point({label.anchor.x(), label.baseline()})) +
               texText(label) + "};\n";
    }

    /// The definitions of the colours that were used.
    QString colors() const {
        QString text;
        for (const QString& hex : colors_)
            text += QString("\\definecolor{stab%1}{HTML}{%1}\n").arg(hex);
        return text;
    }

private:
    static QString point(QPointF p) { return '(' + plainNumber(p.x()) + ',' + plainNumber(p.y()) + ')'; }
    static QString length(double pixels) { return plainNumber(pixels) + "bp"; }

    QString colorName(const QColor& color) {
        const QString hex = color.name().mid(1).toUpper();
        if (!colors_.contains(hex))
            colors_ << hex;
        return "stab" + hex;
    }

    QString path(const Pen& pen, const QColor& fill, const QString& course, double radius = 0) {
        QStringList options;
        const auto paint = [&](const QString& what, const QColor& color) {
            options << what + '=' + colorName(color);
            if (color.alpha() < 255)
                options << what + " opacity=" + plainNumber(color.alphaF());
        };
        if (fill.isValid())
            paint("fill", fill);
        if (pen.draws()) {
            paint("draw", pen.color);
            options << "line width=" + length(pen.width);
        }
        if (pen.dash != Dash::Solid)
            options << "dash pattern=on " + length(pen.dashLength()) + " off " + length(pen.gapLength());
        if (radius > 0)
            options << "rounded corners=" + length(radius);
        return "\\path[" + options.join(", ") + "] " + course + ";\n";
    }

    QStringList colors_;
};

} // namespace

QString tikzWarning(const Figure& /*figure*/, const QByteArray& bytes) {
    // pdflatex holds a whole picture in its 5,000,000 words of memory. This much source takes about 4,000,000.
    constexpr qsizetype mostBytes = 1'200'000;
    return bytes.size() > mostBytes
               ? "This picture may exceed the memory of pdflatex. Export it as PDF, and use \\includegraphics."
               : "";
}

QByteArray writeTikz(const Figure& /*figure*/, Pages pages) {
    const Scene& scene = pages.front();
    TikzItems items;
    QString body = items(Box{scene.frame, scene.background}).replace("\\path[", "\\path[use as bounding box, ");
    for (const SceneItem& item : itemsForTex(scene))
        body += std::visit(items, item);
    const QString preamble = QString(R"(% Made by StabLab. To use it in a paper, copy the colours and the tikzpicture,
% and put the picture into \resizebox{\linewidth}{!}{...}.
\documentclass{article}
\usepackage[paperwidth=%1bp, paperheight=%2bp, margin=0pt]{geometry}
\usepackage{tikz}
\pagestyle{empty}
\setlength{\parindent}{0pt}
\setlength{\topskip}{0pt}
)")
                                 .arg(plainNumber(scene.frame.width() + 0.1), plainNumber(scene.frame.height() + 0.1));
    return (preamble + items.colors() +
            "\\begin{document}\n\\begin{tikzpicture}[x=1bp, y=-1bp, inner sep=0pt, outer sep=0pt, line join=round]\n" +
            body + "\\end{tikzpicture}\n\\end{document}\n")
        .toUtf8();
}

} // namespace stablab
