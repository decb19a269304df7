"use strict";
// The parts of a proof's chart that can be dragged or clicked. The page stores a picture for each position of a knob.

const knobIds = ["knob0", "knob1"];

/** @type {(box: Box, point: DOMPoint) => boolean} */
const isInside = ([x, y, width, height], point) => point.x >= x && point.x <= x + width && point.y >= y && point.y <= y + height;

/**
 * `moved` holds the knobs' positions, and is empty until the reader has moved one.
 * @type {(drag: Drag | null, moved: number[]) => void}
 */
function showKnobs(drag, moved) {
    knobIds.forEach((id, i) => {
        const knob = drag && drag.knobs[i];
        byId(id + "-row").hidden = !knob;
        if (knob) {
            fill(id + "-name", ...prose(knob.name));
            Object.assign(inputById(id), { max: knob.count - 1, value: moved[i] ?? knob.start });
            byId(id).setAttribute("aria-valuetext", textsOf(knob.values)[Number(inputById(id).value)]);
        }
    });
    if (drag && moved.length > 0) {
        const place = drag.knobs.reduceRight((rest, knob, i) => rest * knob.count + Number(inputById(knobIds[i]).value), 0);
        showScene("picture", page.lists[drag.pictures][place]);
    }
}

/** @type {(drag: Drag, press: PointerEvent) => void} */
function grabKnob(drag, press) {
    const start = pointIn("picture", press);
    const grip = drag.grips.find(each => isInside(each.box, start));
    if (!grip || (press.pointerType === "touch" && zoom > 1)) // A finger pans a zoomed chart.
        return;
    const { count, wraps } = drag.knobs[grip.knob];
    const slider = inputById(knobIds[grip.knob]);
    const from = Number(slider.value);
    followPointer(press, event => {
        const point = pointIn("picture", event);
        const place = from + Math.round((grip.upright ? point.y - start.y : point.x - start.x) / grip.pitch);
        slider.value = String(wraps ? ((place % count) + count) % count : place);
        slider.dispatchEvent(new Event("input"));
    }, () => {});
}
