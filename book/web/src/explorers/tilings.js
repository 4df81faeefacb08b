// The tilings of a strip by squares and dominoes, whose weights add up to its continuant.

import { continuant, countTilings, tilings } from "../maths/continuants.js";
import * as Samples from "../maths/samples.js";
import { listed } from "./display/abridge.js";
import { cell, cellTable, value } from "./display/cells.js";
import { aside, bold, counted, element, factor, joined, paragraph, say } from "./display/markup.js";

/** @import { Tiling } from "../maths/continuants.js" */
/** @import { Drawing, Explorer, Input } from "./display/frame.js" */
/** @import { Content } from "./display/markup.js" */

/** The longest strip whose tilings are drawn. */
const MOST_CELLS = 8;

/** @type {(strip: bigint[], full: boolean) => Node} */
const named = (strip, full) => say`*K*(${listed(strip, full)})`;

/** @type {(some: Tiling[]) => bigint} */
const total = (some) => some.reduce((sum, { weight }) => sum + weight, 0n);

/** @type {(strip: bigint[], all: Tiling[], step: number) => Node} The bare strip, the first tilings, and their sum. */
function drawTilings(strip, all, step) {
  const domino = () => cell("second", element("span", { role: "img", "aria-label": "domino" }), 2);
  const rows = all.map(({ tiles, weight }, at) => {
    if (at >= step) return element("tr", { "aria-hidden": "true" }, cell("empty", "", strip.length), value());
    const boxes = tiles.map((tile) => (tile === "domino" ? domino() : cell("first", tile)));
    return element("tr", { class: at + 1 === step && step < all.length ? "current" : "" }, ...boxes, value(weight));
  });
  const bare = element("tr", { class: "heading" }, ...strip.map((q) => cell("bare", q)), value("weight"));
  const name = element("td", { colspan: String(strip.length) }, step < all.length ? "so far" : "sum");
  const sum = element("tr", { class: "sum" }, name, value(total(all.slice(0, step))));
  return cellTable("The strip and its tilings", [bare, ...rows, sum]);
}

/** @type {(all: Tiling[], step: number) => Content} */
function explainStep(all, step) {
  if (step === 0) return paragraph`Squares and dominoes are to cover this strip. Can you list the ways?`;
  const { tiles, weight } = all[step - 1];
  const squares = tiles.filter((tile) => tile !== "domino");
  const lead = bold(`Tiling ${step}.`);
  if (squares.length === 0)
    return paragraph`${lead} Dominoes hide every number, so its weight is the empty product, 1.`;
  return paragraph`${lead} Its weight is the product of the numbers that no domino hides:
    ${squares.length > 1 && say`${joined(squares.map(factor), " × ")} = `}${weight}.`;
}

/** @type {(strip: bigint[], full: boolean) => Content} The recurrence, read as a sorting of the tilings. */
function explainRecurrence(strip, full) {
  if (strip.length < 2) return false;
  const [afterSquare, afterDomino] = [strip.slice(1), strip.slice(2)];
  return paragraph`The tilings that begin with a square weigh ${factor(strip[0])} × ${named(afterSquare, full)} =
    ${strip[0] * continuant(afterSquare)} together. Those that begin with a domino weigh
    ${named(afterDomino, full)} = ${continuant(afterDomino)}.`;
}

/** @type {(input: Input) => Drawing} */
function draw({ list, stepOf, full }) {
  const strip = list("list");
  if (strip.length > MOST_CELLS) {
    stepOf(0);
    const excuse = aside`A strip of ${strip.length} cells has ${countTilings(strip)} tilings, too many to draw.
            To see them all, take at most ${MOST_CELLS} cells.`;
    const sum = paragraph`The recurrence adds up their weights without listing them: ${named(strip, full)} = ${continuant(strip)}.`;
    return { picture: [excuse], words: [sum, explainRecurrence(strip, full)] };
  }
  const all = tilings(strip);
  const step = stepOf(all.length);
  const picture = [drawTilings(strip, all, step)];
  if (step < all.length) return { picture, words: [explainStep(all, step)] };
  const sum = paragraph`The strip has ${counted(all.length, "tiling")}, of total weight ${total(all)}.
          The recurrence gives the same number: ${named(strip, full)} = ${element("strong", {}, continuant(strip))}.`;
  return { picture, words: [sum, explainRecurrence(strip, full)] };
}

/** @type {Explorer} */
export default {
  title: "The tilings of a strip",
  fields: [{ key: "list", list: true }],
  random: () => ({
    list: Array.from({ length: Number(Samples.between(3, 5)) }, () => Samples.between(1, 6)).join(", "),
  }),
  view: () => ({ draw }),
};
