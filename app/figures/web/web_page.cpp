#include "app/figures/web/web_page.h"

#include "app/figures/export/lecture_slides.h"
#include "app/figures/export/slide_checks.h"
#include "app/figures/scene/transition.h"
#include "app/figures/web/web_lesson.h"
#include "app/files/disk.h"
#include "app/files/file_error.h"
#include "app/files/homework/tasks.h"
#include "app/files/phrases.h"
#include "app/teaching/quiz.h"

#include <QJsonDocument>

namespace stablab {
namespace {

void requireRoom(const std::vector<Slide>& slides) {
    if (slides.empty())
        throw FileError("there is nothing to put on a web page");
    int total = 0;
    for (const Slide& slide : slides) {
        if (!slide.showsDrawing())
            continue;
        if (slide.drawing->shapes.count() > mostShapesOnWebSlide || slide.drawing->lines.count() > mostShapesOnWebSlide)
            throw FileError(
                QString("a drawing on a web page can have %1 shapes and as many lines, and this one has %2 and %3")
                    .arg(mostShapesOnWebSlide)
                    .arg(counted(slide.drawing->shapes.count(), "shape"),
                         counted(slide.drawing->lines.count(), "line")));
        total += slide.drawing->shapes.count();
    }
    if (total > mostShapesOnWebPage)
        throw FileError(QString("a web page can have %1 shapes in all, and this lecture has %2")
                            .arg(grouped(mostShapesOnWebPage), grouped(total)));
}

QJsonObject figureJson(const WorkedSlide& worked, WebParts& parts) {
    Scene scene{{0, 0, 1000, 470}};
    worked.content->draw(scene, scene.frame, Theme::print());
    std::vector<QStringList> symbols;
    for (const auto& [symbol, meaning] : worked.content->symbols())
        symbols.push_back({symbol, meaning});
    return {{"picture", parts.scene(scene)},
            {"takeaway", takeawayOf(*worked.page, *worked.content)},
            {"symbols", parts.table(symbols)},
            {"prose", worked.content->prose()}};
}

QJsonObject slideJson(const Slide& slide, WebPurpose purpose, WebParts& parts, const Stop& stop) {
    const bool homework = purpose == WebPurpose::Homework;
    QJsonObject json{{"title", slide.drawing || slide.picture || !slide.page.isEmpty() ? titleOf(slide) : slide.title},
                     {"text", homework ? QString() : slide.text},
                     {"asks", homework || viewOnArrival(slide, 1).trying}};
    if (slide.showsDrawing()) {
        const WebFrame frame(*slide.drawing);
        json["task"] = taskJson(*slide.drawing, frame, parts);
        if (!homework)
            json["lesson"] = lessonJson(slide, frame, parts, stop);
    } else if (slide.picture) {
        json["image"] =
            QJsonObject{{"png", QString(slide.picture->png.bytes().toBase64())}, {"text", slide.picture->text}};
    } else if (const WorkedSlide worked(slide, stop); worked.content) {
        json["figure"] = figureJson(worked, parts);
    }
    return json;
}

bool isSampled(const QJsonValue& slide) {
    const QJsonArray methods = slide["lesson"]["methods"].toArray();
    return std::any_of(methods.begin(), methods.end(),
                       [](const QJsonValue& method) { return !method["complete"].toBool(); });
}

QByteArray htmlWith(const QString& title, const QJsonObject& data) {
    QByteArray script;
    for (const char* name : {"parts", "thresholds", "question", "task", "motion", "chart", "view", "player"})
        script += readBytes(QString(":/web/%1.js").arg(name));
    constexpr int lengthPrefix = 4; // What qCompress puts before the zlib stream.
    // The title goes in last, so that nothing in it is taken for a place to fill.
    return readBytes(":/web/page.html")
        .replace("/*STYLE*/", readBytes(":/web/page.css"))
        .replace("/*SCRIPT*/", script)
        .replace("@DATA@",
                 qCompress(QJsonDocument(data).toJson(QJsonDocument::Compact), 9).mid(lengthPrefix).toBase64())
        .replace("@TITLE@", title.toHtmlEscaped().toUtf8());
}

} // namespace

WebPage webPageOf(const Lecture& lecture, WebPurpose purpose, const Stop& stop) {
    const std::vector<Slide> slides = purpose == WebPurpose::Homework ? taskSlidesOf(lecture) : lecture.slides;
    requireRoom(slides);
    WebParts parts;
    QJsonArray written;
    for (const Slide& slide : slides)
        if (!stop.due())
            written.append(slideJson(slide, purpose, parts, stop));
    QJsonObject ranks;
    for (int number = 0; number <= static_cast<int>(Phase::Guarantee); ++number)
        ranks[nameOf(static_cast<Phase>(number))] = rankOf(static_cast<Phase>(number));
    QJsonObject data = parts.toJson();
    data["slides"] = written;
    data["quizScore"] = quizScoreSentence;
    data["motionMilliseconds"] = transitionMilliseconds;
    data["ranks"] = ranks;
    const QString title = lecture.title.isEmpty() ? titleOf(slides.front()) : lecture.title;
    QStringList notices;
    for (int index = 0; purpose == WebPurpose::Lesson && index < lecture.count() && !stop.due(); ++index) {
        const Slide& slide = slides[index];
        const auto lesson = slide.showsDrawing() && !slide.captionMarks.isEmpty()
                                ? std::optional(SlideLesson(slide, stop))
                                : std::nullopt;
        notices << troublesOf(slide, index, lesson ? &*lesson : nullptr);
    }
    if (std::any_of(written.cbegin(), written.cend(), isSampled))
        notices << "There are too many outcomes for one page, so it has a spread of them, with the best.";
    return {htmlWith(title.isEmpty() ? "StabLab" : title, data), notices.join(' ')};
}

} // namespace stablab
