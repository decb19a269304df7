"use strict";
// The text alternative to the picture. It reveals no more than the picture does.

/**
 * Builds an HTML table. `last` is an optional extra column: its heading, and then its cells.
 * @param {WordsId} table @param {string[]} last @returns {HTMLElement[]}
 */
function listing(table, last = []) {
    const [[caption], ...rows] = rowsOf(table);
    const [heading, ...body] = rows.map((row, i) => tableRow([...row, ...last.slice(i, i + 1)].map(cell => [cell]), i === 0));
    const made = element("table", element("caption", caption), element("thead", heading), element("tbody", ...body));
    made.className = "listing";
    return body.length > 0 ? [made] : [];
}

/** @type {(id: string) => string} */
const labelsIn = id => [...byId(id).querySelectorAll("text")].map(label => label.textContent).join("; ");

/** @type {(state: State) => HTMLElement[]} */
function pictureInWords(state) {
    const { lesson } = state.slide;
    const task = taskOf(state.slide);
    const step = stepOf(state);
    if (task && state.trying) {
        const open = openShapes(task);
        const states = task.boxes.map((_, shape) => (open.includes(shape) ? "open" : "stabbed"));
        return [...listing(task.shapes, ["state", ...states]), ...listing(task.given)];
    }
    if (!task || !lesson || !step || step.scenes.chart)
        return [element("p", "The chart's labels: " + labelsIn("picture"))];
    return [element("p", page.texts[(openQuestion(state) || step).scenes.taken]),
        ...(step.shows > 0 ? [...listing(lesson.shapes), ...listing(lesson.values)] : [...listing(task.shapes), ...listing(task.given)])];
}

/**
 * The tables and Predict refer to shapes by number, so the picture shows the numbers while either is open.
 * @type {(state: State) => void}
 */
function showWords(state) {
    const { lesson } = state.slide;
    const step = stepOf(state);
    const question = openQuestion(state);
    const open = byId("in-words").hasAttribute("open");
    const numbered = lesson && step && !(question || step).scenes.chart && (question || open || state.quiz.last);
    // In Try It, redraw the numbers above the student's lines, which would otherwise hide them.
    const owner = state.trying ? taskOf(state.slide) : numbered && lesson;
    const numbers = owner ? elementsOf(owner.numbers).join("") : "";
    byId("numbers").innerHTML = numbers;
    for (const tag of byId("picture").querySelectorAll("rect + text")) // A shape's own tag would lie under the numbers.
        if (/^shape \d+$/.test(tag.textContent || ""))
            [tag, tag.previousElementSibling].forEach(part => part?.toggleAttribute("hidden", !!numbers));
    fill("tables", ...(open ? pictureInWords(state) : []));
    byId("picture").setAttribute("aria-label", `${step && !step.scenes.chart || state.trying ? "The drawing" : "A chart"}. `
        + "“The picture in words” says what it shows.");
    byId("legend").setAttribute("aria-label", "Legend: " + labelsIn("legend").replace(/;/g, ""));
}

/**
 * Opens every <details> element for printing, and closes them again afterwards.
 * @returns {void}
 */
function unfoldForPrint() {
    const folded = [...document.querySelectorAll("details:not([open])")];
    folded.forEach(each => each.toggleAttribute("open", true));
    showWords(state);
    addEventListener("afterprint", () => folded.forEach(each => each.removeAttribute("open")), { once: true });
}
