"use strict";
// Wraps localStorage. If the browser refuses access, values are kept in memory until the page is closed.

/** Whether an access to localStorage has failed. */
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
 * Calls `use` with sessionStorage and the key for this tab's student, who is remembered until the tab closes.
 * @type {(use: (store: Storage, key: string) => string | null | void) => string | null | void}
 */
function withTabsStudent(use) {
    try {
        return use(sessionStorage, keyPrefix + "who");
    } catch (refusal) {
        return null;
    }
}
