"use strict";
// Plays a transition that StabLab has precomputed. It only fades elements, and interpolates their numbers and colours.

let motionRequest = 0;
/** @type {() => void} */
let finishMotion = () => {};

/** @type {(name: string, from: string, to: string, share: number) => string} */
function mixAttribute(name, from, to, share) {
    /** @type {(text: string) => string} */
    const spelt = text =>
        (name === "fill" || name === "stroke" ? `rgb(${(text.match(/\w\w/g) || []).map(hex => parseInt(hex, 16))})` : text);
    const number = /-?[\d.]+/g;
    const ends = (spelt(to).match(number) || []).map(Number);
    let place = 0;
    return spelt(from).replace(number, start => String(Number(start) + share * (ends[place++] - Number(start))));
}

/** @type {(from: Element, to: Element) => (share: number) => void} */
function mixerOf(from, to) {
    /** @type {(element: Element, name: string) => string} */
    const valueOf = (element, name) => element.getAttribute(name) || (name.endsWith("opacity") ? "1" : "0");
    const changes = [...new Set([...from.getAttributeNames(), ...to.getAttributeNames()])]
        .map(name => [name, valueOf(from, name), valueOf(to, name)]).filter(([, start, end]) => start !== end);
    return share => changes.forEach(([name, start, end]) => from.setAttribute(name, mixAttribute(name, start, end, share)));
}

/**
 * Animates between two consecutive steps. The destination step must already be displayed.
 * @type {(earlier: Step, later: Step, backwards: boolean) => void}
 */
function playMotion(earlier, later, backwards) {
    if (later.motion < 0 || matchMedia("(prefers-reduced-motion: reduce)").matches)
        return;
    const [before, after] = [earlier, later].map(step => elementsOf(step.scenes.picture));
    const stage = byId("picture").children[0];
    const still = [...stage.childNodes];
    stage.replaceChildren();
    /** @type {(markup: string) => Element} */
    const add = markup => {
        stage.insertAdjacentHTML("beforeend", markup);
        return /** @type {Element} */ (stage.lastElementChild);
    };
    /** @type {((share: number) => void)[]} */
    const changes = [];
    const triples = page.lists[later.motion];
    for (let i = 0; i < triples.length; i += 3) {
        const [kind, first, second] = triples.slice(i, i + 3);
        if (kind === 3) {
            const goal = add(page.texts[second]);
            goal.remove();
            changes.push(mixerOf(add(page.texts[first]), goal));
        } else {
            const group = add(`<g>${(kind === 2 ? before : after).slice(first, first + second).join("")}</g>`);
            if (kind > 0)
                changes.push(share => group.setAttribute("opacity", String((kind === 1 ? share : 1 - share) ** 2)));
        }
    }
    finishMotion = () => {
        cancelAnimationFrame(motionRequest);
        stage.replaceChildren(...still);
        finishMotion = () => {};
    };
    const start = performance.now();
    const draw = () => {
        const time = (performance.now() - start) / page.motionMilliseconds;
        const share = (1 - Math.cos(Math.PI * (backwards ? 1 - time : time))) / 2;
        changes.forEach(change => change(share));
        motionRequest = requestAnimationFrame(draw);
        if (time >= 1)
            finishMotion();
    };
    draw();
}
