// Practice by hand, with Algorithm 1 or Algorithm 2.

import * as Problems from "../maths/problems.js";
import * as Samples from "../maths/samples.js";
import { paragraph, say } from "./display/markup.js";
import { Worksheet } from "./display/worksheet.js";

/** @import { Problem } from "../maths/problems.js" */
/** @import { Explorer, Input, State } from "./display/frame.js" */

const isInverse = (/** @type {State} */ { task }) => task === "inverse";

/** @type {(input: Input) => [Problem, Node]} */
function pose({ state, number }) {
  if (isInverse(state)) {
    const [m, n] = [number("m"), number("n")];
    const reduce = (m < 0n || m > n) && say`Reduce *m* modulo *n* first.`;
    return [Problems.inverse(m, n), paragraph`Invert ${m} modulo ${n} by Algorithm 2. ${reduce}`];
  }
  const p = number("p");
  const problem = Problems.represent(p, state.v.trim() === "" ? undefined : number("v"));
  return [problem, paragraph`Write ${p} as *b*² + 3*bc* + *c*² by Algorithm 1, from *v* = ${problem.run.v}.`];
}

/** @type {Explorer} */
export default {
  title: "Practice by hand",
  fields: [
    { key: "task", label: "Find", choices: { inverse: "an inverse", represent: "b and c" } },
    { key: "p", when: (state) => !isInverse(state) },
    { key: "v", blank: "found for you", follows: (key) => key === "p", when: (state) => !isInverse(state) },
    { key: "m", when: isInverse },
    { key: "n", when: isInverse },
  ],
  defaults: { task: "inverse", p: "131", m: "7", n: "19" },
  /** @returns {Record<string, bigint | string>} */
  random(state) {
    if (!isInverse(state)) return { p: Samples.prime(100, 999), v: "" };
    const [n, m] = Samples.coprimePair(11, 40);
    return { m, n };
  },
  view() {
    /** @type {Worksheet | undefined} */
    let worksheet;
    return {
      move: (move) => worksheet?.move(move),
      reset: () => worksheet?.forget(),
      draw(input) {
        const [problem, task] = pose(input);
        worksheet = new Worksheet(problem);
        return { picture: [task, worksheet.element], words: [] };
      },
    };
  },
};
