"use strict";
// What is the student's own: their name, their variant, their lines, and the answer that they hand in.

/** Whether the browser has refused to keep something. */
let forgetful = false;
let studentName = "";
/** @type {Map<Task, Place[]>} */
const linesByTask = new Map();

/** @type {(key: string) => string} */
function recall(key) {
    try {
        return localStorage.getItem("stablab:" + key) || "";
    } catch (refusal) {
        forgetful = true;
        return "";
    }
}

/** @type {(key: string, value: string) => void} */
function remember(key, value) {
    try {
        localStorage.setItem("stablab:" + key, value);
    } catch (refusal) {
        forgetful = true;
    }
}

/** @type {(name: string) => string[]} */
const lettersOf = name => name.normalize("NFKD").replace(/\p{M}/gu, "").toUpperCase().match(/[\p{L}\p{N}]/gu) || [];

/** @type {(typed: string) => void} */
function setName(typed) {
    // A semicolon would end its part of a copied answer.
    studentName = lettersOf(typed).length > 0 ? typed.replace(/;/g, ",").replace(/[\s\p{Cc}\p{Cs}]+/gu, " ").trim() : "";
    remember("name", studentName);
}

/**
 * The same sum as variantFor in app/files/homework/tasks.cpp, by which the answer is checked.
 * @type {(name: string, count: number) => number}
 */
function variantFor(name, count) {
    /** @type {(bits: number) => number} */
    const scrambled = bits => {
        const product = Math.imul(bits, 0x9e3779b1);
        return (product ^ (product >>> 15)) >>> 0;
    };
    return scrambled(lettersOf(name).reduce((sum, letter) => sum + scrambled(scrambled(letter.codePointAt(0) || 0)), 0)) % count;
}

/**
 * Nothing while a variant waits for a name.
 * @type {(slide: Slide) => Task | undefined}
 */
const taskOf = ({ task, variants }) => (!variants ? task : studentName ? variants[variantFor(studentName, variants.length)] : undefined);

/** @type {(task: Task) => Place[]} */
function linesOf(task) {
    const lines = linesByTask.get(task) || recall(task.code).split(" ").flatMap(word => {
        const place = fractionOf(word.slice(1)) && placeOfNumber(task, word[0] === "x", word.slice(1));
        return place && typeof place !== "string" ? [place] : [];
    });
    linesByTask.set(task, lines);
    return lines;
}

/** @type {(task: Task, lines: Place[]) => void} */
function setLines(task, lines) {
    linesByTask.set(task, lines);
    remember(task.code, lines.map(place => (place.vertical ? "x" : "y") + place.at).join(" "));
    fill("saved");
    byId("answer").hidden = true;
}

/** @type {(task: Task) => string[][]} */
const positionsOf = task =>
    [true, false].map(vertical => linesOf(task).filter(place => place.vertical === vertical).map(place => place.at));

/**
 * Asks for it if there is none.
 * @returns {boolean}
 */
function hasName() {
    byId("name").setAttribute("aria-invalid", String(!studentName));
    fill("saved", studentName ? "" : "Type your name first.");
    if (!studentName)
        byId("name").focus();
    return !!studentName;
}

/** @type {(task: Task) => string} */
const blankNote = task => (linesOf(task).length === 0 ? "Your answer has no line yet. " : "");

/** @type {(slide: Slide, task: Task) => void} */
function downloadAnswer(slide, task) {
    const [vertical, horizontal] = positionsOf(task).map(positions => JSON.stringify(positions));
    const text = task.file.slice(0, task.file.lastIndexOf("}")).trimEnd() +
        `,\n  "student": ${JSON.stringify(studentName)},\n  "attempt": {"vertical": ${vertical}, "horizontal": ${horizontal}}\n}\n`;
    /** @type {(words: string) => string} */
    const tame = words => [...words.replace(/[^\p{L}\p{M}\p{N}'-]+/gu, " ").trim()].slice(0, 36).join("").trim();
    const title = (page.slides.length > 1 ? `${page.slides.indexOf(slide) + 1} ` : "") + slide.title;
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
    link.download = `${tame(studentName)} - ${tame(title) || "task " + task.code}.stab`;
    link.click();
    fill("saved", `${blankNote(task)}Look for “${link.download}” in your downloads, and hand it in as your lecturer asks. `
        + "If it is not there, use Copy Answer.");
    byId("saved").scrollIntoView({ block: "nearest" });
}

/** @type {(task: Task) => Promise<void>} */
async function copyAnswer(task) {
    const [x, y] = positionsOf(task).map(positions => positions.join(", "));
    const box = inputById("answer");
    Object.assign(box, { hidden: false, value: `StabLab answer; name: ${studentName}; task: ${task.code}; x: ${x}; y: ${y}; end` });
    box.focus();
    box.select();
    // A frame is refused the clipboard unless its site allows it, but the older way still works there.
    const copied = document.execCommand("copy")
        || (!!navigator.clipboard && await navigator.clipboard.writeText(box.value).then(() => true, () => false));
    fill("saved", blankNote(task) + (copied ? "Copied. Paste it" : "Copy the text below, and paste it") + " where your lecturer asks.");
}
