// Back, Next and a slider, which move through a run. The step is part of the explorer's state.

import { button, element } from "./markup.js";

/** @typedef {"first" | "back" | "next" | "last"} Move */

export class Stepper {
  #go;
  // A button with the attribute `disabled` would drop the keyboard's focus.
  #back = button("Back", () => this.#slider.value === "0" || this.move("back"));
  #next = button("Next", () => this.#slider.value === this.#slider.max || this.move("next"), { class: "primary" });
  #slider = element("input", { type: "range", "aria-label": "Step" });
  #count = element("span", { class: "count" });
  element = element("div", { class: "stepper", hidden: "" }, this.#back, this.#next, this.#slider, this.#count);

  /** @param {(step: string) => void} show */
  constructor(show) {
    this.#go = () => {
      const { top } = this.element.getBoundingClientRect();
      show(this.#slider.value);
      // A picture keeps room for its later steps, but an abridged one changes its height.
      window.scrollBy(0, this.element.getBoundingClientRect().top - top);
    };
    this.#slider.addEventListener("input", this.#go);
  }

  /** @param {Move} move */
  move = (move) => {
    const step = this.#slider.valueAsNumber;
    this.#slider.value = String({ first: 0, back: step - 1, next: step + 1, last: this.#slider.max }[move]);
    this.#go();
  };

  /**
   * Shows the step that a text names, from 0 to `last`, and returns it. Any other text stands for the last.
   * @param {string} text
   * @param {number} last
   */
  read(text, last) {
    const step = /^\d+$/.test(text) ? Math.min(Number(text), last) : last;
    this.#slider.max = String(last);
    this.#slider.value = String(step);
    this.#back.setAttribute("aria-disabled", String(step === 0));
    this.#next.setAttribute("aria-disabled", String(step === last));
    this.#count.textContent = `${step} of ${last}`;
    this.element.hidden = last === 0;
    return step;
  }
}
