"use strict";
// Finds the stored outcome that some thresholds give.

/** @type {(cuts: number[], tau: number) => number} */
const cellOf = (cuts, tau) => cuts.filter(cut => cut < tau).length;

/**
 * Returns the stored outcome nearest to `tau`, preferring those in the same cell of thresholds.
 * @type {(method: Method, tau: number[]) => Outcome}
 */
function outcomeAt(method, tau) {
    /** @type {(outcome: Outcome, axis: number) => number} */
    const apart = (outcome, axis) => {
        const elsewhere = cellOf(method.cuts[axis], outcome.tau[axis]) !== cellOf(method.cuts[axis], tau[axis]);
        return method.uses[axis] ? Math.abs(outcome.tau[axis] - tau[axis]) + (elsewhere ? 2 : 0) : 0;
    };
    return least(method.outcomes, outcome => apart(outcome, 0) + apart(outcome, 1));
}

/** @type {(method: Method, axis: number, tau: number) => Outcome} */
function linkedOutcomeAt(method, axis, tau) {
    const cuts = method.linkedCuts[axis];
    return least(method.outcomes.filter(outcome => outcome.linked), outcome =>
        Math.abs(outcome.tau[axis] - tau) + (cellOf(cuts, outcome.tau[axis]) === cellOf(cuts, tau) ? 0 : 2));
}

/** @type {(method: Method, from: Outcome, linked: boolean, axis: number, tau: number) => Outcome} */
function outcomeAfterMove(method, from, linked, axis, tau) {
    return linked ? linkedOutcomeAt(method, axis, tau) : outcomeAt(method, from.tau.map((old, a) => (a === axis ? tau : old)));
}

/**
 * Returns the next outcome in `direction` along one threshold's axis, or `from` if there is none.
 * @type {(method: Method, from: Outcome, linked: boolean, axis: number, direction: number) => Outcome}
 */
function neighbourOf(method, from, linked, axis, direction) {
    const reached = method.outcomes
        .map(outcome => outcomeAfterMove(method, from, linked, axis, outcome.tau[axis]))
        .filter(outcome => direction * (outcome.tau[axis] - from.tau[axis]) > 0);
    return reached.length > 0 ? least(reached, outcome => direction * outcome.tau[axis]) : from;
}

/**
 * Returns the outcome for thresholds that may be missing (NaN), completing them as `stablab-cli solve` does. With none
 * given, returns the saved outcome.
 * @type {(method: Method, tau: number[]) => Outcome}
 */
function outcomeFor(method, tau) {
    const given = [0, 1].filter(axis => method.uses[axis] && !Number.isNaN(tau[axis]));
    if (given.length === 0)
        return method.outcomes[method.saved];
    const axis = given[0];
    if (given.length === 2 || !method.uses[1 - axis])
        return outcomeAt(method, tau);
    /** @type {(partner: number) => Outcome} */
    const beside = partner => outcomeAt(method, axis === 0 ? [tau[0], partner] : [partner, tau[1]]);
    if (method.complementary)
        return beside(1 - tau[axis]);
    return least(method.outcomes.map(outcome => beside(outcome.tau[1 - axis])), outcome => Number(outcome.cost));
}

/**
 * Returns `tau`, with each threshold that the method uses replaced by the outcome's.
 * @type {(method: Method | null, outcome: Outcome | null, tau: number[]) => number[]}
 */
function withThresholdsOf(method, outcome, tau) {
    return tau.map((old, axis) => (method && outcome && method.uses[axis] ? outcome.tau[axis] : old));
}
