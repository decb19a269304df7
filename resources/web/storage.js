"use strict";
// What the browser keeps for the page. Where it refuses, the same is kept until the page is left.

/** Whether the browser has refused to keep something. */
let forgetful = false;
/** @type {Map<string, string>} */
const unsaved = new Map();
const keyPrefix = "stablab:";

/** @type {(key: string) => string | null} */
function recall(key) {
    try {
        return unsaved.get(key) ?? localStorage.getItem(keyPrefix + key);
    } catch (refusal) {
        forgetful = true;
        return null;
    }
}

/** @type {(key: string, value: string) => void} */
function remember(key, value) {
    try {
        localStorage.setItem(keyPrefix + key, value);
        unsaved.delete(key);
    } catch (refusal) {
        forgetful = true;
        unsaved.set(key, value);
    }
}

/** @type {(start: string) => string[]} */
function keysStarting(start) {
    const keys = new Set(unsaved.keys());
    try {
        Object.keys(localStorage).filter(key => key.startsWith(keyPrefix)).forEach(key => keys.add(key.slice(keyPrefix.length)));
    } catch (refusal) {
        forgetful = true;
    }
    return [...keys].filter(key => key.startsWith(start));
}

/**
 * Who is at work in this tab is kept over a reload, but goes with the tab.
 * @type {(use: (store: Storage, key: string) => string | null | void) => string | null | void}
 */
function withTabsStudent(use) {
    try {
        return use(sessionStorage, keyPrefix + "who");
    } catch (refusal) {
        return null;
    }
}
