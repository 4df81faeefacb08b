// Algorithm 2 beside the extended algorithm, with the scale f that carries it to Seysen's.
// With `rule=hidden`, the one rule of Chapter 13 is left for the reader to find.

import * as Algorithms from "../maths/algorithms.js";
import { commonFactor } from "../maths/hypotheses.js";
import { Run } from "../maths/run.js";
import * as Samples from "../maths/samples.js";
import { alternating, answer, bold, element, factor, paragraph, say, sub } from "./display/markup.js";
import { ScaleSlider } from "./display/scale-slider.js";
import * as TraceTable from "./display/trace-table.js";

/** @import { Explorer } from "./display/frame.js" */
/** @import { Content } from "./display/markup.js" */

/** @typedef {ReturnType<typeof Algorithms.invert> & {n: bigint, f: bigint, extended?: Run}} Found There is no extended run if n divides m. */

/** @type {(stop: number) => Content} */
const when = (stop) => (stop === 0 ? "before any step" : say`in step ${stop}`);

/** @type {(found: Found, step: number, isHidden: boolean) => Content} */
function explainRule({ run, stop, inverse, product, reduced, n, f }, step, isHidden) {
  const lead = bold(f === n ? "Algorithm 2." : isHidden ? say`Crossing *f*.` : "One rule.");
  const bound = f === n ? say`*n* = ${n}` : say`*f* = ${f}`;
  if (step < stop) return paragraph`${lead} The remainder ${run.r(step)} is not below ${bound}, so go on.`;
  const result = say`${f !== n && say`${run.r(stop)} − *f* + *n* = `}${answer(inverse)}`;
  const check = say`${reduced} × ${factor(inverse)} ≡ ${product} (mod ${n})`;
  const verdict =
    product === 1n
      ? say`So the inverse is ${result}. Check: ${check}.`
      : say`It gives ${result}, which is ${element("b", { class: "wrong" }, "wrong")}: ${check}.`;
  const question = say`It falls short by ${f} − ${run.r(stop)} = ${f - run.r(stop)}. How does that gap change with *f*?`;
  const remainder = element("span", { class: "stop" }, run.r(stop));
  return paragraph`${lead} The first remainder below ${bound} is ${remainder}, ${when(stop)}. ${isHidden && f !== n ? question : verdict}`;
}

/** @type {(found: Found) => Content} */
function explainSeysen({ run, seysen, reduced, product, n, f }) {
  const remainder = element("span", { class: "seysen" }, run.r(seysen.stop));
  const right = seysen.product === 1n;
  return paragraph`${bold("Seysen’s rule.")} The first remainder below *f* + *n* = ${f + n} is ${remainder},
    ${when(seysen.stop)}. It gives ${run.r(seysen.stop)} − *f* = ${seysen.answer},
    which is ${element("b", { class: right ? "correct" : "wrong" }, right ? "right" : "wrong")}:
    ${reduced} × ${factor(seysen.answer)} ≡ ${seysen.product} (mod ${n}).
    ${product === 1n && f <= 2n * n && say`The rule is promised only for *f* > 2*n*.`}`;
}

/** @type {(found: Found) => Content} */
function explainExtended({ extended, inverse, product, n }) {
  if (!extended) return false;
  const i = extended.s - 1;
  if (product !== 1n) {
    return paragraph`${bold("The extended algorithm")} does notice: its last remainder before 0 is ${extended.r(i)}, not 1.`;
  }
  const y = extended.y(i);
  return paragraph`${bold("The extended algorithm")} keeps a second column,
    ${sub("y", "i")} = ${alternating("i")}${sub("β", "i")}. Beside the remainder 1 it has
    ${sub("y", i)} = ${y}${y < 0n && say`, and ${y} + ${n} = ${inverse}`}. Down to that row, each large
    remainder is ${sub("t", "i")} = *f* × ${sub("r", "i")} + ${sub("y", "i")}.`;
}

/** @type {(found: Found, step: number, full: boolean) => Node[]} */
function tables({ run, stop, seysen, product, extended }, step, full) {
  const common = { full, keep: [stop], first: -1, step };
  const scaled = TraceTable.draw(run, {
    ...common,
    caption: say`${TraceTable.name(run)}, on (*fn*, *fm* + 1)`,
    letter: "t",
    columns: [],
    remainder: (i) => ({ stop: i === stop, seysen: i === seysen.stop }),
    row: (i) => ({ unneeded: i > Math.max(stop, seysen.stop) }),
  });
  if (!extended) return [scaled];
  const small = TraceTable.draw(extended, {
    ...common,
    caption: say`Extended ${TraceTable.name(extended)}`,
    row: (i) => ({ unneeded: i === extended.s }),
    columns: [
      {
        head: sub("y", "i"),
        cell: (i) => extended.y(i),
        marks: (i) => ({ lit: product === 1n && i === extended.s - 1 }),
      },
    ],
  });
  return [scaled, small];
}

/** @type {Explorer} */
export default {
  title: "The inverse as a remainder",
  fields: [{ key: "m" }, { key: "n" }, { key: "f", blank: "n", follows: (key, { n, f }) => key === "n" && f === n }],
  defaults: { rule: "shown" },
  random({ n: before, f }) {
    const [n, m] = Samples.coprimePair(10, 99);
    return { m, n, f: f === "" || f === before ? n : Samples.between(Number(n), 5 * Number(n)) };
  },
  view(update) {
    const slider = new ScaleSlider((f) => update({ f, step: "" }));
    return {
      control: slider.element,
      draw({ state, number, stepOf, full }) {
        const [m, n] = [number("m"), number("n")];
        const f = state.f.trim() === "" ? n : number("f");
        if (n >= 2n) slider.show(n, f);
        const inverted = Algorithms.invert(m, n, f);
        const found = { ...inverted, n, f, extended: inverted.reduced > 0n ? Run.of(n, inverted.reduced) : undefined };
        const step = stepOf(found.run.s);
        const reduction = found.reduced !== m && paragraph`First reduce *m*: ${m} ≡ ${found.reduced} (mod ${n}).`;
        return {
          warning:
            found.product !== 1n && say`${commonFactor(m, n)}. So there is no inverse, but the run stops all the same.`,
          picture: tables(found, step, full),
          words: [
            reduction,
            explainRule(found, step, state.rule === "hidden"),
            step >= found.seysen.stop && explainSeysen(found),
            step >= found.stop && explainExtended(found),
          ],
        };
      },
    };
  },
};
