// A list peeled down to its middle, with the case of Lemma 5 that it falls under.

import { atLeast, atMost, commonFactor } from "../maths/hypotheses.js";
import * as Integers from "../maths/integers.js";
import { asymmetry, peel } from "../maths/patterns.js";
import { Run } from "../maths/run.js";
import * as Samples from "../maths/samples.js";
import { abridge, listed } from "./display/abridge.js";
import { cell, cellTable, value } from "./display/cells.js";
import { chosenDelta, parityField } from "./display/fields.js";
import { alternating, aside, bold, element, joined, paragraph, say, term } from "./display/markup.js";
import * as TraceTable from "./display/trace-table.js";

/** @import { Shape } from "../maths/patterns.js" */
/** @import { Drawing, Explorer, Input, State } from "./display/frame.js" */
/** @import { Content } from "./display/markup.js" */

/** @typedef {ReturnType<typeof peel>} Peeled */

/** A list longer than the first is shortened, and one longer than the second stays so even when the reader asks for all. */
const [LONG, HUGE] = [13, 60];

const isList = (/** @type {State} */ { from }) => from === "list";

/** @type {(list: bigint[], ell: number, step: number, full: boolean) => HTMLElement[]} A row for each pair taken off. */
function rows(list, ell, step, full) {
  const columns = abridge(1, list.length, [step + 1, list.length - step], full, LONG);
  return abridge(1, ell, [step + 1], full, LONG).map((first) => {
    if (first === null)
      return element("tr", { class: "gap" }, element("td", { colspan: String(columns.length + 1) }, "steps left out"));
    const last = list.length + 1 - first;
    const isLater = first > step + 1;
    const row = { "aria-hidden": String(isLater) };
    /** @type {(...terms: Content[]) => HTMLElement} */
    const result = (...terms) => value(element("span", { class: isLater ? "unseen" : "" }, ...terms));
    if (first > last)
      return element("tr", row, cell(isLater ? "empty" : "bare", "nothing is left", columns.length), result(0));
    const boxes = columns.map((i, at) => {
      // A gap stands for all the columns between its neighbours.
      const [from, to] = i === null ? [Number(columns[at - 1]) + 1, Number(columns[at + 1]) - 1] : [i, i];
      if (to < first || from > last) return element("td", {});
      if (i === null) return element("td", { class: "gap" }, "…");
      const isMiddle = step === ell - 1 && ell <= i && i <= list.length + 1 - ell;
      return cell(isLater ? "empty" : isMiddle ? "second" : "first", list[i - 1]);
    });
    const d = asymmetry(list.slice(first - 1, last));
    return element("tr", row, ...boxes, result(d.withoutLast, " − ", d.withoutFirst, " = ", d.value));
  });
}

/** @type {(list: bigint[], step: number) => Content} */
function explainStep(list, step) {
  const d = asymmetry(list.slice(step, list.length - step)).value;
  const sofar =
    step === 0
      ? say`The whole list has the asymmetry ${d}.`
      : say`${bold(`Pair ${step} has come off.`)} The asymmetry ${d === 0n ? "is still 0" : say`has changed its sign, to ${d}`}.`;
  return paragraph`${sofar} Both ends are ${list[step]}, so peel them off.`;
}

/** @type {(shape: Shape) => Node} The middle as Lemma 5 writes it, with the values of its letters. */
function pattern({ part, h, x, reversed }) {
  const [larger, one, smaller] = [(/** @type {number} */ gain) => say`*h* + ${gain}`, "1", say`*h*`];
  /** @type {Content[]} */
  let entries = [larger(part === 2 ? 3 : 2), smaller];
  if (part === 1) entries = [larger(1), one, smaller];
  if (x !== undefined) entries = [larger(1), say`*x*`, one, smaller];
  if (reversed) entries.reverse();
  const letters = say`*h* = ${h}${x !== undefined && say` and *x* = ${x}`}`;
  return say`(${joined(entries)}), with ${letters}`;
}

/** @type {(peeled: Peeled) => Node} The congruence of a middle that Lemma 5 lists, as an equation. */
function congruence({ shape, u, v, k }) {
  const last = shape?.part === 1 ? -1n : 1n;
  const multiple = say`${(v * v + k * v + last) / u} × ${u}`;
  if (shape?.part === 3) return say`(${v} ${term(k / 2n)})² = ${multiple}`;
  return say`${v}² ${k < 0n ? "−" : "+"} ${shape?.part === 2 && "3 × "}${v} ${term(last)} = ${multiple}`;
}

/** @type {(peeled: Peeled) => Node} */
function nameCase(peeled) {
  const { ell, middle, shape, part, u, v, k } = peeled;
  if (middle.length < 2)
    return say`Lemma 5 has no such case: its lists have the asymmetry 1, 3, 2 or −2, and a palindrome has 0.`;
  if (!shape) return say`${bold("No case of Lemma 5")} has this middle. The whole list has the asymmetry ${k}.`;
  const parity = ell % 2 === 0 ? "even" : "odd";
  if (!part) {
    const reason =
      shape.part === 3
        ? say`that part asks that 1 < *v* < *u* − 1, and this list belongs to ${u}/${v}`
        : say`for an ${parity} *ℓ* the lemma has it the other way round. This list has the asymmetry ${k}, and so another congruence:
            ${congruence(peeled)}`;
    return say`${bold("No case of Lemma 5")} applies. The middle has the shape of part ${shape.part}, but ${reason}.`;
  }
  const sigma = -k / 2n;
  const sign = say`*σ* = ${sigma} and ${alternating("ℓ")}*σ* = ${Integers.alternate(ell) * sigma}`;
  return say`This is ${bold(`part ${part} of Lemma 5`)}, for ${part === 3 ? sign : say`an ${parity} *ℓ*`}: the middle is
    ${pattern(shape)}. The list belongs to ${u}/${v}, and indeed ${congruence(peeled)}.`;
}

/** @type {(peeled: Peeled, full: boolean) => Content[]} */
function explainMiddle(peeled, full) {
  const { ell, middle } = peeled;
  const found =
    middle.length < 2
      ? paragraph`The ends never differ, so the list is a palindrome, and has no middle.`
      : paragraph`The ends differ, so the middle is (${listed(middle, full)}). It begins at position *ℓ* = ${ell}.`;
  return [found, paragraph`${nameCase(peeled)}`];
}

/** @type {(input: Input) => {list: bigint[], name: Content, warning?: Content, advice?: Content}} */
function readList({ state, number, list }) {
  if (isList(state)) return { list: list("list"), name: "The list" };
  const [u, v, delta] = [number("u"), number("v"), chosenDelta(state)];
  atLeast("u", u, 2n);
  atMost("v", v, u - 1n);
  const run = Run.of(u, v, delta);
  const found = { list: run.quotients, name: TraceTable.name(run, delta) };
  const gcd = Integers.gcd(u, v);
  if (gcd > 1n) {
    const warning = say`${commonFactor(u, v)}. So they satisfy none of the congruences of Lemma 5.
      Their quotients are those of ${u / gcd}/${v / gcd}, and any pattern below belongs to that pair.`;
    return { ...found, warning };
  }
  const other = 1 - (run.s % 2);
  const part = peel(Run.of(u, v, other).quotients).part;
  return {
    ...found,
    advice:
      part !== undefined &&
      paragraph`Part ${part} speaks of the other run on this pair: choose *δ* = ${other}, under More.`,
  };
}

/** @type {(input: Input) => Drawing} */
function draw(input) {
  const { list, name, warning, advice } = readList(input);
  const peeled = peel(list);
  const step = input.stepOf(peeled.ell - 1);
  const table = cellTable(
    say`${name}, and each asymmetry`,
    rows(list, peeled.ell, step, input.full && list.length <= HUGE),
  );
  return {
    warning,
    picture: [table, list.length > HUGE && aside`The list has ${list.length} entries, too many to draw them all.`],
    words: step < peeled.ell - 1 ? [explainStep(list, step)] : [...explainMiddle(peeled, input.full), advice],
  };
}

/** @type {Explorer} */
export default {
  title: "Removing equal ends",
  fields: [
    { key: "from", label: "Peel", choices: { run: "a run", list: "a list" } },
    { key: "u", when: (state) => !isList(state) },
    { key: "v", when: (state) => !isList(state) },
    { ...parityField, when: (state) => !isList(state) },
    { key: "list", list: true, when: isList },
  ],
  defaults: { from: "run", u: "61", v: "43", delta: "1", list: "2, 2, 1, 3, 2, 2" },
  /** @returns {Record<string, bigint | string>} */
  random(state) {
    const run = Samples.endSymmetricRun();
    return isList(state) ? { list: run.quotients.join(", ") } : { u: run.u, v: run.v, delta: String(run.s % 2) };
  },
  view: () => ({ draw }),
};
