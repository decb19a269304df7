"use strict";
// Try It: the student's lines, chosen among places whose effect the page already holds.

/** @type {(task: Task, lines: Set<Place>) => void} */
function showTask(task, lines) {
    const stabbed = new Set([...lines].flatMap(place => place.stabs));
    const open = task.marks.length - stabbed.size;
    const cost = Number([...lines].reduce((sum, place) => sum + place.weight, 0).toPrecision(12));
    showScene("picture", task.picture);
    showScene("legend", task.legend);
    byId("marks").innerHTML = [...lines].map(place => place.svg).join("") + [...stabbed].map(shape => task.marks[shape]).join("");
    fill("step-title", open > 0 ? `Try it: ${open} of ${task.marks.length} still open, cost ${cost}` : `All stabbed, at cost ${cost}`);
    fill("caption", open > 0
        ? "Stab every shape as cheaply as you can. Choose a direction, and click the picture for a line. "
            + "Click it again to take it back. To hand in, download your answer."
        : "If you see no cheaper way, download your answer to hand it in.");
    fill("lines", lines.size > 0 ? "Your lines: " + [...lines].map(place => place.name).join(", ") : "");
    const chosen = inputById("place").value;
    fill("place", ...task.places.map((place, i) =>
        new Option(place.name + (place.weight === 1 ? "" : `, weight ${place.weight}`), String(i))));
    if (chosen !== "" && Number(chosen) < task.places.length)
        inputById("place").value = chosen;
}

/**
 * The nearest place in the chosen direction, which Shift turns. A line that is there already counts as nearer.
 * @type {(task: Task, lines: Set<Place>, event: MouseEvent) => Place | null}
 */
function placeAt(task, lines, event) {
    const point = pointIn("picture", event);
    const vertical = inputById("vertical").checked !== event.shiftKey;
    const places = task.places.filter(place => place.vertical === vertical);
    return places.length === 0 ? null
        : least(places, place => Math.abs(place.pixel - (vertical ? point.x : point.y)) - (lines.has(place) ? 3 : 0));
}

/** @type {(task: Task, lines: Set<Place>) => void} */
function downloadAnswer(task, lines) {
    /** @type {(vertical: boolean) => string} */
    const positions = vertical =>
        task.places.filter(place => lines.has(place) && place.vertical === vertical).map(place => place.at).join(", ");
    const text = task.file.slice(0, task.file.lastIndexOf("}")).trimEnd() +
        `,\n  "attempt": {"vertical": [${positions(true)}], "horizontal": [${positions(false)}]}\n}\n`;
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
    link.download = "answer.stab";
    link.click();
    fill("saved", "Look for answer.stab in your downloads, and hand it in as your lecturer asks.");
}
