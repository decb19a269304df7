"use strict";
// Where a student's line goes: the place under the pointer, or the one that they type.

/**
 * Parses a decimal or a fraction exactly, as a numerator and a positive denominator. Returns null for other text.
 * @type {(text: string) => Pair<bigint> | null}
 */
function fractionOf(text) {
    const parts = /^(-?)(?=\.?\d)(\d*)(?:\.(\d+))?(?:e([-+]?\d+)|\/(0*[1-9]\d*))?$/.exec(text);
    if (!parts)
        return null;
    const [, sign, whole, decimals = "", exponent = "0", below = "1"] = parts;
    const shift = Number(exponent) - decimals.length;
    return [BigInt(sign + whole + decimals + "0".repeat(Math.max(shift, 0))), BigInt(below + "0".repeat(Math.max(-shift, 0)))];
}

/**
 * Returns `to` − `from`. The sign of the result is exact.
 * @type {(from: string, to: string) => number}
 */
function wayBetween(from, to) {
    const [[a, b], [c, d]] = [from, to].map(text => /** @type {Pair<bigint>} */ (fractionOf(text)));
    return Number(c * b - a * d) / Number(b * d);
}

/**
 * Returns the line at a coordinate, or an error message. A line between two of the task's places stabs the shapes that
 * both of them stab.
 * @type {(task: Task, vertical: boolean, at: string) => Place | string}
 */
function placeOfNumber(task, vertical, at) {
    const places = task.places.filter(place => place.vertical === vertical);
    const name = `${vertical ? "x" : "y"} = ${at.replace("-", "−")}`;
    const index = places.findIndex(place => wayBetween(at, place.at) >= 0);
    const [before, after] = [places[index - 1], places[index]];
    if (after && wayBetween(at, after.at) === 0)
        return after;
    if (!task.anyLine)
        return `${name} is not one of the given lines, which are listed under “The picture in words”.`;
    if (!before)
        return `${name} lies outside the drawing, which runs from ${places[0].name} to ${places[places.length - 1].name}.`;
    const pixel = before.pixel + (after.pixel - before.pixel) * wayBetween(before.at, at) / wayBetween(before.at, after.at);
    return { vertical, name, at, weight: 1, pixel, stabs: before.stabs.filter(shape => after.stabs.includes(shape)) };
}

/**
 * Parses "x = 3", "y 7/2", or a bare number for the selected direction.
 * @type {(task: Task, typed: string) => Place | string}
 */
function placeTyped(task, typed) {
    const text = typed.normalize("NFKC").trim().toLowerCase().replace(/[−–]/g, "-").replace("⁄", "/").replace(",", ".");
    const parts = /^([xy]?)\s*=?\s*(-?\d{0,40}(?:\.\d{1,15}|\/\d{1,40})?)$/.exec(text);
    if (!parts || !fractionOf(parts[2]) || parts[2].replace(/\/.*|\D/g, "").length > 40 || /\d[½-¾⅐-⅞]/.test(typed))
        return "Type x or y and one number, such as x = 3, y = 2.5 or x = 7/2.";
    return placeOfNumber(task, parts[1] ? parts[1] === "x" : inputById("vertical").checked, parts[2]);
}

/**
 * Returns the nearest place in the selected direction, or in the other direction if Shift is down. The lines in `held`
 * get a bonus, which is larger for touch than for a mouse.
 * @type {(task: Task, held: Place[], event: PointerEvent) => Place | null}
 */
function placeAt(task, held, event) {
    const point = pointIn("picture", event);
    const vertical = inputById("vertical").checked !== event.shiftKey;
    const [start, length] = vertical ? [task.plot[0], task.plot[2]] : [task.plot[1], task.plot[3]];
    const places = [...held, ...task.places]
        .filter(place => place.vertical === vertical && place.pixel >= start && place.pixel <= start + length);
    const reach = (event.pointerType === "mouse" ? 3 : 8) / zoom;
    return places.length === 0 ? null
        : least(places, place => Math.abs(place.pixel - (vertical ? point.x : point.y)) - (held.includes(place) ? reach : 0));
}

/**
 * One of the student's own lines, in either direction, if the pointer is on it. Otherwise the place for a new line.
 * @type {(task: Task, event: PointerEvent) => Place | null}
 */
function placeTapped(task, event) {
    const point = pointIn("picture", event);
    const lines = linesOf(task);
    const chosen = placeAt(task, lines, event);
    const reach = (event.pointerType === "mouse" ? 4 : 9) / zoom;
    /** @type {(place: Place) => number} */
    const distance = place => Math.abs(place.pixel - (place.vertical ? point.x : point.y));
    const near = lines.filter(place => distance(place) < reach && (!chosen || place === chosen || place.vertical !== chosen.vertical));
    return near.length > 0 ? least(near, distance) : chosen;
}
