// Practice by hand, with Algorithm 1 or Algorithm 2.

import * as Problems from "../maths/problems.js";
import * as Samples from "../maths/samples.js";
import { paragraph, say } from "./display/markup.js";
import { Worksheet } from "./display/worksheet.js";

/** @import { Problem } from "../maths/problems.js" */
/** @import { Explorer, State } from "./display/frame.js" */

const isInverse = (/** @type {State} */ { task }) => task === "inverse";

/** @type {(m: bigint, n: bigint) => {task: Node, problem: Problem}} */
function poseInverse(m, n) {
  const reduce = (m < 0n || m > n) && say`Reduce *m* modulo *n* first.`;
  return { task: paragraph`Invert ${m} modulo ${n} by Algorithm 2. ${reduce}`, problem: Problems.inverse(m, n) };
}

/** @type {(p: bigint, v?: bigint) => {task: Node, problem: Problem}} */
function poseRepresentation(p, v) {
  const problem = Problems.represent(p, v);
  return {
    task: paragraph`Write ${p} as *b*² + 3*bc* + *c*² by Algorithm 1, from *v* = ${problem.run.r(0)}.`,
    problem,
  };
}

/** @type {Explorer} */
export const practiceExplorer = {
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
      draw({ state, number }) {
        const { task, problem } = isInverse(state)
          ? poseInverse(number("m"), number("n"))
          : poseRepresentation(number("p"), state.v.trim() === "" ? undefined : number("v"));
        worksheet = new Worksheet(problem);
        return { picture: [task, worksheet.element], words: [] };
      },
    };
  },
};
