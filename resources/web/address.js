"use strict";
// Keeps the reader's position on the page in the URL fragment, the part after #.

/**
 * Returns the URL fragment for a step. Without `place`, returns the fragment for Try It.
 * @type {(state: State, place?: {phase: string, index: number}) => string}
 */
function addressOf(state, place) {
    const address = new URLSearchParams();
    const { slide: { lesson }, method, outcome } = state;
    if (page.slides.length > 1)
        address.set("slide", String(page.slides.indexOf(state.slide) + 1));
    if (lesson && method && outcome) {
        address.set("step", place ? place.phase : "try");
        if (place && place.index > 0)
            address.set("substep", String(place.index));
        if (method.name !== lesson.method)
            address.set("method", method.name);
        if (outcome !== method.outcomes[method.saved])
            tauIds.forEach((id, axis) => method.uses[axis] && address.set(id, String(outcome.tau[axis])));
    }
    return "#" + address;
}

/**
 * Returns the current URL fragment, including the open question and the knobs, so that a reload restores them.
 * @returns {string}
 */
function currentAddress() {
    const step = stepOf(state);
    const address = new URLSearchParams(addressOf(state, step).slice(1));
    if (step && inputById("predict").checked)
        address.set("predict", openQuestion(state) ? "open" : "on");
    if (step && step.drag && state.knobs.length > 0)
        address.set("drag", state.knobs.join("_"));
    return "#" + address;
}

/** Throttles history updates: Safari allows 100 in 30 seconds, and Chromium drops those beyond 200 in 10 seconds. */
const addressPause = 350;
let addressTimer = 0;

/** The slide of the browser's current history entry, and the latest URL fragment on that slide. */
let entry = { slide: -1, address: "" };

/**
 * Each slide gets an entry in the browser's history. Within a slide, the URL is replaced at most once in `addressPause`
 * milliseconds, and a change during the pause is written when the pause ends.
 * @returns {void}
 */
function writeAddress() {
    const before = entry;
    entry = { slide: states.indexOf(state), address: currentAddress() };
    const turned = before.slide >= 0 && before.slide !== entry.slide;
    if (!turned && (addressTimer || entry.address === (location.hash || "#")))
        return;
    try {
        if (!turned || before.address !== location.hash)
            history.replaceState(null, "", turned ? before.address : entry.address);
        if (turned)
            history.pushState(null, "", entry.address);
    } catch (refusal) {
        return; // A frame without a URL of its own refuses this, and the page works without it.
    }
    const { address } = entry;
    clearTimeout(addressTimer);
    addressTimer = setTimeout(() => {
        addressTimer = 0;
        if (currentAddress() !== address)
            writeAddress();
    }, addressPause);
}

/** @returns {void} */
function followAddress() {
    const address = new URLSearchParams(location.hash.slice(1));
    state = states[Number(address.get("slide")) - 1] || states[0];
    entry = { slide: -1, address: "" };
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
        state.tau = withThresholdsOf(state.method, state.outcome, tau);
        inputById("predict").checked = inputById("predict").checked || address.has("predict");
        state.asking = address.get("predict") !== "on";
        state.knobs = (address.get("drag") || "").match(/\d+/g)?.map(Number) || [];
    }
    refresh();
}
