"use strict";
// Shows a state. Each part of the page names, in `data-when`, when it is needed.

const tauIds = ["tau_x", "tau_y"];

/** @type {(state: State) => Step[]} */
const stepsOf = state => (state.outcome ? state.outcome.steps.map(step => page.steps[step]) : []);

/** @type {(phase: string) => number} */
const rankOf = phase => (Object.keys(page.ranks).includes(phase) ? page.ranks[phase] : -1);

/**
 * The step at a place, or else the nearest, as Lesson::indexOf finds it.
 * @type {(steps: {phase: string, index: number}[], place: {phase: string, index: number}) => number}
 */
function indexOfPlace(steps, place) {
    /** @type {(each: {phase: string, index: number}) => number} */
    const order = ({ phase, index }) => (phase === "cut" ? 1.5 : index);
    const first = steps.findIndex(step => rankOf(step.phase) >= rankOf(place.phase));
    const passed = steps.filter(step => rankOf(step.phase) === rankOf(place.phase) && order(step) <= order(place)).length;
    return first < 0 ? steps.length - 1 : first + Math.max(0, passed - 1);
}

/** @type {(state: State) => number} */
const stepIndexOf = state => indexOfPlace(stepsOf(state), state);

/** @type {(state: State) => Step | undefined} */
const stepOf = state => (state.trying ? undefined : stepsOf(state)[stepIndexOf(state)]);

/** @type {(state: State) => Question | null} */
function openQuestion(state) {
    const step = stepOf(state);
    const question = step && state.asking && inputById("predict").checked ? page.questions[step.question] : undefined;
    return question && state.quiz.isOpen(question) ? question : null;
}

/** @type {(state: State, lesson: Lesson, method: Method, outcome: Outcome) => void} */
function showControls(state, lesson, method, outcome) {
    fill("method", ...lesson.methods.map(each => new Option(each.title, each.name)));
    inputById("method").value = method.name;
    tauIds.forEach((id, axis) => {
        byId(id + "-row").hidden = !method.uses[axis];
        inputById(id).value = String(outcome.tau[axis]);
        fill(id + "-value", String(Number(outcome.tau[axis].toPrecision(3))));
        byId(id).setAttribute("aria-valuetext", `${byId(id + "-value").textContent}`);
        fill(id + "-ticks", ...(state.linked ? method.linkedCuts : method.cuts)[axis].map(cut => new Option("", cut.toFixed(3))));
    });
    inputById("link").checked = state.linked;
    const [before, after] = textsOf(outcome.score);
    fill("before-cost", before);
    fill("cost", outcome.cost);
    fill("after-cost", after);
    showScene("plot", outcome.plot);
}

/** @type {(state: State, outcome: Outcome, step: Step, question: Question | null) => void} */
function showStep(state, outcome, step, question) {
    const steps = stepsOf(state);
    const scenes = (question || step).scenes;
    const caption = page.texts[question ? question.prompt : step.caption];
    showScene("picture", scenes.picture);
    showScene("legend", scenes.legend);
    fill("step-title", ...prose(question ? "Predict" : page.texts[step.title]));
    fill("caption", ...(step.own && !question ? [caption] : prose(caption)));
    fill("counter", steps.length > 1 ? `Step ${stepIndexOf(state) + 1} of ${steps.length}` : "");
    fill("formula", ...(question ? [] : textsOf(step.formula).map(formulaLine)));
    fill("in-full", ...prose(page.texts[step.more]));
    showTable("sums", rowsOf(step.table));
    fill("chain", ...step.chain.map(({ text, link }) => element("li",
        Object.assign(element(link ? "a" : "span", ...prose(page.texts[text])), link && { href: addressOf(state, link) }))));
    showKnobs(question ? null : step.drag, state.knobs);
    fill("code", ...textsOf(outcome.code).map((line, i) =>
        Object.assign(element("li", element(i === step.line ? "mark" : "span", ...prose(line))),
            i === step.line && { ariaCurrent: "step" })));
    fill("lines", step.phase === "result" && !question ? "The lines: " + textsOf(outcome.lines).join(", ") : "");
    fill("quiz-score", state.quiz.score());
}

/** @type {Task | undefined} */
let taskOnShow;

/** @returns {void} */
function forgetMessages() {
    fill("effect");
    fill("saved");
    byId("answer").hidden = true;
}

/** @type {(state: State, pick: (choice: Choice) => void) => void} */
function showState(state, pick) {
    const { slide, method, outcome } = state;
    const step = stepOf(state);
    const question = openQuestion(state);
    const task = state.trying ? taskOf(slide) : undefined;
    const nameless = state.trying && !task;
    const focused = /** @type {HTMLElement} */ (document.activeElement);
    // Clear only the elements that are not refilled below, or a screen reader would announce unchanged text again.
    for (const id of ["table", "lines", "card", "pointer", "aim", ...(step ? [] : ["counter", "formula", "quiz-score"])])
        fill(id);
    if (!step)
        showKnobs(null, []);
    if (!slide.task && !slide.figure)
        fill("step-title");
    if (task !== taskOnShow)
        forgetMessages();
    taskOnShow = task;
    byId("telling").setAttribute("aria-live", task ? "off" : "polite"); // A task announces its own changes.
    fill("slide-title", slide.title);
    fill("untitled", slide.title ? "" : page.slides.length > 1 ? `Slide ${page.slides.indexOf(slide) + 1}` : document.title);
    inputById("slides").value = String(page.runs.filter(run => run.first <= page.slides.indexOf(slide)).pop()?.first);
    showChoices(state.quiz, question, slide.lesson ? slide.lesson.targets : [], pick);
    if (page.homework)
        showHandIn();
    if (task) {
        showTask(task);
    } else if (nameless) {
        fill("step-title", "Who are you?");
        fill("caption", (slide.variants ? "Your name picks your drawing. " : "Each student's work is kept apart. ")
            + "Type your name in full, as your course has it. It is sent nowhere.");
    } else if (slide.lesson && method && outcome && step) {
        showControls(state, slide.lesson, method, outcome);
        showStep(state, outcome, step, question);
    } else if (slide.figure) {
        showScene("picture", slide.figure.picture);
        fill("step-title", ...(slide.text ? [slide.text] : prose(slide.figure.takeaway)));
        fill("caption", ...prose(slide.figure.prose));
        showTable("table", rowsOf(slide.figure.symbols));
    } else if (slide.image) {
        Object.assign(byId("image"), { src: "data:image/png;base64," + slide.image.png, alt: slide.image.text || slide.title });
        fill("image-text", slide.image.text);
        fill("caption", slide.text);
    } else {
        fill("caption", ...slide.text.split("\n").map(line => Object.assign(element("div", line), { dir: "auto" })));
    }

    byId("next").setAttribute("aria-disabled", String(!moveOf(1)));
    const proving = !!step && rankOf(step.phase) > rankOf("bound");
    const tunable = !!step && step.shows >= 2 && !question && !proving;
    /** @type {Record<string, boolean>} */
    const needed = {
        lecture: page.slides.length > 1,
        moves: page.slides.length > 1 || !!slide.lesson,
        picture: (!!slide.task && !nameless) || !!slide.figure,
        image: !!slide.image,
        imageText: !!slide.image && !!slide.image.text,
        lesson: !!slide.lesson,
        homework: page.homework,
        replaced: !!replaced,
        embedded: window.top !== window && !forgetful,
        placing: !!task,
        nameless,
        forgetful,
        step: !!step,
        told: !!step && !question,
        shapes: !!step && !(question || step).scenes.chart,
        explains: !!step && !step.scenes.chart && !question,
        steps: !!step && stepsOf(state).length > 1,
        tunable,
        thresholds: tunable && !!method && method.uses.includes(true),
        linkable: !!method && method.uses.every(Boolean) && method.outcomes.some(each => each.linked),
        sampled: !!method && !method.complete,
        result: !!step && step.shows === 3 && !question && !step.scenes.chart,
    };
    for (const part of document.querySelectorAll("[data-when]"))
        part.toggleAttribute("hidden", !needed[part.getAttribute("data-when") || ""]);
    document.body.className =
        slide.task ? "drawing" : slide.figure ? "figure" : slide.image ? "image" : slide.text ? "words" : "words cover";
    document.body.classList.toggle("trying", state.trying);
    byId("picture").setAttribute("class", task ? "placing" : step && step.drag && !question ? "draggable" : "");
    inputById("try").checked = state.trying;
    fill("next", question ? "Skip" : "Next");
    showWords(state);
    if (focused !== document.body && !document.activeElement?.matches("#app :not([hidden], [hidden] *)"))
        byId(task || !needed.moves ? "scroller" : "next").focus();
}

/**
 * Explains a shape or a line, or nothing for −1.
 * @type {(state: State, target: number) => void}
 */
function showCard(state, target) {
    const { lesson } = state.slide;
    const [heading, ...sentences] = lesson && state.outcome && target >= 0 ? rowsOf(state.outcome.cards)[target] : [];
    byId("pointer").innerHTML = lesson && target >= 0 ? halo(lesson.targets[target], "pointed") : "";
    const step = stepOf(state);
    // Before the result step, the rest of the card would reveal the result.
    const told = step && step.shows === 3 ? sentences : step && step.shows > 0 ? sentences.slice(0, 1) : [];
    fill("card", ...(heading ? [element("b", ...prose(heading)), ...prose(["", ...told].join(" · "))] : []));
}
