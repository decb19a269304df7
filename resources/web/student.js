"use strict";
// Who is doing the homework, which variant is theirs, and their lines. Several students may share a browser.

/**
 * The current student, or null while the page is asking for a name.
 * @type {Student | null}
 */
let student = null;

/** @type {(id: string, task: Task) => string} */
const workKey = (id, task) => (id ? `work:${id}:${task.code}` : task.code);

/** @type {(one: Student) => boolean} */
const hasWork = ({ id }) =>
    page.slides.flatMap(({ task, variants }) => variants || task || []).some(task => !!recall(workKey(id, task)));

/**
 * The first release kept one name and one set of lines. They belong to the student whose id is empty.
 * @returns {Student[]}
 */
function knownStudents() {
    /** @type {Student[]} */
    const all = keysStarting("student:").map(key => JSON.parse(recall(key) || "{}"));
    const name = recall("name") || "";
    if (!all.some(one => one.id === ""))
        all.push({ id: "", name, firstName: name });
    return all.filter(one => one.name || hasWork(one)).sort((a, b) => a.name.localeCompare(b.name));
}

/** @type {(name: string) => Student} */
const newStudent = name => ({ id: Math.random().toString(36).slice(2), name, firstName: name });

/** @type {(one: Student | null) => void} */
function become(one) {
    student = one;
    withTabsStudent((store, key) => (one ? store.setItem(key, one.id) : store.removeItem(key)));
    inputById("name").value = one ? one.name : "";
    byId("answer").hidden = true;
}

/** @type {(one: Student) => void} */
const saveStudent = one => remember("student:" + one.id, JSON.stringify(one));

/**
 * After a reload, resumes with this tab's student. Otherwise the page asks for a name, unless no student is known and
 * no task has variants.
 * @returns {void}
 */
function greet() {
    const known = knownStudents();
    const needsName = known.length > 0 || page.slides.some(slide => slide.variants);
    const id = withTabsStudent((store, key) => store.getItem(key));
    become(known.find(one => one.id === id) || (needsName ? null : newStudent("")));
}

/**
 * Renames a student, who keeps their work and their variants.
 * @type {(one: Student, name: string) => void}
 */
function rename(one, name) {
    become({ ...one, name, firstName: one.firstName || name });
    saveStudent(/** @type {Student} */ (student));
}

/**
 * Returns the current student's task on a slide, or undefined while the page is asking for a name.
 * @type {(slide: Slide) => Task | undefined}
 */
function taskOf({ task, variants }) {
    if (!page.homework || (student && !variants))
        return task;
    return student && student.firstName && variants ? variants[variantFor(student.firstName, variants.length)] : undefined;
}

/**
 * Caches each task's parsed lines, so that unchanged text gives the same Place objects, comparable by identity.
 * @type {Map<Task, {text: string, lines: Place[]}>}
 */
const parsedLines = new Map();

/** @type {(task: Task) => string} */
const keyOfLines = task => workKey(student ? student.id : "lesson", task);

/**
 * Returns the student's lines. It reads the storage on every call, since another tab may have changed them.
 * @type {(task: Task) => Place[]}
 */
function linesOf(task) {
    const text = recall(keyOfLines(task)) ?? (page.homework ? null : recall(task.code)) ?? "";
    const parsed = parsedLines.get(task);
    if (parsed && parsed.text === text)
        return parsed.lines;
    const lines = text.split(" ").flatMap(word => {
        const place = fractionOf(word.slice(1)) && placeOfNumber(task, word[0] === "x", word.slice(1));
        return place && typeof place !== "string" ? [place] : [];
    });
    parsedLines.set(task, { text, lines });
    return lines;
}

/** @type {(task: Task, lines: Place[]) => void} */
function setLines(task, lines) {
    if (student && recall("student:" + student.id) === null)
        saveStudent(student);
    remember(keyOfLines(task), lines.map(place => (place.vertical ? "x" : "y") + place.at).join(" "));
    fill("saved");
    byId("answer").hidden = true;
}
