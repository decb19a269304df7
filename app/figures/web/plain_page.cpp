#include "app/figures/web/plain_page.h"

#include "app/figures/export/lecture_slides.h"
#include "app/figures/export/writers.h"
#include "app/figures/scene/typeset.h"
#include "app/figures/web/web_picture.h"
#include "app/files/homework/answer.h"
#include "app/files/homework/tasks.h"

namespace stablab {
namespace {

QString tagged(const QString& tag, const QString& text, const QString& attributes = R"( dir="auto")") {
    return text.isEmpty() && tag != "td" ? QString()
                                         : '<' + tag + attributes + '>' + text.toHtmlEscaped() + "</" + tag + '>';
}

QString tableHtml(const WordTable& table) {
    if (table.count == 0)
        return {};
    QString html = R"(<table class="listing">)" + tagged("caption", table.caption, {}) + "<tr>";
    for (const QString& cell : table.heading)
        html += tagged("th", cell, R"( scope="col")");
    for (const QStringList& row : table.rows()) {
        html += "</tr>\n<tr>" + tagged("th", row.front(), R"( scope="row")");
        for (const QString& cell : row.mid(1))
            html += tagged("td", cell, {});
    }
    return html + "</tr></table>\n";
}

QString drawingHtml(const Drawing& drawing) {
    const Scene scene = WebFrame(drawing, WebFrame::Use::Task).taskOf(drawing);
    const QRect frame = scene.frame.toAlignedRect();
    QString html = QString(R"(<svg role="img" aria-label="The drawing, which the tables list" fill="none" width="%3" )"
                           R"(font-family="%5" viewBox="%1 %2 %3 %4" style="--width: %3; --height: %4">)")
                       .arg(frame.x())
                       .arg(frame.y())
                       .arg(frame.width())
                       .arg(frame.height())
                       .arg(wordFonts);
    for (const SceneItem& item : withoutCrowds(scene))
        html += svgElementOf(item);
    return R"(<div class="scroller" tabindex="0" role="group" aria-label="Picture">)" + html + "</svg></div>\n" +
           tableHtml(shapeTable(drawing)) + tableHtml(givenLineTable(drawing));
}

QString handInHtml(const Slide& slide) {
    return tagged("p", QString(slide.drawing()->info.discrete
                                   ? "Stab every shape with some of the given lines, at the least total weight."
                                   : "Stab every shape with as few horizontal and vertical lines as you can.") +
                           (slide.variants().empty() ? ""
                                                     : " Only with scripts can this page give you your own drawing, so "
                                                       "ask whether this one will do.") +
                           " To hand in, copy the line below. Put in your name, and after x and y the places of your "
                           "vertical and horizontal lines, with commas between them.") +
           "<p>" + tagged("code", QString(copiedAnswerForm).arg("", taskCode(*slide.drawing()), "", "", "")) + "</p>\n";
}

} // namespace

QString plainHtml(const std::vector<Slide>& slides, bool homework) {
    QString html;
    QStringList drawn;
    for (const Slide& slide : slides) {
        if (slides.size() > 1)
            html += tagged("h2", titleOf(slide));
        if (!homework)
            html += tagged("p", slide.text) + tagged("p", slide.picture() ? slide.picture()->text : QString());
        if (!slide.showsDrawing() || slide.drawing()->shapes.empty())
            continue;
        const QString code = taskCode(*slide.drawing());
        html += drawn.contains(code) ? tagged("p", "This drawing is shown above.") : drawingHtml(*slide.drawing());
        drawn << code;
        if (homework)
            html += handInHtml(slide);
    }
    return html;
}

} // namespace stablab
