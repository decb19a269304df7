"use strict";
// Sets the program's own words and formulas as mathematics, by the rules in app/teaching/formula.h.

/**
 * Makes elements of the matches of a global pattern, and passes the text between them to `between`.
 * @type {(text: string, pattern: RegExp, matched: (match: RegExpMatchArray) => (Node | string)[],
 *         between: (text: string) => (Node | string)[]) => (Node | string)[]}
 */
function setMatches(text, pattern, matched, between) {
    const parts = [];
    let start = 0;
    for (const match of text.matchAll(pattern)) {
        parts.push(...between(text.slice(start, match.index)), ...matched(match));
        start = (match.index || 0) + match[0].length;
    }
    return [...parts, ...between(text.slice(start))];
}

/** @type {(className: string, ...children: (Node | string)[]) => HTMLElement} */
const span = (className, ...children) => Object.assign(element("span", ...children), { className });

/** @type {(words: string) => (Node | string)[]} */
const prose = words => setMatches(words, /[\p{L}\p{N}\p{M}'’_]+/gu, ([word]) => {
    const [, variable, index] = /^(τ)([xy])$/.exec(word) || /^([α-ωceijkmnprstvwxyW])(\d*)$/.exec(word)
        || /^([a-z])_([a-z])$/.exec(word) || [];
    if (!variable)
        return [word];
    return [element("var", variable), index && element("sub", /\d/.test(index) ? index : element("var", index))];
}, text => [text]);

/**
 * The slash of a fraction stays in the text, for a screen reader.
 * @type {(term: string) => (Node | string)[]}
 */
const withFractions = term => setMatches(term, /(?:\(([^()]+)\)|([\p{L}\d_.]+))\/(?:\(([^()]+)\)|([\p{L}\d_]+(?:\.\d+)?))/gu,
    match => [span("fraction", span("", ...prose(match[1] || match[2])), span("slash", " / "), span("", ...prose(match[3] || match[4])))],
    prose);

/** @type {(line: string) => HTMLElement} */
const formulaLine = line => element("div", ...setMatches(line, /\{.*?\}|\[.*?\]/g,
    ([term]) => [span(term[0] === "{" ? "vertical" : "horizontal", ...withFractions(term.slice(1, -1)))], withFractions));
