#include "app/files/disk.h"
#include "app/files/file_error.h"
#include "app/files/json.h"
#include "app/files/stab.h"

namespace stablab {
namespace {

QByteArray shapesJson(const Drawing& drawing) {
    JsonList shapes = JsonList::array(2);
    for (const DrawnShape& shape : drawing.shapes) {
        JsonList object = JsonList::object();
        for (const Axis axis : axes)
            object.add(axisName(axis),
                       '[' + jsonNumber(shape.box[axis].low) + ", " + jsonNumber(shape.box[axis].high) + ']');
        if (!shape.label.isEmpty())
            object.add("label", jsonString(shape.label));
        shapes.add(object.add(shape.unknown).text());
    }
    return shapes.text();
}

QByteArray linesJson(const Drawing& drawing) {
    PerAxis<JsonList> lists{JsonList::array(4), JsonList::array(4)};
    for (const DrawnLine& line : drawing.lines) {
        JsonList object = JsonList::object().add("at", jsonNumber(line.at));
        if (line.weight != 1)
            object.add("weight", jsonNumber(line.weight));
        lists[line.axis].add(object.add(line.unknown).text());
    }
    JsonList lines = JsonList::object(2);
    for (const Axis axis : axes)
        lines.add(directionName(axis), lists[axis].text());
    return lines.add(drawing.info.unknownInLines).text();
}

/// Returns an empty array of bytes if the key should be omitted.
QByteArray attemptJson(const OwnLines& own) {
    if (own.size() == 0 && own.unknown.isEmpty())
        return own.unread;
    JsonList object = JsonList::object();
    for (const Axis axis : axes) {
        JsonList positions = JsonList::array();
        for (const Rational& at : own.lines[axis])
            positions.add(jsonNumber(at));
        object.add(directionName(axis), positions.text());
    }
    return object.add(own.unknown).text();
}

/// Returns an empty array of bytes if the key should be omitted.
QByteArray pinsJson(const DrawnPins& pins) {
    if (pins.list.empty() && pins.unknown.isEmpty())
        return pins.unread;
    PerAxis<JsonList> lists{JsonList::array(), JsonList::array()};
    for (const DrawnPin& pin : pins.list)
        lists[pin.axis].add(JsonList::object()
                                .add("at", jsonNumber(pin.at))
                                .add("value", jsonNumber(pin.value))
                                .add(pin.unknown)
                                .text());
    JsonList object = JsonList::object();
    for (const Axis axis : axes)
        object.add(directionName(axis), lists[axis].text());
    return object.add(pins.unknown).text();
}

/// Writes only the settings that differ from the defaults.
JsonList viewJson(const ViewState& view, const Drawing& drawing) {
    JsonList object = JsonList::object();
    if (view.solution != SolutionKind::Corner)
        object.add("solution", jsonString(QString(solutionName(view.solution))));
    if (!view.method.isEmpty())
        object.add("method", jsonString(view.method));
    for (const Axis axis : axes)
        if (view.tau[axis])
            object.add(axis == Axis::X ? "tau_x" : "tau_y", jsonNumber(*view.tau[axis]));
    if (view.drawn)
        object.add("drawn", jsonBool(true));
    if (view.link == Link::On || view.link == Link::Off)
        object.add("linked", jsonBool(view.link == Link::On));
    else if (view.link == Link::ByMethod && view.breaksComplement())
        object.add("linked", R"("auto")");
    if (view.prune)
        object.add("prune", jsonBool(true));
    if (view.step.phase != Phase::Result)
        object.add("step", jsonString(nameOf(view.step.phase)));
    if (view.step.index != 0)
        object.add("substep", QByteArray::number(view.step.index));
    if (view.trying != (drawing.info.attempt.size() > 0))
        object.add("try", jsonBool(view.trying));
    for (const OverlayInfo& overlay : allOverlays)
        if (view.overlays.*overlay.flag != Overlays{}.*overlay.flag)
            object.add((QByteArray("show_") + overlay.key).constData(), jsonBool(view.overlays.*overlay.flag));
    if (view.region) {
        JsonList sides = JsonList::array();
        for (const double side : {view.region->left(), view.region->top(), view.region->right(), view.region->bottom()})
            sides.add(jsonNumber(side));
        object.add("region", sides.text());
    }
    return object.add(view.unknown);
}

} // namespace

QByteArray writeStab(const Drawing& drawing, const ViewState& view) {
    JsonList file = JsonList::object(0).add("format", "\"stablab\"").add("version", QByteArray::number(stabVersion));
    if (!drawing.info.title.isEmpty())
        file.add("title", jsonString(drawing.info.title));
    if (!drawing.info.notes.isEmpty())
        file.add("notes", jsonString(drawing.info.notes));
    file.add("shapes", shapesJson(drawing));
    if (drawing.info.discrete)
        file.add("lines", linesJson(drawing));
    if (const QByteArray pins = pinsJson(drawing.info.pins); !pins.isEmpty())
        file.add("pins", pins);
    if (const QByteArray attempt = attemptJson(drawing.info.attempt); !attempt.isEmpty())
        file.add("attempt", attempt);
    if (const JsonList settings = viewJson(view, drawing); !settings.empty())
        file.add("view", settings.text());
    return file.add(drawing.info.unknown).text() + '\n';
}

QByteArray saveStab(const QString& path, const Drawing& drawing, const ViewState& view) {
    const QByteArray bytes = writeStab(drawing, view);
    if (bytes.size() > maxFileBytes)
        throw FileError(displayName(path) + ": cannot be written: it would be " + tooManyBytes);
    writeAtomically(path, bytes);
    return bytes;
}

} // namespace stablab
