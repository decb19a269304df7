"use strict";
// What the reader's clicks, keys and address do.

/** @type {State[]} */
let states;
/** @type {State} */
let state;
let explained = -1;

/** @type {(slide: Slide) => State} */
function firstState(slide) {
    const { lesson } = slide;
    const method = (lesson && lesson.methods.find(each => each.name === lesson.method)) || null;
    const outcome = method && method.outcomes[method.saved];
    const linked = !!method && !!outcome && method.complementary && outcome.linked;
    return { slide, method, outcome, phase: "shapes", index: 0, linked, trying: slide.asks, lines: new Set(), quiz: new Quiz() };
}

/** @returns {void} */
function refresh() {
    showState(state, pickChoice);
    try {
        history.replaceState(null, "", addressOf(state, stepOf(state)));
    } catch (refusal) {
        // A frame with no address of its own works without it.
    }
}

/** @returns {void} */
function followAddress() {
    const address = new URLSearchParams(location.hash.slice(1));
    state = states[Number(address.get("slide")) - 1] || states[0];
    const { lesson } = state.slide;
    if (lesson) {
        const tau = tauIds.map(id => Number(address.get(id))).map(value => (value > 0 && value < 1 ? value : NaN));
        const step = address.get("step") || (tau.some(value => value > 0) ? "result" : state.slide.asks ? "try" : "shapes");
        state.trying = step === "try";
        state.phase = state.trying ? "shapes" : rankOf(step) < 0 ? "result" : step;
        state.index = Number(address.get("substep")) || 0;
        const method = lesson.methods.find(each => each.name === address.get("method")) || firstState(state.slide).method;
        if (method)
            useMethod(method, outcomeFor(method, tau));
    }
    refresh();
}

/** @type {(method: Method, outcome: Outcome) => void} */
function useMethod(method, outcome) {
    Object.assign(state, { method, outcome, linked: method.complementary && outcome.linked, quiz: new Quiz() });
}

/** @type {(choose: (method: Method, from: Outcome) => Outcome) => void} */
function changeOutcome(choose) {
    if (!state.method || !state.outcome)
        return;
    state.outcome = choose(state.method, state.outcome);
    state.linked = state.linked && state.outcome.linked;
    state.quiz.last = null;
    refresh();
}

/** @type {(axis: number, tau: number) => void} */
const moveThreshold = (axis, tau) => changeOutcome((method, from) => outcomeAfterMove(method, from, state.linked, axis, tau));

/** @type {(phase: string, index: number) => void} */
function goTo(phase, index) {
    Object.assign(state, { phase, index, trying: state.trying && !state.slide.lesson });
    state.quiz.last = null;
    refresh();
}

/**
 * Moves from the step before into the one on show, unless that still asks its question.
 * @returns {void}
 */
function showArrival() {
    const [earlier, later] = [-1, 0].map(offset => stepsOf(state)[stepIndexOf(state) + offset]);
    if (earlier && !openQuestion(state))
        playMotion(earlier, later, false);
}

/**
 * Through the steps, and from the last into the next slide; or back.
 * @type {(direction: number) => void}
 */
function advance(direction) {
    const question = openQuestion(state);
    const here = stepOf(state);
    const step = stepsOf(state)[stepIndexOf(state) + direction];
    const neighbour = states[states.indexOf(state) + direction];
    if (question && direction > 0) {
        state.quiz.skipped.add(question);
        goTo(state.phase, state.index);
        showArrival();
    } else if (state.slide.lesson && (state.trying ? direction > 0 || !state.slide.asks : state.slide.asks && direction < 0)) {
        state.trying = !state.trying;
        refresh();
    } else if (step && !state.trying) {
        goTo(step.phase, step.index);
        if (direction > 0)
            showArrival();
        else if (here && !question && !openQuestion(state))
            playMotion(step, here, true);
    } else if (neighbour) {
        state = Object.assign(neighbour, { phase: direction > 0 ? "shapes" : "guarantee", index: 0 });
        state.trying = state.slide.asks && (direction > 0 || !state.slide.lesson);
        refresh();
    }
}

/** @type {(choice: Choice) => void} */
function pickChoice(choice) {
    const question = openQuestion(state);
    if (question)
        state.quiz.pick(question, choice);
    refresh();
    showArrival();
}

/** @type {(place: Place | null) => void} */
function togglePlace(place) {
    if (place && !state.lines.delete(place))
        state.lines.add(place);
    refresh();
}

/**
 * The shapes and lines that can be pointed at now.
 * @type {(lesson: Lesson) => number[]}
 */
function targetsInPlay(lesson) {
    const step = stepOf(state);
    const question = openQuestion(state);
    if (question)
        return question.choices.map(choice => choice[0]).filter(target => target >= 0);
    return step && !step.chart ? [...lesson.targets.keys()].filter(i => !lesson.targets[i].line || step.shows > 0) : [];
}

/** @type {(event: MouseEvent) => void} */
function pointAtPicture(event) {
    const { task, lesson } = state.slide;
    const question = openQuestion(state);
    const step = stepOf(state);
    const link = step && !question && step.chain.find(each => isInside(each.box, pointIn("picture", event)));
    if (link && event.type === "click") {
        goTo(link.phase, link.index);
    } else if (task && state.trying) {
        const place = placeAt(task, state.lines, event);
        byId("pointer").innerHTML = place ? `<g opacity="0.3">${place.svg}</g>` : "";
        if (event.type === "click")
            togglePlace(place);
    } else if (lesson) {
        const target = targetAt(lesson.targets, targetsInPlay(lesson), pointIn("picture", event));
        const choice = question && target >= 0 && question.choices.find(each => each[0] === target);
        if (!question)
            showCard(state, target);
        else if (choice && event.type === "click")
            pickChoice(choice);
        else
            byId("pointer").innerHTML = choice ? halo(lesson.targets[target], "pointed") : "";
    }
}

/** @type {(event: MouseEvent) => void} */
function pointAtPlot(event) {
    if (!state.slide.lesson || !state.outcome)
        return;
    const [x, y, width, height] = state.slide.lesson.plotBox;
    const point = pointIn("plot", event);
    const tau = [(point.x - x) / width, 1 - (point.y - y) / height];
    const axis = state.outcome.plotAxis;
    changeOutcome((method, from) =>
        axis < 0 ? outcomeAt(method, tau) : outcomeAfterMove(method, from, method.complementary, axis, tau[0]));
}

/** @type {(direction: number) => void} */
function explainNext(direction) {
    const targets = state.slide.lesson && !openQuestion(state) ? targetsInPlay(state.slide.lesson) : [];
    if (targets.length > 0) {
        explained = targets[(targets.indexOf(explained) + direction + targets.length) % targets.length];
        showCard(state, explained);
    }
}

/** @type {(event: KeyboardEvent) => void} */
function pressKey(event) {
    finishMotion();
    const focus = /** @type {HTMLElement} */ (event.target);
    const axis = tauIds.indexOf(focus.id);
    /** @type {Record<string, number>} */
    const arrows = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 };
    /** @type {Record<string, () => void>} */
    const keys = { PageDown: () => advance(1), PageUp: () => advance(-1) };
    if (axis >= 0 && event.key in arrows)
        keys[event.key] = () => changeOutcome((method, from) => neighbourOf(method, from, state.linked, axis, arrows[event.key]));
    else if (!focus.matches("select, [type=radio], [type=range]"))
        Object.assign(keys, {
            ArrowRight: keys.PageDown, ArrowLeft: keys.PageUp, Home: () => goTo("shapes", 0), End: () => goTo("result", 0),
            n: () => explainNext(1), N: () => explainNext(-1),
        });
    if (event.key in keys && !event.ctrlKey && !event.altKey && !event.metaKey) {
        event.preventDefault();
        keys[event.key]();
    }
}

/** @returns {void} */
function listen() {
    /** @type {(id: string, type: string, handle: (control: HTMLInputElement) => unknown) => void} */
    const on = (id, type, handle) => byId(id).addEventListener(type, () => handle(inputById(id)));
    /** @type {(id: string, change: (control: HTMLInputElement) => unknown) => void} */
    const onChange = (id, change) => on(id, "change", control => {
        change(control);
        refresh();
    });
    on("back", "click", () => advance(-1));
    on("next", "click", () => advance(1));
    on("result", "click", () => goTo("result", 0));
    tauIds.forEach((id, axis) => on(id, "input", slider => moveThreshold(axis, Number(slider.value))));
    on("best", "click", () => changeOutcome(method => method.outcomes[0]));
    on("random", "click", () => changeOutcome(method => {
        const tau = method.draws[Math.floor(Math.random() * method.draws.length)];
        return method.complementary ? linkedOutcomeAt(method, 0, tau[0]) : outcomeAt(method, tau);
    }));
    on("link", "change", box => {
        state.linked = box.checked;
        changeOutcome((method, from) => (state.linked && !from.linked ? linkedOutcomeAt(method, 0, from.tau[0]) : from));
    });
    onChange("method", picker => {
        const method = state.slide.lesson && state.slide.lesson.methods.find(each => each.name === picker.value);
        return method && useMethod(method, method.outcomes[0]);
    });
    onChange("slides", picker => (state = states[Number(picker.value)]));
    onChange("predict", () => (state.quiz = new Quiz()));
    onChange("try", box => (state.trying = box.checked));
    on("toggle", "click", () => state.slide.task && togglePlace(state.slide.task.places[Number(inputById("place").value)]));
    on("clear", "click", () => {
        state.lines.clear();
        refresh();
    });
    on("download", "click", () => state.slide.task && downloadAnswer(state.slide.task, state.lines));
    on("theme", "click", () => document.documentElement.classList.toggle("dark"));
    /** @type {(use: (drag: Drag) => void) => void} */
    const withDrag = use => {
        const step = stepOf(state);
        if (step && step.drag && !openQuestion(state))
            use(step.drag);
    };
    knobIds.forEach(id => on(id, "input", () => withDrag(showKnobs)));
    byId("picture").onpointerdown = event => withDrag(drag => grabKnob(drag, event));
    byId("picture").onclick = pointAtPicture;
    byId("picture").onpointermove = event => event.pointerType === "mouse" && pointAtPicture(event);
    byId("plot").onclick = pointAtPlot;
    document.onkeydown = pressKey;
    window.onhashchange = followAddress;
}

document.documentElement.classList.toggle("dark", matchMedia("(prefers-color-scheme: dark)").matches);
unpack().then(() => {
    states = page.slides.map(firstState);
    fill("slides", ...page.slides.map((slide, i) => new Option(`${i + 1}. ${slide.title}`, String(i))));
    listen();
    followAddress();
}, () => fill("caption", "This page is damaged, or this browser is older than 2023."));
