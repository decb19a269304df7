"use strict";
// Try It: shows the student's lines, and lets a pointer or the keys change them.

/** @type {(task: Task) => number[]} */
function openShapes(task) {
    const stabbed = new Set(linesOf(task).flatMap(place => place.stabs));
    return [...task.boxes.keys()].filter(shape => !stabbed.has(shape));
}

/** @type {(task: Task) => number} */
const costOf = task => Number(linesOf(task).reduce((sum, place) => sum + place.weight, 0).toPrecision(12));

/** @type {(shapes: number[]) => string} */
const shapeList = shapes => (shapes.length === 0 ? "no shape" : `shape${shapes.length > 1 ? "s" : ""} `
    + shapes.slice(0, 30).map(shape => shape + 1).join(", ") + (shapes.length > 30 ? ` and ${shapes.length - 30} more` : ""));

/** @type {(task: Task, place: Place) => string} */
function lineMarkup({ plot: [x, y, width, height] }, { vertical, pixel }) {
    const [x1, y1, x2, y2] = vertical ? [pixel, y, pixel, y + height] : [x, pixel, x + width, pixel];
    return `<line class="own" x1="${x1}" y1="${y1}" x2="${x2}" y2="${y2}"/>`;
}

/**
 * Marks a stabbed shape with a tick beside its number. A tick would hide a segment's end, so a thin shape gets an
 * outline instead.
 * @type {(box: Box) => string}
 */
function tickMarkup([x, y, width, height]) {
    if (Math.min(width, height) < 14)
        return halo({ box: [x, y, width, height] }, "stabbed");
    const [right, down] = [Math.min(18, width / 2), Math.min(height / 2, 10)];
    return `<g class="tick" transform="translate(${x + width / 2 + right} ${y + height / 2 + down})">`
        + '<circle r="7"/><path d="M-3.5 0l2.5 3l4.5-6"/></g>';
}

/** @returns {string} */
function whatNext() {
    const unfinished = page.slides.some(slide => progressOn(slide) !== "done");
    return "If you see no cheaper way, " + (!page.homework ? "press Next." : unfinished ? "go on to another task." : "hand it in below.");
}

/** @type {(task: Task) => void} */
function showTask(task) {
    const lines = linesOf(task);
    const open = openShapes(task);
    showScene("picture", task.picture);
    byId("marks").innerHTML = lines.map(place => lineMarkup(task, place)).join("")
        + task.boxes.filter((_, shape) => !open.includes(shape)).map(tickMarkup).join("");
    const cost = task.places.every(place => place.weight === 1) ? counted(lines.length, "line") : `cost ${costOf(task)}`;
    fill("step-title", open.length > 0 ? `Try it: ${cost} so far, ${counted(open.length, "shape")} left` : `All stabbed, with ${cost}`);
    const goal = task.anyLine ? "with as few lines as you can" : "with some of the given lines, at the least total weight";
    const how = open.length > 0 ? "Choose a direction, and tap the picture for a line." : whatNext();
    fill("caption", `Stab every shape ${goal}. Touching counts. `, element("span", how + " Tap a line to take it back."));
    fill("lines", lines.length > 0 ? "Your lines: " + lines.map(place => place.name).join(", ") : "");
    fill("example", "such as " + (task.places.length > 0 ? task.places[0].name : "x = 3"));
    const focused = [...byId("own").children].findIndex(button => button === document.activeElement);
    const buttons = lines.map(place => {
        const button = element("button", place.name + " ✕");
        button.setAttribute("aria-label", `Remove ${place.name}`);
        button.onclick = () => changeLines(task, place, null);
        return button;
    });
    byId("own").replaceChildren(...buttons);
    if (focused >= 0)
        (buttons[focused] || buttons[focused - 1] || byId("place")).focus();
}

/**
 * Removes a line, adds one, or both, and announces the effect.
 * @type {(task: Task, gone: Place | null, added: Place | null) => void}
 */
function changeLines(task, gone, added) {
    const kept = linesOf(task).filter(place => !gone || place.vertical !== gone.vertical || place.at !== gone.at);
    const twin = added && kept.some(place => place.vertical === added.vertical && wayBetween(place.at, added.at) === 0);
    setLines(task, added && !twin ? [...kept, added] : kept);
    refresh();
    const open = openShapes(task);
    fill("effect", (gone ? `Removed ${gone.name}. ` : "")
        + (!added ? "" : twin ? `You have ${added.name} already. ` : `Added ${added.name}, which stabs ${shapeList(added.stabs)}. `)
        + (open.length > 0 ? `Still open: ${shapeList(open)}.` : "Every shape is stabbed.") + ` Cost ${costOf(task)}.`
        + (open.length > 0 ? "" : " " + whatNext()));
}

/** @type {(task: Task) => void} */
function addTypedLine(task) {
    const place = placeTyped(task, inputById("place").value);
    byId("place").setAttribute("aria-invalid", String(typeof place === "string"));
    if (typeof place === "string")
        return fill("effect", place);
    inputById("place").value = "";
    changeLines(task, null, place);
}

/**
 * Shows where a line would go, and what it would stab.
 * @type {(task: Task, place: Place | null) => void}
 */
function aimAt(task, place) {
    const halos = place ? place.stabs.map(shape => halo({ box: task.boxes[shape] }, "pointed")) : [];
    byId("pointer").innerHTML = place ? halos.join("") + lineMarkup(task, place) : "";
    fill("aim", place ? place.name + (place.weight === 1 ? "" : `, weight ${place.weight}`) : "");
}

/** Whether a long press has begun a drag, during which touch movement must not scroll the page. */
let holdsLine = false;
const holdMilliseconds = 350;

/**
 * A tap adds a line, or removes the line that it hits. A drag drops a line where it ends, unless that is off the
 * picture. A touch drags only after a long press, since it otherwise scrolls.
 * @type {(task: Task, press: PointerEvent) => void}
 */
function dragLine(task, press) {
    const tapped = placeTapped(task, press);
    const first = placeAt(task, linesOf(task), press);
    const grabbed = first && linesOf(task).includes(first) ? first : null;
    let moved = false;
    const mayDrag = () => press.pointerType !== "touch" || holdsLine;
    const timer = setTimeout(() => {
        holdsLine = !moved;
        aimAt(task, holdsLine ? tapped : null);
    }, press.pointerType === "touch" ? holdMilliseconds : 0);
    /** @type {(event: PointerEvent) => Place | null} */
    const placeNow = event => {
        const { left, right, top, bottom } = byId("scroller").getBoundingClientRect();
        moved = moved || Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > 8;
        const inside = event.clientX >= left && event.clientX <= right && event.clientY >= top && event.clientY <= bottom;
        return !inside ? null : !moved ? tapped : mayDrag() ? placeAt(task, [], event) : null;
    };
    followPointer(press, event => aimAt(task, placeNow(event)), release => {
        const place = release && placeNow(release);
        clearTimeout(timer);
        holdsLine = false;
        aimAt(task, null);
        if (place && !moved && linesOf(task).includes(place))
            changeLines(task, place, null);
        else if (place && place !== grabbed)
            changeLines(task, moved ? grabbed : null, place);
    });
}
