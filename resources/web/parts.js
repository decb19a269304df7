"use strict";
// Unpacks the page's tables, and puts their texts and pictures into elements.

/** @type {Page} */
let page;

/** @returns {Promise<void>} */
async function unpack() {
    const bytes = Uint8Array.from(atob(byId("data").textContent || ""), letter => letter.charCodeAt(0));
    const packed = /** @type {ReadableStream<Uint8Array>} */ (new Response(bytes).body);
    page = await new Response(packed.pipeThrough(new DecompressionStream("deflate"))).json();
}

/** @type {(id: string) => HTMLElement} */
const byId = id => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {(id: string) => HTMLInputElement} */
const inputById = id => /** @type {HTMLInputElement} */ (byId(id));

/** @type {(list: ListId) => string[]} */
const textsOf = list => page.lists[list].map(text => page.texts[text]);

/** @type {(table: TableId) => string[][]} */
const rowsOf = table => page.lists[table].map(textsOf);

/** @type {<T>(items: T[], measure: (item: T) => number) => T} */
const least = (items, measure) => items.reduce((best, item) => (measure(item) < measure(best) ? item : best));

/**
 * Puts the values in the places %1, %2 and so on of a sentence from the program.
 * @type {(form: string, values: (string | number)[]) => string}
 */
const filledIn = (form, values) => form.replace(/%(\d)/g, (_, number) => String(values[number - 1]));

/** @type {(count: number, noun: string) => string} */
const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** @type {(tag: string, ...children: (Node | string)[]) => HTMLElement} */
function element(tag, ...children) {
    const made = document.createElement(tag);
    made.append(...children);
    return made;
}

/**
 * Replaces an element's children unless the markup is unchanged, so that a screen reader does not repeat it.
 * @type {(id: string, ...children: (Node | string)[]) => void}
 */
function fill(id, ...children) {
    const made = element("div", ...children);
    if (byId(id).innerHTML !== made.innerHTML)
        byId(id).replaceChildren(...made.childNodes);
}

/** @type {(scene: SceneId) => string[]} */
const elementsOf = scene => page.lists[scene].slice(1).flatMap(textsOf);

/** @type {(id: string, scene: SceneId) => void} */
function showScene(id, scene) {
    finishMotion();
    const frame = page.texts[page.lists[scene][0]];
    byId(id).setAttribute("viewBox", frame);
    byId(id).children[0].innerHTML = elementsOf(scene).join("");
    if (id === "picture")
        ["--width", "--height"].forEach((name, i) => byId("scroller").style.setProperty(name, frame.split(" ")[2 + i]));
}

let zoom = 1;

/**
 * Zooms the picture, keeping the centre of the viewport fixed.
 * @type {(wanted: number) => void}
 */
function zoomTo(wanted) {
    const view = byId("scroller");
    const x = (view.scrollLeft + view.clientWidth / 2) / view.scrollWidth;
    const y = (view.scrollTop + view.clientHeight / 2) / view.scrollHeight;
    zoom = Math.min(Math.max(wanted, 1), 8);
    view.style.setProperty("--zoom", String(zoom));
    view.classList.toggle("zoomed", zoom > 1);
    view.scrollTo(x * view.scrollWidth - view.clientWidth / 2, y * view.scrollHeight - view.clientHeight / 2);
    byId("zoom-out").setAttribute("aria-disabled", String(zoom === 1));
    byId("zoom-in").setAttribute("aria-disabled", String(zoom === 8));
}

/**
 * Builds a table row. In a row other than the heading, the first cell is the row header.
 * @type {(cells: (Node | string)[][], heading: boolean) => HTMLElement}
 */
const tableRow = (cells, heading) => element("tr", ...cells.map((cell, i) =>
    ((heading || i === 0) && cell.some(Boolean) ? Object.assign(element("th", ...cell), { scope: heading ? "col" : "row" })
        : element("td", ...cell))));

/** @type {(id: string, rows: string[][]) => void} */
function showTable(id, rows) {
    const headed = byId(id).classList.contains("sums");
    fill(id, ...rows.map((row, i) => tableRow(row.map(prose), headed && i === 0)));
}

/**
 * Converts an event's position to the scene coordinates of an SVG element.
 * @type {(id: string, event: MouseEvent) => DOMPoint}
 */
function pointIn(id, event) {
    const svg = /** @type {SVGSVGElement} */ (document.querySelector("#" + id));
    const toScreen = /** @type {DOMMatrix} */ (svg.getScreenCTM());
    return new DOMPoint(event.clientX, event.clientY).matrixTransform(toScreen.inverse());
}

/**
 * Returns the nearest target within a fingertip's distance, or −1. Ties go to a segment, then to a line, and then to
 * the box whose centre is nearest.
 * @type {(targets: Target[], among: number[], point: DOMPoint) => number}
 */
function targetAt(targets, among, point) {
    /** @type {(index: number) => number} */
    const distance = index => {
        const [x, y, width, height] = targets[index].box;
        const gap = Math.hypot(Math.max(x - point.x, 0, point.x - x - width), Math.max(y - point.y, 0, point.y - y - height));
        const fromCentre = Math.hypot(x + width / 2 - point.x, y + height / 2 - point.y);
        return gap + (targets[index].line ? 2 : (width * height > 0 ? 4 : 0) + fromCentre / 200);
    };
    const near = among.filter(index => distance(index) < 18);
    return near.length > 0 ? least(near, distance) : -1;
}

/** @type {AbortController | null} */
let heldPointer = null;

/**
 * Tracks a drag that begins on the picture. `end` receives the release event, or null if the browser or a second finger
 * takes over.
 * @type {(press: PointerEvent, move: (event: PointerEvent) => void, end: (release: PointerEvent | null) => void) => void}
 */
function followPointer(press, move, end) {
    const held = heldPointer = new AbortController();
    /** @type {(event: PointerEvent) => void} */
    const finish = event => {
        held.abort();
        heldPointer = null;
        end(event.type === "pointerup" ? event : null);
    };
    byId("picture").setPointerCapture(press.pointerId);
    byId("picture").addEventListener("pointermove", move, { signal: held.signal });
    for (const type of /** @type {const} */ (["pointerup", "pointercancel", "pointerdown", "lostpointercapture"]))
        byId("picture").addEventListener(type, finish, { signal: held.signal, capture: type === "pointerdown" });
}

/** @type {(target: {box: Box}, look: string) => string} */
function halo({ box: [x, y, width, height] }, look) {
    return `<rect class="${look}" x="${x - 5}" y="${y - 5}" width="${width + 10}" height="${height + 10}" rx="5"/>`;
}
