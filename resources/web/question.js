"use strict";
// Predict: one reader's progress through the questions of one lesson.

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
        return !this.skipped.has(question) && question.choices.some(choice => choice.right && !this.picked(question).includes(choice));
    }

    /** @param {Question} question @param {Choice} choice @returns {void} */
    pick(question, choice) {
        this.picks.set(question, [...this.picked(question), choice]);
        this.last = choice;
    }

    /** @returns {string} */
    score() {
        const met = new Set([...this.picks.keys(), ...this.skipped].filter(question => !this.isOpen(question)));
        const right = [...met].filter(question =>
            !this.skipped.has(question) && this.picked(question).every(choice => choice.right));
        const counts = [right.length, met.size, this.skipped.size];
        return met.size > 0 ? filledIn(page.quizScore, counts) : "";
    }
}

/** @type {(quiz: Quiz, question: Question | null, targets: Target[], pick: (choice: Choice) => void) => void} */
function showChoices(quiz, question, targets, pick) {
    const last = quiz.last;
    byId("remark").className = last && !last.right ? "wrong" : "";
    fill("remark", ...prose(last ? page.texts[question ? last.ifMoreWanted : last.ifLast] : ""));
    const focused = [...byId("choices").children].findIndex(button => button === document.activeElement);
    const picked = question ? quiz.picked(question) : [];
    /** @type {(choice: Choice) => string} */
    const look = choice => (picked.includes(choice) ? (choice.right ? "right" : "wrong") : "");
    const buttons = (question ? question.choices : []).map(choice => {
        const name = choice.target < 0 ? page.texts[choice.label] : targets[choice.target].name;
        const button = element("button", ...prose(look(choice) ? `${name}: ${look(choice)}` : name));
        button.className = look(choice);
        button.onclick = () => pick(choice);
        button.onfocus = button.onpointerenter = () => {
            byId("pointer").innerHTML = choice.target < 0 ? "" : halo(targets[choice.target], "pointed");
        };
        return button;
    });
    byId("choices").replaceChildren(...buttons);
    if (focused >= 0)
        (buttons[focused] || byId("next")).focus();
    byId("marks").innerHTML = picked.filter(choice => choice.target >= 0)
        .map(choice => halo(targets[choice.target], look(choice))).join("");
}
