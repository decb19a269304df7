"use strict";
// The place on the page, as the part of its address after #.

/**
 * With no place, that of Try It.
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

/** Safari allows 100 rewrites in 30 seconds, and Chromium drops those beyond 200 in 10. */
const addressPause = 350;
let addressTimer = 0;

/**
 * At once, or else at the end of the pause after the last time.
 * @returns {void}
 */
function writeAddress() {
    const address = addressOf(state, stepOf(state));
    if (addressTimer || address === (location.hash || "#"))
        return;
    try {
        history.replaceState(null, "", address);
    } catch (refusal) {
        return; // A frame with no address of its own works without it.
    }
    addressTimer = setTimeout(() => {
        addressTimer = 0;
        if (addressOf(state, stepOf(state)) !== address)
            writeAddress();
    }, addressPause);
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
        state.tau = withThresholdsOf(state.method, state.outcome, tau);
    }
    refresh();
}
