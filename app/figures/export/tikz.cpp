#include "app/figures/export/tex_colors.h"
#include "app/figures/export/tex_text.h"
#include "app/figures/export/writers.h"

namespace stablab {
namespace {

enum class TikzFont { Scaled, Document };

class TikzItems {
public:
    TikzItems(const Figure& figure, TikzFont font)
        : unit_(figure.sized == Figure::Sized::No ? 1 : figure.pointsPerPixel), font_(font) {}

    QString allOf(const Scene& scene) {
        QString source;
        for (const SceneItem& item : itemsForTex(scene))
            source += std::visit(*this, item);
        return source;
    }

    QString opening() const {
        return QString("\\begin{tikzpicture}[x=%1bp, y=-%1bp, inner sep=0pt, outer sep=0pt, line join=round]\n")
            .arg(plainNumber(unit_, 5));
    }

    /// A hair narrower than the frame, so that TeX's rounding never overfills a column of that width.
    static QString boundingBox(const QRectF& frame) {
        return "\\useasboundingbox " + point(frame.topLeft()) + " rectangle " +
               point(frame.bottomRight() - QPointF(0.05, 0)) + ";\n";
    }

    QString length(double pixels) const { return plainNumber(pixels * unit_) + "bp"; }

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
        const double points = style.size * unit_;
        // Whole sizes, which every font has. TeX's fonts are narrower than ours, so the smallest can be rounded up.
        const QString size = QString(R"(\fontsize{%1}{%1}\selectfont)").arg(std::max(8, qRound(points)));
        return QString("\\node[anchor=%1, text=%2%3] at %4 {")
                   .arg(anchor, colors_.nameOf(style.color),
                        font_ == TikzFont::Scaled ? ", scale=" + plainNumber(points / 10, 3) : QString(),
                        point({label.anchor.x(), label.baseline()})) +
               (font_ == TikzFont::Scaled ? texText(label) : texText(label, size)) + "};\n";
    }

    const TexColors& colors() const { return colors_; }

private:
    static QString point(QPointF p) { return '(' + plainNumber(p.x()) + ',' + plainNumber(p.y()) + ')'; }

    QString path(const Pen& pen, const QColor& fill, const QString& course, double radius = 0) {
        QStringList options;
        const auto paint = [&](const QString& what, const QColor& color) {
            options << what + '=' + colors_.nameOf(color);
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

    double unit_;
    TikzFont font_;
    TexColors colors_;
};

} // namespace

QString tikzWarning(const Figure& /*figure*/, const QByteArray& bytes) {
    // pdflatex holds a whole picture in its 5,000,000 words of memory. This much source takes about 4,000,000.
    constexpr qsizetype mostBytes = 1'200'000;
    return bytes.size() / std::max<qsizetype>(1, bytes.count("\\only<")) > mostBytes
               ? "This picture may exceed the memory of pdflatex. Export it as PDF, and use \\includegraphics."
               : "";
}

QByteArray writeTikz(const Figure& figure, Pages pages) {
    const Scene& scene = pages.front();
    TikzItems items(figure, TikzFont::Scaled);
    QString body = items(Box{scene.frame, scene.background}).replace("\\path[", "\\path[use as bounding box, ");
    body += items.allOf(scene);
    const QString preamble =
        QString(R"(% Made by StabLab. For a picture to \input in a paper or a talk, export a fragment.
\documentclass{article}
\usepackage[paperwidth=%1, paperheight=%2, margin=0pt]{geometry}
\usepackage{tikz}
\pagestyle{empty}
\setlength{\parindent}{0pt}
\setlength{\topskip}{0pt}
)")
            .arg(items.length(scene.frame.width() + 0.1), items.length(scene.frame.height() + 0.1));
    return (preamble + items.colors().definitions() + "\\begin{document}\n" + items.opening() + body +
            "\\end{tikzpicture}\n\\end{document}\n")
        .toUtf8();
}

QByteArray writeTikzFragment(const Figure& figure, Pages pages) {
    const QRectF& frame = pages.front().frame;
    TikzItems items(figure, TikzFont::Document);
    QString picture = items.opening() + TikzItems::boundingBox(frame);
    // If the document's text colour is light, its page is dark, so the picture paints its own background.
    picture += "\\ifdim\\stabtextgray pt>0.5pt " +
               items(Box{frame.adjusted(0, 0, -0.05, 0), pages.front().background}) + "\\fi\n";
    for (int page = 0; page < std::ssize(pages); ++page) {
        // Each + is the frame's next overlay. The first step also shows before that, and the last after it.
        const QString overlay = page == 0 ? "-+" : page + 1 == std::ssize(pages) ? "+-" : "+";
        picture += pages.size() == 1
                       ? items.allOf(pages[page])
                       : QString("\\only<%1|handout:%2>{%\n").arg(overlay).arg(page == figure.mainPage ? 1 : 0) +
                             items.allOf(pages[page]) + "}%\n";
    }
    picture += "\\end{tikzpicture}";
    if (figure.sized == Figure::Sized::ToFrame) // The available space depends on the Beamer theme and aspect ratio.
        picture = QString("\\pgfmathsetmacro{\\stabscale}{min(0.999*\\linewidth/%1, "
                          "0.8*\\textheight/%2)}%\n\\scalebox{\\stabscale}{%\n")
                      .arg(items.length(frame.width()), items.length(frame.height())) +
                  picture + '}';
    const QString note = pages.size() == 1 ? "% Made by StabLab, to \\input. It needs \\usepackage{tikz}.\n"
                                           : "% Made by StabLab, to \\input in a Beamer frame, with an overlay for "
                                             "each step. It needs \\usepackage{tikz}.\n";
    QString setting = "\\noindent\\begingroup\n";
    for (const char sign : std::string_view("=-:!;?\"'<>,.|")) // Babel makes these active for some languages.
        setting += QString("\\catcode%1 12 ").arg(static_cast<int>(sign));
    setting += "\\relax\n\\extractcolorspecs{.}\\stabmodel\\stabtext\n\\convertcolorspec\\stabmodel\\stabtext{gray}"
               "\\stabtextgray\n";
    return (note + "% To change a colour, define it in your document, under its name below.\n" + setting +
            items.colors().definitions() + picture + "%\n\\endgroup\\endinput\n")
        .toUtf8();
}

} // namespace stablab
