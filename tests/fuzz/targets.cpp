#include "tests/fuzz/targets.h"

#include "app/files/file_error.h"
#include "app/files/lecture.h"
#include "app/files/stab.h"
#include "app/files/table/table_writer.h"
#include "app/files/typed_number.h"
#include "geometry/incidence.h"
#include "geometry/number_text.h"

namespace stablab {
namespace {

template <class Read>
auto unlessRefused(Read read) -> std::optional<decltype(read())> {
    try {
        return read();
    } catch (const FileError&) {
    } catch (const NumberError&) {
    }
    return std::nullopt;
}

void require(bool holds, const char* what) {
    if (!holds)
        qFatal("%s", what);
}

bool fuzzLecture(const QByteArray& bytes) {
    const std::optional<Lecture> lecture = unlessRefused([&] { return readLecture(bytes, "input.lecture"); });
    if (!lecture)
        return false;
    const QByteArray saved = writeLecture(*lecture);
    const Lecture again = readLecture(saved, "saved.lecture");
    require(writeLecture(again) == saved, "saving twice gave two files");
    require(again.title == lecture->title && again.count() == lecture->count(), "saving changed the lecture");
    for (int i = 0; i < again.count(); ++i) {
        const Slide& before = lecture->slides[i];
        const Slide& after = again.slides[i];
        const auto partsOf = [](const Slide& slide) {
            return std::tuple(slide.title, slide.text, slide.notes, slide.content.index(), slide.script(),
                              slide.page() != nullptr ? std::pair(slide.page()->key, slide.page()->settings)
                                                      : std::pair<QString, QMap<QString, double>>());
        };
        require(partsOf(before) == partsOf(after), "saving changed a slide");
        require(before.drawing() ? after.drawing() && *after.drawing() == *before.drawing() : !after.drawing(),
                "saving changed a slide's drawing");
    }
    return true;
}

} // namespace

bool fuzzReader(const QByteArray& reader, const QByteArray& bytes) {
    if (reader == "lecture")
        return fuzzLecture(bytes);
    if (reader == "number") {
        const std::optional<Rational> number = unlessRefused([&] { return parseTyped(QString::fromUtf8(bytes)); });
        require(!number || parseRational(exactText(*number)) == *number, "a number changed when written");
        return number.has_value();
    }
    const std::optional<DrawingFile> file =
        unlessRefused([&] { return readDrawing(bytes, "input." + QString(reader)); });
    if (!file)
        return false;
    const QByteArray saved = writeStab(file->drawing, file->view);
    const DrawingFile again = readDrawing(saved, "saved.stab");
    require(again.drawing.instance() == file->drawing.instance(), "saving changed the instance");
    require(writeStab(again.drawing, again.view) == saved, "saving twice gave two files");
    require(readDrawing(writeTable(file->drawing.shapes, ',').toUtf8(), "saved.csv").drawing.instance().shapes ==
                again.drawing.instance().shapes,
            "CSV changed the shapes");
    require(buildIncidence(again.drawing.instance()).spans.size() == again.drawing.shapes.size(),
            "a shape has no spans");
    return true;
}

} // namespace stablab
