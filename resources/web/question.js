"use strict";
// Predict: one reader's way through the questions of one lesson.

class Quiz {
    constructor() {
        /**
         * The choices picked for each question, in order.
         * @type {Map<Question, Choice[]>}
         */
        this.picks = new Map();
        /** @type {Set<Question>} */
        this.skipped = new Set();
        /**
         * The latest pick, until the next step.
         * @type {Choice | null}
         */
        this.last = null;
    }

    /** @param {Question} question @returns {Choice[]} */
    picked(question) {
        return this.picks.get(question) || [];
    }

    /** @param {Question} question @returns {boolean} */
    isOpen(question) {
        return !this.skipped.has(question) && question.choices.some(choice => choice[2] && !this.picked(question).includes(choice));
    }

    /** @param {Question} question @param {Choice} choice @returns {void} */
    pick(question, choice) {
        this.picks.set(question, [...this.picked(question), choice]);
        this.last = choice;
    }

    /** @returns {string} */
    score() {
        const met = new Set([...this.picks.keys(), ...this.skipped]);
        const right = [...met].filter(question =>
            !this.skipped.has(question) && !this.isOpen(question) && this.picked(question).every(choice => choice[2]));
        const counts = [right.length, met.size, this.skipped.size];
        return met.size > 0 ? page.quizScore.replace(/%(\d)/g, (_, number) => String(counts[number - 1])) : "";
    }
}

/** @type {(quiz: Quiz, question: Question | null, targets: Target[], pick: (choice: Choice) => void) => void} */
function showChoices(quiz, question, targets, pick) {
    const last = quiz.last;
    byId("remark").className = last && !last[2] ? "wrong" : "";
    fill("remark", ...prose(last ? page.texts[question ? last[4] : last[3]] : ""));
    const focused = [...byId("choices").children].findIndex(button => button === document.activeElement);
    const picked = question ? quiz.picked(question) : [];
    /** @type {(choice: Choice) => string} */
    const look = choice => (picked.includes(choice) ? (choice[2] ? "right" : "wrong") : "");
    const buttons = (question ? question.choices : []).map(choice => {
        const name = choice[0] < 0 ? page.texts[choice[1]] : targets[choice[0]].name;
        const button = element("button", ...prose(look(choice) ? `${name}: ${look(choice)}` : name));
        button.className = look(choice);
        button.onclick = () => pick(choice);
        button.onfocus = button.onpointerenter = () => {
            byId("pointer").innerHTML = choice[0] < 0 ? "" : halo(targets[choice[0]], "pointed");
        };
        return button;
    });
    byId("choices").replaceChildren(...buttons);
    if (focused >= 0)
        (buttons[focused] || byId("next")).focus();
    byId("marks").innerHTML = picked.filter(choice => choice[0] >= 0).map(choice => halo(targets[choice[0]], look(choice))).join("");
}
