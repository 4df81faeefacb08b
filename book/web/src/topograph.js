// Lets the reader walk the topograph of x² + 3xy + y².
//
// The figure is the view from the edge between (1, 0) and (0, 1). From the edge between P and Q the tree looks the
// same, with xP + yQ in the place of (x, y). So a step moves the labels and the river, and the edges stay.

import { form, signed } from "./maths/integers.js";
import { button, element } from "./page/element.js";

/** @typedef {bigint[]} Entries Those of a pair, or of the pairs to the left and right of an edge */

const START = [1n, 0n, 0n, 1n];
const LEFT = [1n, 0n, 1n, 1n];
/** The edges walked so far, the present one first. */
let trail = [START];

/** @type {(pair: Entries) => Entries} The pair that now stands where the figure has this one. */
function seen([x, y]) {
  const [a, b, c, d] = trail[0];
  return [x * a + y * c, x * b + y * d];
}

/** @type {(pair: Entries) => bigint} The form's value there. */
function value(pair) {
  const [x, y] = seen(pair);
  return form(x, y);
}

/** @type {(edge: Entries) => boolean} */
const isRiver = (edge) => value(edge) * value(edge.slice(2)) < 0n;

/** @type {(pair: Entries) => string} Pairs are taken up to sign, so two minus signs are dropped. */
function name(pair) {
  const [x, y] = seen(pair);
  return signed(x < 0n && y < 0n ? `(${-x}, ${-y})` : `(${x}, ${y})`);
}

/** @param {Entries} edge */
function go(edge) {
  const next = [...seen(edge), ...seen(edge.slice(2))];
  // These signs keep the pair ahead the sum of the two that are shown.
  trail.unshift(next.reduce((sum, n) => sum + n) < 0n ? next.map((n) => -n) : next);
}

const figure = /** @type {Element} */ (document.querySelector("#figure-topograph > svg"));
const status = element("div", { role: "status" });
const walk = element(
  "div",
  { class: "walk", role: "group", "aria-label": "A walk on the topograph", tabindex: "-1" },
  figure.cloneNode(true),
);
/** @type {(key: string) => [Element, Entries][]} */
const parts = (key) =>
  [...walk.querySelectorAll(`[${key}]`)].map((part) => [part, `${part.getAttribute(key)}`.split(" ").map(BigInt)]);

/** @type {Record<string, number[]>} Where the label of each pair stands. */
let places = {};

function draw() {
  const before = places;
  places = {};
  for (const [label, pair] of parts("data-pair")) {
    const [room, number] = [Number(label.getAttribute("data-room")), signed(value(pair))];
    label.children[0].textContent = name(pair).length <= room ? name(pair) : "";
    label.children[1].textContent = number.length <= room - 2 ? number : "…";
    const [x, y] = ["x", "y"].map((axis) => Number(label.children[0].getAttribute(axis)));
    places[name(pair)] = places[name(pair.map((n) => -n))] = [x, y];
    if (!walk.isConnected || matchMedia("(prefers-reduced-motion)").matches) continue;
    const from = before[name(pair)];
    const start = from ? { translate: `${from[0] - x}px ${from[1] - y}px` } : { opacity: 0 };
    label.animate({ ...start, offset: 0 }, { duration: 500, easing: "ease" });
  }
  for (const [line, edge] of parts("data-sides")) line.setAttribute("data-river", `${isRiver(edge)}`);
  walk.classList.toggle("away", `${trail[0]}` !== `${START}`);

  const [left, right, behind, ahead] = [START, [0n, 1n], [1n, -1n], [1n, 1n]];
  const [l, r, b] = [left, right, behind].map(value).map((n) => (n < 0n ? `(${n})` : n));
  const river = isRiver(START) ? `the river goes ${isRiver(LEFT) ? "left" : "right"}` : "off the river";
  status.textContent = signed(`Between ${name(left)} and ${name(right)}, ${river}.
    Ahead, ${name(ahead)} has 2 · ${l} + 2 · ${r} − ${b} = ${value(ahead)}.`);
}

/** @type {[key: string, label: string, move: () => void][]} */
const MOVES = [
  ["ArrowLeft", "← Left", () => go(LEFT)],
  ["ArrowRight", "→ Right", () => go([1n, 1n, 0n, 1n])],
  ["ArrowUp", "↑ Turn", () => go([0n, 1n, -1n, 0n])],
  ["ArrowDown", "↓ Back", () => trail.length > 1 && trail.shift()],
  ["Home", "Start", () => (trail = [START])],
];

for (const [key, label, move] of MOVES) {
  const control = walk.appendChild(button(label, move, { "aria-keyshortcuts": key }));
  walk.addEventListener("keydown", (event) => {
    if (event.key !== key || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    control.click();
  });
}
for (const [line, edge] of parts("data-sides")) line.addEventListener("click", () => go(edge));
walk.addEventListener("click", draw);
walk.append(status);
draw();
figure.before(walk);
