// The quotients of a run as a strip of tiles, which fly from the strip of b/c into that of its fold.

import { abridge } from "./abridge.js";
import { element, say } from "./markup.js";

/** @import { Run } from "../../maths/run.js" */
/** @import { Content } from "./markup.js" */

/**
 * A name and a row of tiles. The head, which has s − 1 entries, is in one colour at both ends, and the middle in another.
 * @param {Content} name
 * @param {Run} run
 * @param {{s: number, lit: number, step?: number, full: boolean}} options The places after `step` are empty
 */
export function strip(name, run, { s, lit, step = run.s, full }) {
  const tiles = abridge(1, run.s, [s, run.s + 1 - s, lit], full).flatMap((i) => {
    if (i === null) return element("span", { class: "gap" }, "…");
    const part = i < s || (run.s > s && i > run.s + 1 - s) ? "first" : "second";
    const look = i > step ? "empty" : `${part} ${i === lit ? "lit" : ""}`;
    return element("span", { class: `cell ${look}`, "data-step": String(i) }, element("span", {}, run.q(i)));
  });
  return [element("span", {}, name), element("div", { class: "tiles" }, ...tiles)];
}

/** @type {(run: Run) => Node} */
export const fraction = (run) => say`${run.u}/${run.v}`;

/** @type {(...rows: HTMLElement[][]) => HTMLElement} Strips one under another, with their legend. */
export function strips(...rows) {
  /** @type {(look: string, meaning: string) => HTMLElement} */
  const entry = (look, meaning) => element("span", {}, element("span", { class: `cell ${look}` }), meaning);
  const entries = [entry("first", "head"), entry("second", "middle"), entry("lit", "this step")];
  return element("div", { class: "strips" }, ...rows.flat(), element("div", { class: "legend" }, ...entries));
}

/**
 * Flies a tile of the lower strip from its source in the upper: the lit tile, or if none is lit, the first 30.
 * @param {HTMLElement} picture
 * @param {(step: number) => number} source
 */
export function fly(picture, source) {
  if (!picture.isConnected || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  const [above, below] = picture.querySelectorAll(".tiles");
  below.querySelectorAll(below.querySelector(".lit") ? ".lit" : ":nth-child(-n+30).cell").forEach((tile, at, all) => {
    const to = tile.getBoundingClientRect();
    const step = source(Number(tile.getAttribute("data-step")));
    const from = above.querySelector(`[data-step="${step}"]`)?.getBoundingClientRect() ?? to;
    tile.animate(
      { translate: [`${from.x - to.x}px ${from.y - to.y}px`, "0 0"] },
      { duration: 450, delay: (900 * at) / all.length, easing: "ease-in-out", fill: "backwards" },
    );
  });
}
