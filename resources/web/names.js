"use strict";
// Students' names. app/files/homework/names.cpp must compute the same results, since it checks the answers.

/** @type {(name: string) => string[]} */
const wordsOf = name => name.normalize("NFKD").replace(/\p{M}/gu, "").toUpperCase().match(/[\p{L}\p{N}]+/gu) || [];

/** @type {(name: string) => string[]} */
const lettersOf = name => [...wordsOf(name).join("")];

/**
 * Normalises a typed name. Semicolons become commas, since a semicolon would end the name's field in a copied answer.
 * @type {(typed: string) => string}
 */
const tidyName = typed => (lettersOf(typed).length > 0 ? typed.replace(/;/g, ",").replace(/[\s\p{Cc}\p{Cs}]+/gu, " ").trim() : "");

/** @type {(name: string, count: number) => number} */
function variantFor(name, count) {
    /** @type {(bits: number) => number} */
    const scrambled = bits => {
        const product = Math.imul(bits, 0x9e3779b1);
        return (product ^ (product >>> 15)) >>> 0;
    };
    return scrambled(lettersOf(name).reduce((sum, letter) => sum + scrambled(scrambled(letter.codePointAt(0) || 0)), 0)) % count;
}

/** @type {(a: string, b: string) => boolean} */
const isSameName = (a, b) => wordsOf(a).sort().join() === wordsOf(b).sort().join();

/**
 * Whether one name may be a correction of the other: it adds or drops words, or changes about one letter in five.
 * @type {(a: string, b: string) => boolean}
 */
function areAlike(a, b) {
    /** @type {(items: string[], others: string[]) => number} */
    const lacking = (items, others) => items.filter(item => !others.includes(item) || !others.splice(others.indexOf(item), 1)).length;
    const changed = Math.max(lacking(lettersOf(a), lettersOf(b)), lacking(lettersOf(b), lettersOf(a)));
    return lacking(wordsOf(a), wordsOf(b)) === 0 || lacking(wordsOf(b), wordsOf(a)) === 0
        || changed <= Math.max(1, Math.floor(Math.min(lettersOf(a).length, lettersOf(b).length) / 5));
}
