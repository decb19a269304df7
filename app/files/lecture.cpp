#include "app/files/lecture.h"

#include "app/files/disk.h"
#include "app/files/encoding.h"
#include "app/files/json_members.h"
#include "app/files/stab.h"
#include "geometry/number_text.h"

#include <QDir>
#include <QRegularExpression>

namespace stablab {
namespace {

constexpr std::array showNames{"steps", "view", "try"};
const char* const betterDrawsKey = "better";
constexpr QLatin1StringView captionMarkPrefix("caption.");

template <class Names>
qsizetype indexAmong(const Names& names, const JsonValue& value, const JsonPlace& place) {
    const QStringList list(names.begin(), names.end());
    if (!list.contains(value.string()))
        place.fail(value, QString("must be one of %1").arg(list.join(", ")));
    return list.indexOf(value.string());
}

/// An object's members, each of which must have the given type.
std::vector<std::pair<QString, JsonValue>> entriesOf(const std::optional<JsonValue>& object, const JsonPlace& place,
                                                     JsonType type) {
    if (object && !object->is(JsonType::Object))
        place.fail(*object, "must be an object in { }");
    const std::vector<JsonValue> parts = object ? object->children() : std::vector<JsonValue>();
    std::vector<std::pair<QString, JsonValue>> entries;
    for (std::size_t i = 0; i < parts.size(); i += 2) {
        if (!parts[i + 1].is(type))
            place.fail(parts[i + 1],
                       QString(type == JsonType::String ? "\"%1\" must be text in quotes" : "\"%1\" must be a number")
                           .arg(parts[i].string().left(40)));
        entries.emplace_back(parts[i].string(), parts[i + 1]);
    }
    return entries;
}

std::vector<LessonPlace> readSteps(const JsonValue& list, const JsonPlace& place) {
    if (!list.is(JsonType::Array))
        place.fail(list, "must be a list in [ ]");
    std::vector<LessonPlace> steps;
    for (const JsonValue& name : list.children()) {
        static const QRegularExpression form(R"(\A([a-z-]+)(?:\.(\d{1,6}))?\z)");
        const QRegularExpressionMatch parts = form.match(name.string());
        const std::optional<Phase> phase = phaseNamed(parts.captured(1));
        if (!phase)
            place[steps.size()].fail(name, "must be the name of a step, such as \"lp\" or \"net-x.1\"");
        steps.push_back({*phase, parts.captured(2).toInt()});
    }
    return steps;
}

std::vector<std::shared_ptr<const Drawing>> readVariants(const JsonValue& list, const JsonPlace& place) {
    if (!list.is(JsonType::Array) || list.children().size() > maxVariants)
        place.fail(list, "must be a list in [ ] of at most 1,000 drawings");
    std::vector<std::shared_ptr<const Drawing>> variants;
    for (const JsonValue& variant : list.children())
        try {
            variants.push_back(std::make_shared<const Drawing>(readStab(variant).drawing));
        } catch (const FileError& error) {
            throw FileError(QString("variant %1: %2").arg(variants.size() + 1).arg(error.message()));
        }
    return variants;
}

QString storedPath(const QString& folder, const QByteArray& digest) {
    return folder + '/' + QByteArray::fromHex(digest).toHex() + ".png";
}

SlidePicture readPicture(const JsonValue& value, const JsonPlace& place, const QString& folder) {
    Members members(value, place);
    const std::optional<JsonValue> stored = folder.isEmpty() ? std::nullopt : members.take("stored");
    const JsonValue data = stored ? *stored : members.require("png");
    const auto png = [&] {
        try {
            QByteArray text = QByteArrayView(data.text()).toByteArray();
            if (stored)
                return Png(readBytes(storedPath(folder, text)));
            const auto decoded = QByteArray::fromBase64Encoding(std::move(text.replace('\n', "").replace('\r', "")),
                                                                QByteArray::AbortOnBase64DecodingErrors);
            if (!decoded || !data.is(JsonType::String))
                throw FileError("must be Base64 in quotes");
            return Png(*decoded);
        } catch (const FileError& error) {
            (place / "png").fail(data, error.message());
        }
    };
    const auto number = [&](const char* key) { return std::clamp(members.text(key).toInt(), 0, 1'000'000); };
    return {png(),
            members.text("text"),
            members.text("pdf"),
            number("page"),
            number("pages"),
            {number("frame_start"), number("frame_number"), members.text("frame_title")},
            notesHalfNamed(members.text("notes_half")).value_or(NotesHalf::Automatic),
            members.text("notes_checksum"),
            members.text("modified").toLongLong(),
            members.rest()};
}

QMap<QString, double> readSettings(Members& members) {
    const JsonPlace top;
    QMap<QString, double> settings;
    for (const auto& [key, number] : entriesOf(members.take("settings"), top / "settings", JsonType::Number))
        settings[key] = number.string().toDouble();
    return settings;
}

DrawingSlide readDrawingSlide(Members& members, DrawingSlide slide) {
    const JsonPlace top;
    Script& script = slide.script;
    if (const std::optional<JsonValue> variants = members.take("variants"))
        slide.variants = readVariants(*variants, top / "variants");
    if (const std::optional<JsonValue> show = members.take("show"))
        script.show = static_cast<Script::Show>(indexAmong(showNames, *show, top / "show"));
    if (const std::optional<JsonValue> brief = members.take("brief")) {
        if (!brief->is(JsonType::Boolean))
            (top / "brief").fail(*brief, "must be true or false");
        script.brief = brief->text() == "true";
    }
    if (const std::optional<JsonValue> steps = members.take("steps"))
        script.steps = readSteps(*steps, top / "steps");
    for (const auto& [key, caption] : entriesOf(members.take("captions"), top / "captions", JsonType::String))
        script.captions[key] = caption.string();
    slide.otherSettings = readSettings(members);
    slide.view.betterDraws = slide.otherSettings.take(betterDrawsKey) != 0;
    for (const QString& key : slide.otherSettings.keys())
        if (key.startsWith(captionMarkPrefix))
            script.captionMarks[key.mid(captionMarkPrefix.size())] = slide.otherSettings.take(key);
    return slide;
}

/// Keys that belong to another kind of slide are kept among the unknown ones.
Slide readSlide(const JsonValue& value, const QString& pictureFolder) {
    const JsonPlace top;
    Members members(value, top);
    Slide slide{members.text("title"), members.text("text"), members.text("notes")};
    DrawingSlide drawn;
    if (const std::optional<JsonValue> drawing = members.take("drawing")) {
        DrawingFile file =
            drawing->is(JsonType::Object) && drawing->children().empty() ? DrawingFile() : readStab(*drawing);
        drawn = {std::make_shared<const Drawing>(std::move(file.drawing)), file.view};
    } else {
        for (const char* key : {"variants", "show"})
            if (const std::optional<JsonValue> stray = members.take(key))
                top.fail(*stray, QString(R"("%1" needs a "drawing")").arg(key));
    }
    const std::optional<JsonValue> page = members.take("page");
    if (const std::optional<JsonValue> picture = members.take("picture")) {
        if (drawn.drawing || page)
            top.fail(*picture, R"("picture" fills the slide, so it does not go with "drawing" or "page")");
        slide.content = readPicture(*picture, top / "picture", pictureFolder);
    } else if (page) {
        PageSlide read{pageKeys[indexAmong(pageKeys, *page, top / "page")], readSettings(members), drawn.drawing,
                       drawn.view};
        read.view.betterDraws = read.settings.take(betterDrawsKey) != 0;
        slide.content = std::move(read);
    } else if (drawn.drawing) {
        slide.content = readDrawingSlide(members, drawn);
    }
    slide.unknown = members.rest();
    return slide;
}

Lecture readLectureJson(const JsonValue& root, const QString& pictureFolder) {
    const JsonPlace top;
    Members members(root, top);
    checkFormat(members, root, "stablab-lecture", lectureVersion);
    Lecture lecture{members.text("title")};
    const JsonValue list = members.require("slides");
    if (!list.is(JsonType::Array))
        (top / "slides").fail(list, "must be a list in [ ]");
    for (const JsonValue& slide : list.children()) {
        if (lecture.count() == maxSlides)
            throw FileError(slide.line(), "more than the limit of 1,000 slides");
        try {
            lecture.slides.push_back(readSlide(slide, pictureFolder));
        } catch (const FileError& error) {
            throw FileError(QString("slide %1: %2").arg(lecture.count() + 1).arg(error.message()));
        }
    }
    lecture.unknown = members.rest();
    return lecture;
}

void addText(JsonList& object, const char* key, const QString& text) {
    if (!text.isEmpty())
        object.add(key, jsonString(text));
}

template <class Value, class ToJson>
void addMap(JsonList& object, const char* key, const QMap<QString, Value>& map, ToJson toJson) {
    JsonList entries = JsonList::object();
    for (auto entry = map.begin(); entry != map.end(); ++entry)
        entries.add(jsonString(entry.key()) + ": " + toJson(entry.value()));
    if (!entries.empty())
        object.add(key, entries.text());
}

QByteArray pictureJson(const SlidePicture& picture, const QString& folder) {
    JsonList object = JsonList::object();
    addText(object, "pdf", picture.pdf);
    if (picture.page > 0)
        object.add("page", QByteArray::number(picture.page)).add("pages", QByteArray::number(picture.pages));
    for (const auto& [key, number] : {std::pair<const char*, qint64>("frame_start", picture.frame.firstPage),
                                      {"frame_number", picture.frame.number},
                                      {"modified", picture.modified}})
        if (number > 0)
            object.add(key, QByteArray::number(number));
    addText(object, "frame_title", picture.frame.title);
    addText(object, "notes_checksum", picture.notesMark);
    if (picture.notesHalf != NotesHalf::Automatic)
        addText(object, "notes_half", notesHalfNames[static_cast<int>(picture.notesHalf)]);
    object.add("text", jsonString(picture.text)).add(picture.unknown);
    if (folder.isEmpty())
        return object.add("png", '"' + picture.png.bytes().toBase64() + '"').text();
    if (const QString path = storedPath(folder, picture.png.digest()); !QFile::exists(path)) {
        QDir().mkpath(folder);
        writeAtomically(path, picture.png.bytes());
    }
    return object.add("stored", '"' + picture.png.digest() + '"').text();
}

QByteArray slideJson(const Slide& slide, const QString& pictureFolder) {
    JsonList object = JsonList::object(4);
    addText(object, "title", slide.title);
    addText(object, "text", slide.text);
    QMap<QString, double> settings;
    if (const PageSlide* page = slide.page()) {
        addText(object, "page", page->key);
        settings = page->settings;
    } else if (const auto* drawn = slide.as<DrawingSlide>()) {
        settings = drawn->otherSettings;
    }
    if (slide.view().betterDraws)
        settings[betterDrawsKey] = 1;
    for (auto mark = slide.script().captionMarks.begin(); mark != slide.script().captionMarks.end(); ++mark)
        settings[captionMarkPrefix + mark.key()] = mark.value();
    addMap(object, "settings", settings, [](double number) { return jsonNumber(number); });
    if (slide.showsDrawing())
        addText(object, "show", showNames[static_cast<int>(slide.script().show)]);
    if (slide.script().brief)
        object.add("brief", jsonBool(true));
    JsonList steps = JsonList::array();
    for (const LessonPlace& step : slide.script().steps)
        steps.add(jsonString(captionKey(step)));
    if (!steps.empty())
        object.add("steps", steps.text());
    addMap(object, "captions", slide.script().captions, [](const QString& text) { return jsonString(text); });
    addText(object, "notes", slide.notes);
    if (slide.drawing())
        object.add("drawing", writeStab(*slide.drawing(), slide.view()).trimmed().replace("\n", "\n      "));
    JsonList variants = JsonList::array(6);
    for (const auto& variant : slide.variants())
        variants.add(writeStab(*variant, taskView()).trimmed().replace("\n", "\n        "));
    if (!variants.empty())
        object.add("variants", variants.text());
    if (slide.picture())
        object.add("picture", pictureJson(*slide.picture(), pictureFolder));
    return object.add(slide.unknown).text();
}

} // namespace

QString lackOfRoom(const std::vector<Slide>& slides) {
    qsizetype bytes = 0;
    for (const Slide& slide : slides)
        bytes += slide.picture() ? slide.picture()->png.bytes().size() : 0;
    return std::ssize(slides) > maxSlides ? "a lecture has at most 1,000 slides"
           : bytes > maxPictureBytes      ? tooManyPictureBytes
                                          : "";
}

bool isLecture(const QByteArray& bytes, const QString& name) {
    static const QRegularExpression format(R"(^\W*\{.*?"format"\s*:\s*"stablab-lecture")",
                                           QRegularExpression::DotMatchesEverythingOption);
    return name.endsWith(".lecture", Qt::CaseInsensitive) ||
           format.match(QString::fromUtf8(bytes.left(4096).replace('\0', ""))).hasMatch();
}

Lecture readLecture(const QByteArray& bytes, const QString& name, const QString& pictureFolder) {
    try {
        return readLectureJson(JsonDocument(decodeText(bytes).utf8).root(), pictureFolder);
    } catch (const FileError& error) {
        throw FileError(name + ": " + error.message());
    }
}

QByteArray writeLecture(const Lecture& lecture, const QString& pictureFolder) {
    JsonList file =
        JsonList::object(0).add("format", "\"stablab-lecture\"").add("version", QByteArray::number(lectureVersion));
    addText(file, "title", lecture.title);
    JsonList slides = JsonList::array(2);
    for (const Slide& slide : lecture.slides)
        slides.add(slideJson(slide, pictureFolder));
    return file.add("slides", slides.text()).add(lecture.unknown).text() + '\n';
}

QByteArray saveLecture(const QString& path, const Lecture& lecture, const QString& pictureFolder) {
    const QByteArray bytes = writeLecture(lecture, pictureFolder);
    if (bytes.size() > maxFileBytes)
        throw FileError(QString("%1: cannot be written: it would be %2").arg(displayName(path), tooManyBytes));
    writeAtomically(path, bytes);
    return bytes;
}

} // namespace stablab
