// A sheet of squared paper, the squares that a run cuts from it, and a corner by which the reader changes its size.

import { cuts } from "../../maths/squares.js";
import { element } from "./markup.js";

/** @import { Run } from "../../maths/run.js" */

/** The room for the sheet, and the margin round it, in the units of the drawing. */
const [WIDE, HIGH, MARGIN] = [400, 270, 26];
/** The side of the smallest square that is drawn, which bounds their number, and the most that a side of 1 may take. */
const [SMALLEST, LARGEST] = [2, 56];
/** The width of a digit. */
const DIGIT = 9;

/** @type {Record<string, bigint[]>} */
const ARROWS = { ArrowLeft: [-1n, 0n], ArrowRight: [1n, 0n], ArrowUp: [0n, -1n], ArrowDown: [0n, 1n] };

/** @type {(tag: string, attributes: Record<string, string | number>, ...children: (Node | string)[]) => Element} */
function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/** @type {(n: bigint, room: number, place: Record<string, string | number>) => Element | string} A number, if it fits. */
const label = (n, room, place) => (DIGIT * (String(n).length + 0.8) <= room ? shape("text", place, String(n)) : "");

/** @type {(cut: ReturnType<typeof cuts>[0], scale: number) => Element[]} */
function squares({ x, y, side, count, across }, scale) {
  const size = Number(side) * scale;
  return Array.from({ length: Number(count) }, (_, k) => {
    const [left, top] = [Number(x) * scale + (across ? k * size : 0), Number(y) * scale + (across ? 0 : k * size)];
    const square = shape("rect", { x: left, y: top, width: size, height: size, class: across ? "first" : "second" });
    return shape("g", {}, square, label(side, size, { x: left + size / 2, y: top + size / 2 }));
  });
}

export class Sheet {
  #drawing = shape("svg", {
    viewBox: `${-MARGIN} ${-MARGIN} ${WIDE + 2 * MARGIN} ${HIGH + 2 * MARGIN}`,
    role: "img",
    "aria-label": "The sheet, and the squares cut from it. The divisions give their sides.",
  });
  #corner = element("div", { class: "corner", role: "slider", tabindex: "0", "aria-label": "Corner of the sheet" });
  element = element("div", { class: "sheet" }, this.#drawing, this.#corner);
  #size = [0n, 0n];
  #scale = 1;
  #isHeld = false;
  #redraw = () => {};

  /** @param {(u: bigint, v: bigint) => void} resized */
  constructor(resized) {
    const resize = (/** @type {bigint[]} */ size) => {
      this.#size = size.map((side) => (side < 1n ? 1n : side));
      resized(this.#size[0], this.#size[1]);
    };
    this.#corner.addEventListener("keydown", (event) => {
      if (!Object.hasOwn(ARROWS, event.key) || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      resize(this.#size.map((side, at) => side + ARROWS[event.key][at] * (event.shiftKey ? 10n : 1n)));
    });
    this.#corner.addEventListener("pointerdown", (down) => {
      const pixels = (this.#scale * this.element.clientWidth) / (WIDE + 2 * MARGIN);
      /** @type {(side: bigint, moved: number, room: number) => bigint} */
      const follow = (side, moved, room) =>
        BigInt(Math.min(Math.round(Number(side) + moved / pixels), Math.floor(room / this.#scale)));
      const [u, v] = this.#size;
      this.#isHeld = true;
      this.#corner.setPointerCapture(down.pointerId);
      this.#corner.onpointermove = ({ x, y }) => resize([follow(u, x - down.x, WIDE), follow(v, y - down.y, HIGH)]);
    });
    this.#corner.addEventListener("lostpointercapture", () => {
      [this.#isHeld, this.#corner.onpointermove] = [false, null];
      this.#redraw();
    });
  }

  /**
   * Draws the sheet after a step, and returns the number of steps whose squares are large enough to draw.
   * @param {Run} run
   * @param {number} step
   */
  draw(run, step) {
    const { u, v } = run;
    const fit = Math.min(WIDE / Number(u + 1n), HIGH / Number(v + 1n));
    // The scale holds while the corner moves, until that is let go with no room to grow.
    if (u !== this.#size[0] || v !== this.#size[1] || (fit < this.#scale && !this.#isHeld))
      this.#scale = Math.min(0.88 * fit, LARGEST);
    this.#size = [u, v];
    this.#redraw = () => this.draw(run, step);

    const scale = this.#scale;
    const [width, height] = [Number(u) * scale, Number(v) * scale];
    const drawn = cuts(run).filter(({ side }) => Number(side) * scale >= SMALLEST);
    const ruling = scale > 2 * SMALLEST ? `M${scale} 0V${scale}H0` : "";
    this.#drawing.replaceChildren(
      shape(
        "pattern",
        { id: "ruling", width: scale, height: scale, patternUnits: "userSpaceOnUse" },
        shape("path", { d: ruling }),
      ),
      label(u, WIDE, { x: width / 2, y: -14 }),
      label(v, HIGH, { transform: `translate(-15 ${height / 2}) rotate(${v > 99n ? -90 : 0})` }),
      shape("rect", { width, height, fill: "url(#ruling)" }),
      ...drawn.slice(0, step).flatMap((cut) => squares(cut, scale)),
    );
    this.#corner.style.left = `${(100 * (MARGIN + width)) / (WIDE + 2 * MARGIN)}%`;
    this.#corner.style.top = `${(100 * (MARGIN + height)) / (HIGH + 2 * MARGIN)}%`;
    const values = { min: 1, max: BigInt(Math.floor(WIDE / scale)), now: u, text: `${u} wide, ${v} high` };
    for (const [name, value] of Object.entries(values)) this.#corner.setAttribute(`aria-value${name}`, String(value));
    return drawn.length;
  }
}
