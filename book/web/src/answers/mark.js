// The small mark on a question or an exercise. It keeps the reader's work on it, and says how far that has got.

import { button, element } from "../page/element.js";
import { STATES, STORES, announce, stateOf, watchWork, workOn } from "./progress.js";

/** @import { Task, Work } from "./progress.js" */

export class Mark {
  #tick = element("input", { type: "checkbox" });
  #state = element("span", { class: "state" });
  element = element("div", { class: "mark" }, this.#state);

  #task;
  #clear;
  /** @type {Record<string, object | undefined>} What the browser refused to save. It lasts as long as the page. */
  #unsaved = {};
  /** The work that is shown, as JSON. */
  #shown = "";

  /**
   * @param {Task} task
   * @param {HTMLElement | null} home Takes the keyboard's focus when the work is cleared
   * @param {() => void} [restore] Called when it is cleared, or changed from elsewhere
   */
  constructor(task, home, restore = () => {}) {
    this.#task = task;
    const clear = () => {
      if (!confirm("Clear your work on this?")) return;
      this.save({ solved: undefined, draft: undefined, proved: undefined });
      restore();
      home?.focus();
    };
    this.#clear = this.element.appendChild(button("Clear", clear, { class: "clear" }));
    if (task.hasProof) this.element.prepend(element("label", {}, this.#tick, "I have done the proof"));
    this.#tick.addEventListener("change", () => this.save({ proved: this.#tick.checked ? {} : undefined }));
    this.#show();
    watchWork(() => {
      if (JSON.stringify(this.work) === this.#shown) return;
      this.#show();
      restore();
    });
  }

  /** @returns {Work} */
  get work() {
    return { ...workOn(this.#task.name), ...this.#unsaved };
  }

  /** @param {Work} changes A part that is given as undefined is removed */
  save(changes) {
    for (const [kind, entry] of Object.entries(changes)) {
      if (STORES[kind].set(this.#task.name, entry) || !entry) delete this.#unsaved[kind];
      else this.#unsaved[kind] = entry;
    }
    const before = this.element.className;
    this.#show();
    if (this.element.className !== before) announce();
  }

  /** Records that the right choice was made, or that the program passed. */
  pass() {
    this.save({ solved: { solved: true, typed: [] } });
  }

  #show() {
    const { work } = this;
    const state = stateOf(this.#task, work);
    const warning = Object.keys(this.#unsaved).length > 0 ? ", but this browser is not saving it" : "";
    this.#shown = JSON.stringify(work);
    this.#tick.checked = Boolean(work.proved);
    this.#state.textContent = state && STATES[state] + warning;
    this.#clear.hidden = !state;
    this.element.className = `mark ${state}`;
    this.element.hidden = !state && !this.#task.hasProof;
  }
}
