// Offers the roots of v² + v − 1 for the modulus that the reader has typed.

import * as Roots from "../../maths/roots.js";
import { button, element, fragment } from "./markup.js";

/** @import { Update } from "./frame.js" */

export class RootPicker {
  element = element("div", { class: "field roots", role: "group", "aria-label": "Roots" });
  #update;
  #modulus = 0n;
  /** @type {bigint[] | null} */
  #roots = null;

  /** @param {Update} update */
  constructor(update) {
    this.#update = update;
  }

  /**
   * Lists the roots modulo u, if they can be found, and returns them.
   * @param {() => bigint} readModulus
   */
  offer(readModulus) {
    this.element.hidden = true;
    const u = readModulus();
    if (u !== this.#modulus) {
      this.#modulus = u;
      this.#roots = u < 2n ? null : Roots.all(u);
      const buttons = (this.#roots ?? []).map((v) => button(fragment(v), () => this.#update({ v })));
      this.element.replaceChildren("roots", ...buttons);
    }
    this.element.hidden = !this.#roots?.length;
    this.mark(0n);
    return { u, roots: this.#roots };
  }

  /**
   * Shows which root is in use.
   * @param {bigint} v
   */
  mark(v) {
    this.element.querySelectorAll("button").forEach((button, at) => {
      button.setAttribute("aria-pressed", String(this.#roots?.[at] === v));
    });
  }
}
