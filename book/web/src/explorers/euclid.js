// The Euclidean algorithm, beside its continuants. Three steps after the last division state Lemmas 3, 4 and 2,
// each of the first two once the reader has been asked to guess it.

import { alternate } from "../maths/integers.js";
import { Run } from "../maths/run.js";
import * as Samples from "../maths/samples.js";
import { listed } from "./display/abridge.js";
import { chosenDelta, parityField } from "./display/fields.js";
import { alternating, answer, bold, counted, factor, paragraph, say, sub } from "./display/markup.js";
import * as TraceTable from "./display/trace-table.js";

/** @import { Drawing, Explorer, Input } from "./display/frame.js" */
/** @import { Content } from "./display/markup.js" */

/** @type {(run: Run, i: number) => Content[]} */
function explainStep(run, i) {
  if (i === 0) {
    return [
      paragraph`The run starts from ${sub("r", -1)} = ${run.u} and ${sub("r", 0)} = ${run.v}, with
        ${sub("β", -1)} = 0 and ${sub("β", 0)} = 1. What will step 1 be?`,
    ];
  }
  const [r, beta] = [run.r(i), run.beta(i)];
  const division =
    run.isModified() && i === run.s - 1
      ? say`${run.r(i - 1)} divides ${run.r(i - 2)}, but the modified run takes a quotient one smaller and leaves ${r}.`
      : say`Dividing ${run.r(i - 2)} by ${run.r(i - 1)} gives the quotient ${run.q(i)} and leaves ${r}.`;
  return [
    paragraph`${bold(`Step ${i}.`)} ${division} The same quotient gives
      ${sub("β", i)} = ${run.q(i)} × ${run.beta(i - 1)} + ${run.beta(i - 2)} = ${beta}.`,
    i === run.s && paragraph`${bold("Guess.")} How does the last column follow from the remainders?`,
  ];
}

/** @type {(run: Run, i: number) => Node} */
const crosswise = (run, i) => say`${run.beta(i)} × ${run.r(i - 1)} + ${run.beta(i - 1)} × ${run.r(i)}`;

/** @type {(run: Run, i: number) => Content[]} Row i − 1 is its example, and row i that of the next guess. */
const explainCongruence = (run, i) => [
  paragraph`${bold("Lemma 3.")} The sign alternates: *v*${sub("β", "i")} ≡ ${alternating("i")}${sub("r", "i")} (mod *u*),
    as in ${run.v} × ${run.beta(i - 1)} ≡ ${alternate(i - 1) * run.r(i - 1)} (mod ${run.u}).`,
  paragraph`${bold("Guess.")} Multiply two neighbouring rows crosswise, as in ${crosswise(run, i)}. What do you
    get, there and in other rows?`,
];

/** @type {(run: Run, full: boolean) => Content[]} */
function explainRun(run, full) {
  const { gcd, x, y } = run.bezout();
  const { u, v } = run;
  return [
    paragraph`This is the ${run.isModified() ? "modified" : "standard"} run, with ${counted(run.s, "step")}:
      ${u}/${v} = [${listed(run.quotients, full)}].`,
    paragraph`The gcd is ${answer(gcd)} = ${factor(x)} × ${u} + ${factor(y)} × ${v}, and the
      coefficient of ${v} is ${run.s % 2 === 0 && "−"}${sub("β", run.s - 1)}. As Lemma 2 says, each remainder is
      ${gcd !== 1n && say`${gcd} times`} the continuant in the last column.`,
    gcd !== 1n &&
      paragraph`Every remainder is a multiple of ${gcd}, so none is 1, and ${v} has no inverse modulo ${u}.`,
  ];
}

/** @type {(input: Input) => Drawing} */
function draw({ state, number, stepOf, full }) {
  const [u, v, delta] = [number("u"), number("v"), chosenDelta(state)];
  const run = Run.of(u, v, delta);
  const step = stepOf(run.s + 3);
  const [beyond, example] = [Math.max(step - run.s, 0), Math.min(4, run.s)];
  const lit = (/** @type {number} */ i) => ({
    lit: (beyond === 1 || beyond === 2) && (i === example || i === example - 1),
  });
  /** @type {TraceTable.Column} */
  let last = { head: say`*v*${sub("β", "i")} mod *u*`, cell: (i) => (v * run.beta(i)) % u };
  if (beyond === 2)
    last = { head: "crosswise", cell: (i) => i >= 0 && run.beta(i) * run.r(i - 1) + run.beta(i - 1) * run.r(i) };
  if (beyond === 3) last = { head: sub("K", say`*i*+2,*s*`), cell: (i) => run.tail(i) };
  const table = TraceTable.draw(run, {
    delta,
    full,
    first: -1,
    step,
    remainder: lit,
    columns: [{ head: sub("β", "i"), cell: (i) => run.beta(i), marks: lit }, last],
  });
  const explain = [
    () => explainStep(run, step),
    () => explainCongruence(run, example),
    () => [paragraph`${bold("Lemma 4.")} Every crosswise sum is *u*, as in ${crosswise(run, example)} = ${u}.`],
    () => explainRun(run, full),
  ];
  return { picture: [table], words: explain[beyond]() };
}

/** @type {Explorer} */
export default {
  title: "A run and its continuants",
  fields: [{ key: "u" }, { key: "v" }, parityField],
  defaults: { delta: "standard" },
  random() {
    const u = Samples.between(50, 999);
    return { u, v: Samples.between(10, Number(u) - 1) };
  },
  view: () => ({ draw }),
};
