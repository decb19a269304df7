#include "app/figures/web/web_page.h"

#include "app/figures/export/lecture_slides.h"
#include "app/figures/export/slide_checks.h"
#include "app/figures/scene/transition.h"
#include "app/figures/web/plain_page.h"
#include "app/figures/web/web_lesson.h"
#include "app/figures/web/web_picture.h"
#include "app/figures/web/web_task.h"
#include "app/files/disk.h"
#include "app/files/file_error.h"
#include "app/files/homework/answer.h"
#include "app/files/homework/tasks.h"
#include "app/files/phrases.h"
#include "app/files/slide_runs.h"
#include "app/teaching/quiz.h"

#include <QJsonDocument>

namespace stablab {
namespace {

void requireRoom(const Drawing& drawing) {
    if (drawing.shapes.count() > mostShapesOnWebSlide || drawing.lines.count() > mostShapesOnWebSlide)
        throw FileError(
            QString("a drawing on a web page can have %1 shapes and as many lines, and this one has %2 and %3")
                .arg(mostShapesOnWebSlide)
                .arg(counted(drawing.shapes.count(), "shape"), counted(drawing.lines.count(), "line")));
}

void requireRoom(const std::vector<Slide>& slides, WebPurpose purpose) {
    if (slides.empty())
        throw FileError("there is nothing to put on a web page");
    int total = 0;
    int inVariants = 0;
    for (const Slide& slide : slides) {
        if (!slide.showsDrawing())
            continue;
        requireRoom(*slide.drawing());
        total += slide.drawing()->shapes.count();
        if (purpose == WebPurpose::Homework)
            requireSolvable(*slide.drawing());
        if (purpose == WebPurpose::Homework)
            for (const auto& variant : slide.variants()) {
                requireRoom(*variant);
                inVariants += variant->shapes.count();
            }
    }
    if (inVariants > mostShapesInWebVariants)
        throw FileError(QString("the variants on a web page can have %1 shapes in all, and these have %2")
                            .arg(grouped(mostShapesInWebVariants), grouped(inVariants)));
    if (total > mostShapesOnWebPage)
        throw FileError(QString("a web page can have %1 shapes in all, and this lecture has %2")
                            .arg(grouped(mostShapesOnWebPage), grouped(total)));
}

QJsonObject figureJson(const WorkedSlide& worked, WebParts& parts) {
    const Theme theme = webTheme();
    Scene scene{.frame = {0, 0, 1000, 470}, .smallestType = theme.smallestType};
    worked.content->draw(scene, scene.frame, theme);
    std::vector<QStringList> symbols;
    for (const auto& [symbol, meaning] : worked.content->symbols())
        symbols.push_back({symbol, meaning});
    return {{"picture", parts.scene(scene)},
            {"takeaway", takeawayOf(*worked.page, *worked.content)},
            {"symbols", parts.table(symbols)},
            {"prose", worked.content->prose()}};
}

/// `worked` is null on a homework page, which holds no solution.
QJsonObject slideJson(const Slide& slide, const WorkedSlide* worked, WebParts& parts, const Stop& stop) {
    const bool homework = worked == nullptr;
    QJsonObject json{
        {"title", slide.drawing() || slide.picture() || slide.page() != nullptr ? titleOf(slide) : slide.title},
        {"text", homework ? QString() : slide.text},
        {"asks", homework || viewOnArrival(slide, 1).trying}};
    if (slide.showsDrawing()) {
        json["task"] = taskJson(*slide.drawing(), parts);
        QJsonArray variants;
        for (const auto& variant : slide.variants())
            if (homework && !stop.due())
                variants.append(taskJson(*variant, parts));
        if (!variants.isEmpty())
            json["variants"] = variants;
        if (!homework)
            json["lesson"] = lessonJson(slide, *worked->answer, parts, stop);
    } else if (slide.picture()) {
        json["image"] =
            QJsonObject{{"png", QString(slide.picture()->png.bytes().toBase64())}, {"text", slide.picture()->text}};
    } else if (!homework && worked->content) {
        json["figure"] = figureJson(*worked, parts);
    }
    return json;
}

bool isSampled(const QJsonValue& slide) {
    const QJsonArray methods = slide["lesson"]["methods"].toArray();
    return std::any_of(methods.begin(), methods.end(),
                       [](const QJsonValue& method) { return !method["complete"].toBool(); });
}

QByteArray htmlWith(const QString& title, const QString& plain, const QJsonObject& data) {
    QByteArray script;
    for (const char* name : {"parts", "maths", "thresholds", "question", "places", "storage", "names", "student",
                             "hand_in", "task", "words", "motion", "chart", "address", "view", "player"})
        script += readBytes(QString(":/web/%1.js").arg(name));
    constexpr int lengthPrefix = 4; // What qCompress puts before the zlib stream.
    const QHash<QByteArray, QByteArray> fillings{
        {"TITLE", title.toHtmlEscaped().toUtf8()},
        {"STYLE", readBytes(":/web/page.css") + readBytes(":/web/media.css")},
        {"PLAIN", plain.toUtf8()},
        {"DATA", qCompress(QJsonDocument(data).toJson(QJsonDocument::Compact), 9).mid(lengthPrefix).toBase64()},
        {"SCRIPT", script}};
    // Substitute in one pass, so that nothing in a user's text is mistaken for a placeholder.
    QByteArray html;
    for (const QByteArray& piece : readBytes(":/web/page.html").split('@'))
        html += fillings.value(piece, piece);
    return html;
}

} // namespace

WebPage webPageOf(const Lecture& lecture, WebPurpose purpose, const Stop& stop) {
    const std::vector<Slide> slides = purpose == WebPurpose::Homework ? taskSlidesOf(lecture) : lecture.slides;
    requireRoom(slides, purpose);
    WebParts parts;
    QJsonArray written;
    QStringList notices;
    for (int index = 0; index < std::ssize(slides) && !stop.due(); ++index) {
        const auto worked =
            purpose == WebPurpose::Lesson ? std::make_unique<const WorkedSlide>(slides[index], stop) : nullptr;
        written.append(slideJson(slides[index], worked.get(), parts, stop));
        if (worked)
            notices << troublesOf(lecture, index, worked->answer.get());
    }
    QJsonObject ranks;
    for (int number = 0; number <= static_cast<int>(Phase::Guarantee); ++number)
        ranks[nameOf(static_cast<Phase>(number))] = rankOf(static_cast<Phase>(number));
    QJsonObject data = parts.toJson();
    data["slides"] = written;
    QJsonArray runs;
    for (const SlideRun& run : runsOf({.slides = slides}))
        runs.append(QJsonObject{{"first", run.first}, {"number", run.number}});
    data["runs"] = runs;
    data["answerForm"] = copiedAnswerForm;
    data["quizScore"] = quizScoreSentence;
    data["motionMilliseconds"] = transitionMilliseconds;
    data["ranks"] = ranks;
    data["homework"] = purpose == WebPurpose::Homework;
    const QString title = documentTitle(lecture.title, slides.front());
    for (const Slide& slide : slides)
        if (purpose == WebPurpose::Homework && !variantsFit(slide))
            notices
                << QString(
                       "The variants of \"%1\" are not the same task as its drawing, and students get the variants. "
                       "If you have changed the drawing, make them anew.")
                       .arg(titleOf(slide));
    if (std::any_of(written.cbegin(), written.cend(), isSampled))
        notices << "There are too many outcomes for one page, so it has a spread of them, with the best.";
    return {htmlWith(title.isEmpty() ? "StabLab" : title, plainHtml(slides, purpose == WebPurpose::Homework), data),
            notices.join(' ')};
}

} // namespace stablab
