#include "app/files/file_error.h"
#include "app/files/json_members.h"
#include "app/files/pinning.h"
#include "app/files/stab.h"
#include "geometry/number_text.h"
#include "solver/rounding/method.h"

#include <algorithm>
#include <cmath>

namespace stablab {
namespace {

Rational readNumber(const JsonValue& value, const JsonPlace& place, bool isWeight = false) {
    if (!value.is(JsonType::Number) && !value.is(JsonType::String))
        place.fail(value, "must be a number, or a string such as \"1/3\"");
    try {
        return isWeight ? checkedWeight(parseRational(value.text())) : parseRational(value.text());
    } catch (const NumberError& error) {
        place.fail(value, error.what());
    }
}

std::vector<JsonValue> readList(const JsonValue& value, const JsonPlace& place) {
    if (!value.is(JsonType::Array))
        place.fail(value, "must be a list in [ ]");
    return value.children();
}

DrawnShape readShape(const JsonValue& value, const JsonPlace& place) {
    Members members(value, place);
    DrawnShape shape;
    for (const Axis axis : axes) {
        const JsonPlace here = place / axisName(axis);
        const JsonValue interval = members.require(axisName(axis));
        const std::vector<JsonValue> ends = readList(interval, here);
        if (ends.size() != 2)
            here.fail(interval, QString("must hold two numbers, not %1").arg(ends.size()));
        const Rational first = readNumber(ends[0], here[0]);
        shape.box[axis] = Interval::between(first, readNumber(ends[1], here[1]));
    }
    shape.label = members.text("label");
    shape.unknown = members.rest();
    return shape;
}

void readLines(const JsonValue& value, const JsonPlace& place, Drawing& drawing) {
    Members directions(value, place);
    for (const Axis axis : axes) {
        const JsonPlace list = place / directionName(axis);
        const std::optional<JsonValue> found = directions.take(directionName(axis));
        const std::vector<JsonValue> lines = found ? readList(*found, list) : std::vector<JsonValue>();
        if (drawing.lines.size() + lines.size() > maxLines)
            list.fail(*found, tooManyLines);
        for (std::size_t i = 0; i < lines.size(); ++i) {
            const JsonPlace here = list[i];
            Members members(lines[i], here);
            DrawnLine line{axis, readNumber(members.require("at"), here / "at")};
            if (const std::optional<JsonValue> weight = members.take("weight"))
                line.weight = readNumber(*weight, here / "weight", true);
            line.unknown = members.rest();
            drawing.lines.push_back(std::move(line));
        }
    }
    drawing.info.discrete = true;
    drawing.info.unknownInLines = directions.rest();
}

OwnLines readOwnLines(const JsonValue& value, const JsonPlace& place) {
    Members directions(value, place);
    OwnLines own;
    for (const Axis axis : axes) {
        const JsonPlace list = place / directionName(axis);
        const std::optional<JsonValue> found = directions.take(directionName(axis));
        const std::vector<JsonValue> positions = found ? readList(*found, list) : std::vector<JsonValue>();
        if (own.size() + positions.size() > maxLines)
            list.fail(*found, tooManyLines);
        for (std::size_t i = 0; i < positions.size(); ++i)
            own.lines[axis].push_back(readNumber(positions[i], list[i]));
    }
    own.unknown = directions.rest();
    return own;
}

/// The first release preserved any value under "attempt" as an unknown key, so a file with a faulty one must still
/// open.
void readAttempt(const JsonValue& value, const JsonPlace& place, DrawingFile& file) {
    try {
        file.drawing.info.attempt = readOwnLines(value, place);
    } catch (const FileError& error) {
        file.drawing.info.attempt.unread = value.serialized();
        file.notices
            << QString("The lines of Try It could not be read, and are kept as they are (%1).").arg(error.message());
    }
}

DrawnPins readPinList(const JsonValue& value, const JsonPlace& place) {
    Members directions(value, place);
    DrawnPins pins;
    for (const Axis axis : axes) {
        const JsonPlace list = place / directionName(axis);
        const std::optional<JsonValue> found = directions.take(directionName(axis));
        const std::vector<JsonValue> entries = found ? readList(*found, list) : std::vector<JsonValue>();
        if (pins.list.size() + entries.size() > maxPins)
            list.fail(*found, "more than the limit of 2,000 pins");
        for (std::size_t i = 0; i < entries.size(); ++i) {
            const JsonPlace here = list[i];
            Members members(entries[i], here);
            DrawnPin pin{axis, readNumber(members.require("at"), here / "at"),
                         readNumber(members.require("value"), here / "value")};
            pin.unknown = members.rest();
            pins.list.push_back(std::move(pin));
        }
    }
    pins.unknown = directions.rest();
    return pins;
}

/// Earlier releases preserved any value under "pins" as an unknown key, so a file with a faulty one must still open.
void readPins(const JsonValue& value, const JsonPlace& place, DrawingFile& file) {
    DrawnPins& pins = file.drawing.info.pins;
    QString fault;
    try {
        pins = readPinList(value, place);
        fault = faultOfPins(file.drawing);
    } catch (const FileError& error) {
        fault = error.message();
    }
    if (fault.isEmpty())
        return;
    pins = {.unread = value.serialized(), .fault = value.is(JsonType::Object) ? fault : QString()};
    file.notices << QString("The pins are not used (%1).").arg(fault);
}

std::optional<double> numberWithin(const std::optional<JsonValue>& value, double above, double below) {
    try {
        const double number = value ? parseRational(value->text()).toDouble() : above;
        return number > above && number < below ? std::optional(number) : std::nullopt;
    } catch (const NumberError&) {
        return std::nullopt;
    }
}

std::optional<bool> flagOf(const std::optional<JsonValue>& value) {
    return value && value->is(JsonType::Boolean) ? std::optional(value->text() == "true") : std::nullopt;
}

Link readLink(const std::optional<JsonValue>& value) {
    if (const std::optional<bool> flag = flagOf(value))
        return *flag ? Link::On : Link::Off;
    return value && value->text() == "auto" ? Link::ByMethod : Link::Unstated;
}

std::optional<QRectF> readRegion(const std::optional<JsonValue>& value) {
    std::vector<double> sides;
    for (const JsonValue& side : value ? value->children() : std::vector<JsonValue>())
        if (const std::optional<double> number = numberWithin(side, -1e150, 1e150))
            sides.push_back(*number);
    if (sides.size() != 4 || sides[0] >= sides[2] || sides[1] >= sides[3])
        return std::nullopt;
    return QRectF(QPointF(sides[0], sides[1]), QPointF(sides[2], sides[3]));
}

/// A view only restores the window, so a setting that makes no sense is passed over and never keeps a file from
/// opening.
ViewState readView(const JsonValue& value, const ViewState& standard) {
    ViewState view = standard;
    try {
        Members members(value, {});
        if (const std::optional<JsonValue> method = members.take("method");
            method && findMethod(method->text()) != nullptr)
            view.method = method->string();
        if (const std::optional<JsonValue> solution = members.take("solution"); solution && solution->text() == "even")
            view.solution = SolutionKind::Even;
        view.tau = {numberWithin(members.take("tau_x"), 0, 1), numberWithin(members.take("tau_y"), 0, 1)};
        view.drawn = flagOf(members.take("drawn")).value_or(false);
        view.link = readLink(members.take("linked"));
        view.prune = flagOf(members.take("prune")).value_or(false);
        if (const std::optional<JsonValue> step = members.take("step"); step && step->is(JsonType::String))
            view.step.phase = phaseNamed(step->string()).value_or(Phase::Result);
        view.step.index = static_cast<int>(numberWithin(members.take("substep"), 0, 1e6).value_or(0));
        for (const OverlayInfo& overlay : allOverlays) {
            const QByteArray key = QByteArray("show_") + overlay.key;
            view.overlays.*overlay.flag = flagOf(members.take(key.constData())).value_or(view.overlays.*overlay.flag);
        }
        view.trying = flagOf(members.take("try")).value_or(view.trying);
        view.region = readRegion(members.take("region"));
        view.unknown = members.rest();
    } catch (const FileError&) {
        return standard;
    }
    return view;
}

} // namespace

void checkFormat(Members& members, const JsonValue& root, const char* format, int version) {
    const std::optional<JsonValue> found = members.take("format");
    if (found && found->text() == "stablab-lecture" && found->text() != format)
        throw FileError(found->line(), "this is a lecture, and a single drawing is needed here");
    if (!found || found->text() != format)
        throw FileError(found.value_or(root).line(),
                        QString(R"(not a StabLab file: "format" must be "%1")").arg(format));
    const JsonValue stated = members.require("version");
    const JsonPlace top;
    const Rational number = readNumber(stated, top / "version");
    if (number > version)
        throw FileError(stated.line(),
                        QString("the file has version %1, and this StabLab reads up to version %2: use a newer StabLab")
                            .arg(stated.string(), QString::number(version)));
    if (number != version)
        throw FileError(stated.line(), QString("there is no version %1 of the format").arg(stated.string()));
}

DrawingFile readStab(const QByteArray& utf8) {
    return readStab(JsonDocument(utf8).root());
}

DrawingFile readStab(const JsonValue& root) {
    if (!root.is(JsonType::Object))
        throw FileError(root.line(), "not a StabLab file: it must be one JSON object in { }");
    const JsonPlace top;
    Members members(root, top);
    checkFormat(members, root, "stablab", stabVersion);

    DrawingFile file{.native = true};
    file.drawing.info.title = members.text("title");
    file.drawing.info.notes = members.text("notes");
    const JsonPlace list = top / "shapes";
    const JsonValue shapesValue = members.require("shapes");
    const std::vector<JsonValue> shapes = readList(shapesValue, list);
    if (shapes.size() > maxShapes)
        list.fail(shapesValue, tooManyShapes);
    if (const std::optional<JsonValue> lines = members.take("lines"))
        readLines(*lines, top / "lines", file.drawing);
    file.drawing.shapes.reserve(shapes.size());
    for (std::size_t i = 0; i < shapes.size(); ++i) {
        file.drawing.shapes.push_back(readShape(shapes[i], list[i]));
        file.shapeLines.push_back(shapes[i].line());
    }
    if (const std::optional<JsonValue> pins = members.take("pins"))
        readPins(*pins, top / "pins", file);
    if (const std::optional<JsonValue> attempt = members.take("attempt"))
        readAttempt(*attempt, top / "attempt", file);
    file.view.trying = file.drawing.info.attempt.size() > 0;
    if (const std::optional<JsonValue> view = members.take("view"))
        file.view = readView(*view, file.view);
    file.drawing.info.unknown = members.rest();
    return file;
}

} // namespace stablab
