"use strict";
// The part of a homework page that asks for the name, shows which tasks are done, and hands them in.

/**
 * The previous student, after a quite different name was typed. The user may still declare that name a correction.
 * @type {Student | null}
 */
let replaced = null;

/** @returns {void} */
function takeName() {
    const name = tidyName(inputById("name").value);
    const before = student;
    if (name === (before ? before.name : ""))
        return;
    const known = knownStudents().find(one => one.name && isSameName(one.name, name));
    let news = "";
    replaced = null;
    if (!name) {
        become(before);
    } else if (before && (!before.name || (known ? known.id === before.id : areAlike(before.name, name)))) {
        rename(before, name);
        news = before.name && `Your name is now ${name}, and your work is kept.`;
    } else {
        rename(known || newStudent(name), name);
        replaced = known ? null : before;
        news = before ? `You are now ${name}. The work of ${before.name} is kept under that name.` : "";
    }
    refresh();
    fill("saved", news);
    byId("name").setAttribute("aria-invalid", "false");
}

/** @returns {void} */
function takeAsCorrection() {
    if (replaced && student) {
        const { name } = student;
        saveStudent({ ...student, name: "" });
        rename(replaced, name);
        replaced = null;
        refresh();
        fill("saved", `Your name is now ${name}, and your work is kept.`);
    }
}

/** @type {(one: Student | null) => void} */
function switchTo(one) {
    replaced = null;
    become(one);
    refresh();
    byId(one ? "scroller" : "name").focus();
}

/** @type {(slide: Slide) => string} */
function progressOn(slide) {
    const task = taskOf(slide);
    const open = task ? openShapes(task).length : 0;
    return !task || linesOf(task).length === 0 ? "not begun" : open > 0 ? `${counted(open, "shape")} left` : "done";
}

/** @returns {void} */
function showHandIn() {
    const buttons = (student ? [] : knownStudents()).map(one => {
        const button = element("button", one.name ? `Continue as ${one.name}` : "Continue the Work with No Name");
        button.onclick = () => switchTo(one);
        return button;
    });
    byId("known").replaceChildren(...buttons);
    const several = page.slides.length > 1;
    fill("progress", ...(several && student ? page.slides : []).map((slide, i) =>
        element("li", `${slide.title || "Task " + (i + 1)}: `, element("b", progressOn(slide)))));
    fill("download", several ? "Download All Answers" : "Download Answer");
    fill("copy", several ? "Copy All Answers" : "Copy Answer");
}

/**
 * Returns whether the student has given a name, and prompts for one if not.
 * @returns {boolean}
 */
function hasName() {
    const named = !!student && !!student.name;
    byId("name").setAttribute("aria-invalid", String(!named));
    if (!named) {
        fill("saved", "Type your name first.");
        byId("name").focus();
    }
    return named;
}

/** @type {(task: Task) => string[][]} */
const positionsOf = task =>
    [true, false].map(vertical => linesOf(task).filter(place => place.vertical === vertical).map(place => place.at));

/**
 * The name that chose the variant, if that is no longer the student's.
 * @type {(one: Student, slide: Slide) => string}
 */
const variantName = (one, slide) => (slide.variants && one.firstName !== one.name ? one.firstName : "");

/**
 * One line for each task.
 * @type {(one: Student) => string}
 */
const answersAsText = one => page.slides.map(slide => {
    const task = /** @type {Task} */ (taskOf(slide));
    const [x, y] = positionsOf(task).map(positions => positions.join(", "));
    const chosen = variantName(one, slide) && `variant for: ${variantName(one, slide)}; `;
    return filledIn(page.answerForm, [one.name, task.code, x, y, chosen]);
}).join("\n");

/** @type {(one: Student, slide: Slide, task: Task) => string} */
function answerAsStab(one, slide, task) {
    const [vertical, horizontal] = positionsOf(task).map(positions => JSON.stringify(positions));
    const chosen = variantName(one, slide) && `  "variant_for": ${JSON.stringify(variantName(one, slide))},\n`;
    return task.file.slice(0, task.file.lastIndexOf("}")).trimEnd() + `,\n  "student": ${JSON.stringify(one.name)},\n${chosen}`
        + `  "attempt": {"vertical": ${vertical}, "horizontal": ${horizontal}}\n}\n`;
}

/** @returns {string} */
function unfinishedNote() {
    const undone = page.slides.filter(slide => progressOn(slide) !== "done").length;
    if (page.slides.length > 1)
        return `This holds all ${page.slides.length} tasks` + (undone > 0 ? `, of which you have not finished ${undone}. ` : ". ");
    return progressOn(page.slides[0]) === "not begun" ? "Your answer has no line yet. " : "";
}

/**
 * Downloads a .stab file if the page has one task, and one text file if it has several.
 * @type {(one: Student, task: Task) => void}
 */
function downloadAnswers(one, task) {
    const [slide, second] = page.slides;
    /** @type {(words: string) => string} */
    const tame = words => [...words.replace(/[^\p{L}\p{M}\p{N}'-]+/gu, " ").trim()].slice(0, 36).join("").trim();
    const text = second ? answersAsText(one) + "\n" : answerAsStab(one, slide, task);
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
    link.download = `${tame(one.name)} - ${tame(second ? document.title : slide.title) || "task " + task.code}.${second ? "txt" : "stab"}`;
    link.click();
    fill("saved", `${unfinishedNote()}Look for “${link.download}” in your downloads, and hand it in as your lecturer asks. `
        + `If it is not there, use ${byId("copy").textContent}.`);
    byId("saved").scrollIntoView({ block: "nearest" });
}

/** @type {(one: Student) => Promise<void>} */
async function copyAnswers(one) {
    const box = inputById("answer");
    Object.assign(box, { hidden: false, value: answersAsText(one) });
    box.focus();
    box.select();
    // An iframe may use the Clipboard API only if its site allows it, but execCommand works there regardless.
    const copied = document.execCommand("copy")
        || (!!navigator.clipboard && await navigator.clipboard.writeText(box.value).then(() => true, () => false));
    fill("saved", unfinishedNote() + (copied ? "Copied. Paste it" : "Copy the text below, and paste it") + " where your lecturer asks.");
}

/**
 * Updates the page after another tab has changed localStorage.
 * @returns {void}
 */
function followOtherTab() {
    const stored = student && knownStudents().find(one => student && one.id === student.id);
    if (student && stored && stored.name !== student.name)
        become(stored);
    byId("answer").hidden = true;
    refresh();
}
