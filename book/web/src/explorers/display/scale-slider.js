// A slider for f, which runs from n − 1 past Algorithm 2 and Seysen's range to 100n.

import { element } from "./markup.js";

export class ScaleSlider {
  element = element("input", { type: "range", "aria-label": "Slide f" });
  /** @type {bigint[]} */
  #stops = [2n];

  /** @param {(f: bigint) => void} choose */
  constructor(choose) {
    this.element.addEventListener("input", () => choose(this.#stops[this.element.valueAsNumber]));
  }

  /**
   * Fits the slider to a modulus n ≥ 2, and moves it to the last of its stops that is not above f.
   * @param {bigint} n
   * @param {bigint} f
   */
  show(n, f) {
    const even = Array.from({ length: 41 }, (_, k) => n + (BigInt(k) * n) / 20n);
    const stops = new Set([n - 1n, 2n * n + 1n, ...even, ...[4n, 5n, 10n, 20n, 50n, 100n].map((k) => k * n)]);
    this.#stops = [...stops].sort((x, y) => (x < y ? -1 : 1));
    this.element.max = String(stops.size - 1);
    this.element.value = String(this.#stops.findLastIndex((stop) => stop <= f));
    this.element.setAttribute("aria-valuetext", `f = ${f}`);
  }
}
