// Lets the reader walk the topograph of x² + 3xy + y².
//
// The figure is the view from the edge between (1, 0) and (0, 1). From the edge between P and Q the tree looks
// the same, with xP + yQ in the place of (x, y). So a step moves the labels and the river, and the edges stay.

import { element } from "./page/element.js";

/** @typedef {bigint[]} Pair */
/** @typedef {Pair[]} Edge The pairs to its left and right. Their sum lies ahead. */

/** @type {(pair: Pair) => bigint} */
const value = ([x, y]) => x * x + 3n * x * y + y * y;
/** @type {(edge: Edge) => boolean} */
const isRiver = ([left, right]) => value(left) * value(right) < 0n;
/** @type {(n: bigint | string) => string} */
const signed = (n) => String(n).replaceAll("-", "−");
/** @type {(pair: Pair) => string} */
const written = ([x, y]) => signed(`(${x}, ${y})`);

const figure = /** @type {Element} */ (document.querySelector("#figure-topograph > svg"));
const drawing = /** @type {SVGElement} */ (figure.cloneNode(true));
const status = element("div", { role: "status" });
const [labels, edges] = ["pair", "sides"].map((key) =>
  [...drawing.querySelectorAll(`[data-${key}]`)].map((part) => {
    return {
      part,
      entries: String(part.getAttribute(`data-${key}`))
        .split(" ")
        .map(BigInt),
    };
  }),
);

/** The edges walked so far, each as the four entries of its pairs. */
const trail = [[1n, 0n, 0n, 1n]];

/** @type {(place: bigint[]) => Pair} The pair that now stands where the figure has this one. */
function seen([x, y]) {
  const [a, b, c, d] = trail[trail.length - 1];
  return [x * a + y * c, x * b + y * d];
}

/** @type {(entries: bigint[]) => Edge} */
const sides = (entries) => [seen(entries), seen(entries.slice(2))];

/** @param {bigint[]} entries An edge of the figure */
function go(...entries) {
  const next = sides(entries).flat();
  // A region has two pairs, and the text prefers the one with the positive sum.
  const sign = next.reduce((sum, n) => sum + n) < 0n ? -1n : 1n;
  trail.push(next.map((n) => sign * n));
}

/** The present edge, and the rule for the value ahead. */
function survey() {
  const [left, right] = sides(trail[0]);
  const [behind, ahead] = [seen([1n, -1n]), seen([1n, 1n])];
  const [l, r, b] = [left, right, behind].map(value);
  const factors = [l, r, b].map((n) => (n < 0n ? `(${signed(n)})` : n));
  const river = isRiver([left, right]) ? `The river goes ${isRiver([left, ahead]) ? "left" : "right"}.` : "";
  return `Between ${written(left)} and ${written(right)}. ${river}
    Ahead, ${written(ahead)} has 2 · ${factors[0]} + 2 · ${factors[1]} − ${factors[2]} = ${signed(2n * l + 2n * r - b)}.`;
}

/** @type {Map<string, number[]>} Where each region's label was, under both of its pairs. */
let places = new Map();

function draw() {
  for (const { part, entries } of edges) {
    const edge = sides(entries);
    const isInBranch = edge.every(([x, y]) => x * y >= 0n && x * x >= y * y);
    part.setAttribute("class", isRiver(edge) ? "river" : isInBranch ? "branch" : "");
  }
  const before = places;
  places = new Map();
  for (const { part, entries } of labels) {
    const [pair, room] = [seen(entries), Number(part.getAttribute("data-room"))];
    const [name, number] = [written(pair), signed(value(pair))];
    part.children[0].textContent = name.length <= room ? name : "";
    part.children[1].textContent = number.length <= room - 2 ? number : "…";
    const place = ["x", "y"].map((axis) => Number(part.children[0].getAttribute(axis)));
    places.set(name, place).set(written(pair.map((n) => -n)), place);
    if (before.size === 0 || matchMedia("(prefers-reduced-motion)").matches) continue;
    const from = before.get(name);
    const start = from ? { translate: `${from[0] - place[0]}px ${from[1] - place[1]}px` } : { opacity: 0 };
    part.animate({ ...start, offset: 0 }, { duration: 450, easing: "ease-in-out" });
  }
  status.textContent = survey();
}

/** @type {[key: string, label: string, move: () => void][]} */
const MOVES = [
  ["ArrowLeft", "← Left", () => go(1n, 0n, 1n, 1n)],
  ["ArrowRight", "Right →", () => go(1n, 1n, 0n, 1n)],
  ["ArrowUp", "↑ Turn", () => go(0n, 1n, -1n, 0n)],
  ["ArrowDown", "↓ Back", () => trail.length > 1 && trail.pop()],
  ["Home", "Start", () => trail.splice(1)],
];

const walk = element(
  "div",
  { class: "walk", role: "group", "aria-label": "A walk on the topograph", tabindex: "-1" },
  drawing,
);
for (const [key, label, move] of MOVES) {
  const button = element("button", { "aria-keyshortcuts": key }, label);
  button.addEventListener("click", move);
  walk.append(button);
  walk.addEventListener("keydown", (event) => {
    if (event.key !== key || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    // mdBook would turn the page.
    event.stopPropagation();
    button.click();
  });
}
for (const { part, entries } of edges) part.addEventListener("click", () => go(...entries));
walk.addEventListener("click", draw);

drawing.setAttribute("aria-label", `At the start: ${figure.getAttribute("aria-label")}`);
walk.append(status);
draw();
figure.after(walk);
