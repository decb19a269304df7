#include "app/files/homework/page_tasks.h"

#include "app/files/file_error.h"
#include "app/files/inflate.h"
#include "app/files/stab.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace stablab {
namespace {

constexpr QByteArrayView dataTag = R"(<script type="application/octet-stream" id="data">)";

std::shared_ptr<const Drawing> drawingInTask(const QJsonValue& task) {
    return std::make_shared<const Drawing>(readStab(task["file"].toString().toUtf8()).drawing);
}

} // namespace

bool isExportedPage(const QByteArray& bytes) {
    return bytes.left(100).toLower().contains("<!doctype html") && bytes.contains(dataTag);
}

Lecture tasksInPage(const QByteArray& bytes, const QString& name) {
    try {
        const qsizetype start = bytes.indexOf(dataTag) + dataTag.size();
        const QJsonDocument data = QJsonDocument::fromJson(
            inflated(QByteArray::fromBase64(bytes.mid(start, bytes.indexOf('<', start) - start)), "the task in it"));
        Lecture lecture;
        for (const QJsonValue slide : data["slides"].toArray()) {
            if (!slide["task"].isObject())
                continue;
            Slide task = slideOf(*drawingInTask(slide["task"]), taskView());
            task.title = slide["title"].toString();
            for (const QJsonValue variant : slide["variants"].toArray())
                task.as<DrawingSlide>()->variants.push_back(drawingInTask(variant));
            lecture.slides.push_back(task);
        }
        if (lecture.slides.empty())
            throw FileError("the page has no drawing");
        return lecture;
    } catch (const FileError& error) {
        throw FileError(name + ": " + error.message());
    }
}

} // namespace stablab
