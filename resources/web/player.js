"use strict";
// Handles the reader's clicks and keys, and changes of the URL.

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
    const tau = withThresholdsOf(method, outcome, [NaN, NaN]);
    return { slide, method, outcome, tau, phase: "shapes", index: 0, linked, trying: slide.asks,
        quiz: new Quiz(), asking: true, knobs: [] };
}

/** @returns {void} */
function refresh() {
    showState(state, pickChoice);
    writeAddress();
}

/** @type {(method: Method, outcome: Outcome) => void} */
function useMethod(method, outcome) {
    Object.assign(state, { method, outcome, linked: method.complementary && outcome.linked, quiz: new Quiz(), asking: false });
}

/** @type {(choose: (method: Method, from: Outcome) => Outcome) => void} */
function changeOutcome(choose) {
    if (!state.method || !state.outcome)
        return;
    state.outcome = choose(state.method, state.outcome);
    state.tau = withThresholdsOf(state.method, state.outcome, state.tau);
    state.linked = state.linked && state.outcome.linked;
    state.quiz.last = null;
    state.asking = false;
    refresh();
}

/** @type {(axis: number, tau: number) => void} */
const moveThreshold = (axis, tau) => changeOutcome((method, from) => outcomeAfterMove(method, from, state.linked, axis, tau));

/** @type {(phase: string, index: number) => void} */
function goTo(phase, index) {
    Object.assign(state, { phase, index, trying: state.trying && !state.slide.lesson, asking: true, knobs: [] });
    state.quiz.last = null;
    refresh();
    scrollToTop();
}

/** @returns {void} */
function scrollToTop() {
    scrollTo(0, 0);
    byId("side").scrollTop = 0;
}

/**
 * Opens a slide at its first step (+1) or its last (−1).
 * @type {(slide: State, direction: number) => void}
 */
function arriveAt(slide, direction) {
    state = Object.assign(slide, { phase: direction > 0 ? "shapes" : "guarantee", index: 0, asking: true, knobs: [] });
    state.trying = state.slide.asks && (direction > 0 || !state.slide.lesson);
    refresh();
    scrollToTop();
}

/**
 * Animates from the previous step to the current one, unless the current step's question is still open.
 * @returns {void}
 */
function showArrival() {
    const [earlier, later] = [-1, 0].map(offset => stepsOf(state)[stepIndexOf(state) + offset]);
    if (earlier && !openQuestion(state))
        playMotion(earlier, later, false);
}

/**
 * Returns the move by one step forwards (+1) or backwards (−1), which goes on to the adjacent slide when the steps run
 * out. Returns null if there is nowhere to go.
 * @type {(direction: number) => (() => void) | null}
 */
function moveOf(direction) {
    const question = openQuestion(state);
    const here = stepOf(state);
    const step = stepsOf(state)[stepIndexOf(state) + direction];
    const neighbour = states[states.indexOf(state) + direction];
    if (question && direction > 0)
        return () => {
            state.quiz.skipped.add(question);
            goTo(state.phase, state.index);
            showArrival();
        };
    if (state.slide.lesson && (state.trying ? direction > 0 || !state.slide.asks : state.slide.asks && direction < 0))
        return () => {
            state.trying = !state.trying;
            refresh();
            scrollToTop();
        };
    if (step && !state.trying)
        return () => {
            goTo(step.phase, step.index);
            if (direction > 0)
                showArrival();
            else if (here && !question && !openQuestion(state))
                playMotion(step, here, true);
        };
    return neighbour ? () => arriveAt(neighbour, direction) : null;
}

/** @type {(direction: number) => void} */
function advance(direction) {
    const move = moveOf(direction);
    if (move)
        move();
}

/** @type {(choice: Choice) => void} */
function pickChoice(choice) {
    const question = openQuestion(state);
    if (question)
        state.quiz.pick(question, choice);
    refresh();
    showArrival();
}

/** @type {(use: (task: Task) => void) => void} */
function withTask(use) {
    const task = state.trying && taskOf(state.slide);
    if (task)
        use(task);
}

/** @type {(handIn: (one: Student, task: Task) => unknown) => () => void} */
const whenNamed = handIn => () => withTask(task => hasName() && student && handIn(student, task));

/**
 * The shapes and lines that can be pointed at now.
 * @type {(lesson: Lesson) => number[]}
 */
function targetsInPlay(lesson) {
    const step = stepOf(state);
    const question = openQuestion(state);
    if (question)
        return question.choices.map(choice => choice.target).filter(target => target >= 0);
    return step && !step.scenes.chart ? [...lesson.targets.keys()].filter(i => !lesson.targets[i].line || step.shows > 0) : [];
}

/** @type {(event: MouseEvent) => void} */
function pointAtPicture(event) {
    const { lesson } = state.slide;
    const question = openQuestion(state);
    const step = stepOf(state);
    const link = step && !question && step.chain.map(line => line.link).find(each => each && isInside(each.box, pointIn("picture", event)));
    if (link && event.type === "click") {
        goTo(link.phase, link.index);
    } else if (lesson && !state.trying) {
        const target = targetAt(lesson.targets, targetsInPlay(lesson), pointIn("picture", event));
        const choice = question && target >= 0 && question.choices.find(each => each.target === target);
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
    const [across, up] = [(point.x - x) / width, 1 - (point.y - y) / height];
    const axis = state.outcome.plotAxis;
    changeOutcome((method, from) =>
        axis < 0 ? outcomeAt(method, [up, across]) : outcomeAfterMove(method, from, method.complementary, axis, across));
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
    const pans = focus.id === "scroller" && focus.scrollWidth > focus.clientWidth;
    /** @type {Record<string, number>} */
    const arrows = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 };
    /** @type {Record<string, () => void>} */
    const keys = { PageDown: () => advance(1), PageUp: () => advance(-1) };
    if (axis >= 0 && event.key in arrows)
        keys[event.key] = () => changeOutcome((method, from) => neighbourOf(method, from, state.linked, axis, arrows[event.key]));
    else if (!focus.matches("select, textarea, input:not([type=checkbox])") && !pans)
        Object.assign(keys, {
            ArrowRight: keys.PageDown, ArrowLeft: keys.PageUp, Home: () => goTo("shapes", 0), End: () => goTo("result", 0),
        });
    if (focus.id === "scroller") // Anywhere else, a letter might be meant for a screen reader or be dictated.
        Object.assign(keys, { n: () => explainNext(1), N: () => explainNext(-1) });
    if (event.key === "Escape")
        showCard(state, -1);
    // In a task, every control keeps its keys, so that a stray arrow does not bring another task.
    const busy = focus.matches(state.trying ? "header *, main *" : "select, textarea");
    if (event.key in keys && !busy && !byId("next").closest("[hidden]") && !event.ctrlKey && !event.altKey && !event.metaKey) {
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
        return method && useMethod(method, outcomeFor(method, state.tau));
    });
    on("slides", "change", picker => arriveAt(states[Number(picker.value)], 1));
    onChange("predict", () => Object.assign(state, { quiz: new Quiz(), asking: true }));
    onChange("try", box => (state.trying = box.checked));
    /** @type {(field: string, button: string, enter: () => void) => void} */
    const onEnter = (field, button, enter) => { // A sandboxed frame submits no form.
        byId(field).onkeydown = event => void (event.key === "Enter" && !event.isComposing && enter());
        on(button, "click", enter);
    };
    onEnter("place", "add", () => withTask(addTypedLine));
    onEnter("name", "start", () => {
        const asked = !taskOf(state.slide);
        takeName();
        if (hasName() && asked)
            byId("scroller").focus();
    });
    on("name", "change", () => taskOf(state.slide) && takeName());
    on("correction", "click", takeAsCorrection);
    on("other", "click", () => switchTo(null));
    on("download", "click", whenNamed(downloadAnswers));
    on("copy", "click", whenNamed(copyAnswers));
    addEventListener("storage", () => state.trying && followOtherTab());
    for (const id of ["vertical", "horizontal"])
        on(id, "change", refresh);
    on("in-words", "toggle", () => showWords(state));
    on("zoom-in", "click", () => zoomTo(zoom * 1.5));
    on("zoom-out", "click", () => zoomTo(zoom < 1.6 ? 1 : zoom / 1.5));
    on("theme", "click", () => setDark(!document.documentElement.classList.contains("dark")));
    /** @type {(use: (drag: Drag) => void) => void} */
    const withDrag = use => {
        const step = stepOf(state);
        if (step && step.drag && !openQuestion(state))
            use(step.drag);
    };
    knobIds.forEach(id => on(id, "input", () => withDrag(drag => {
        state.knobs = drag.knobs.map((_, i) => Number(inputById(knobIds[i]).value));
        refresh();
    })));
    byId("picture").addEventListener("touchmove", event => holdsLine && event.cancelable && event.preventDefault(), { passive: false });
    byId("picture").onpointerdown = event => {
        if (event.isPrimary && event.button === 0) {
            withDrag(drag => grabKnob(drag, event));
            withTask(task => dragLine(task, event));
        }
    };
    byId("picture").onclick = pointAtPicture;
    byId("picture").onpointermove = event => {
        if (event.pointerType === "mouse" && !heldPointer) {
            pointAtPicture(event);
            withTask(task => aimAt(task, placeTapped(task, event)));
        }
    };
    byId("picture").onpointerleave = () => withTask(task => aimAt(task, null));
    byId("plot").onclick = pointAtPlot;
    document.onkeydown = pressKey;
    window.onhashchange = followAddress;
    // The buttons are sticky, so the scroll padding must keep the focused element from lying under them.
    new ResizeObserver(() => document.documentElement.style.setProperty("--steps", byId("steps").offsetHeight + "px"))
        .observe(byId("steps"));
    window.onbeforeprint = unfoldForPrint;
}

/** @type {(dark: boolean) => void} */
function setDark(dark) {
    document.documentElement.classList.toggle("dark", dark);
    byId("theme").setAttribute("aria-pressed", String(dark));
}

setDark(matchMedia("(prefers-color-scheme: dark)").matches);
unpack().then(() => {
    states = page.slides.map(firstState);
    fill("slides", ...page.runs.map(({ first, number }) =>
        new Option((number ? `${number}. ` : "") + page.slides[first].title, String(first))));
    if (page.homework)
        greet();
    byId("plain").remove();
    byId("app").hidden = false;
    listen();
    followAddress();
    zoomTo(1);
}, () => {
    fill("why", "This page is damaged, or this browser is older than 2023, so you cannot place lines or step here.");
    document.documentElement.id = "";
});
