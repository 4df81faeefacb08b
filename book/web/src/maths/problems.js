// Problems to work by hand, and what is wrong with an answer. They use only the words of Chapter 1.

import * as Algorithms from "./algorithms.js";
import { InputError, commonFactor } from "./hypotheses.js";

/** @import { Run } from "./run.js" */

/**
 * @typedef {object} Question
 * @property {string} name Where it stands in the work, such as "division 2"
 * @property {string[]} labels The name of each number that it asks for
 * @property {bigint[]} answers
 * @property {(typed: bigint[]) => string} slip What is wrong with numbers that are not the answers
 *
 * @typedef {object} Problem
 * @property {string} name The same for the same work
 * @property {Run} run
 * @property {number} stop The last step that is needed
 * @property {Question} [setUp] Asks for the pair to divide, unless that is given
 * @property {(i: number) => string} test The stopping test at rᵢ, with its numbers
 * @property {Question} result
 * @property {string} check The equation that tests the result
 * @property {string} [failure] Why the result fails that test, if it does
 */

/** @type {(run: Run, i: number) => Question} Asks for the quotient and the remainder of step i. */
export function division(run, i) {
  const [dividend, divisor] = [run.r(i - 2), run.r(i - 1)];
  return {
    name: `division ${i}`,
    labels: ["quotient", "remainder"],
    answers: [run.q(i), run.r(i)],
    slip([q, r]) {
      const product = `${q} × ${divisor} = ${q * divisor}`;
      if (q > run.q(i)) return `The quotient is too large: ${product}, which is more than ${dividend}.`;
      if (q === run.q(i)) return `The quotient is right, but the remainder is not. Take ${product} from ${dividend}.`;
      return q * divisor + r === dividend
        ? `The equation is true, but the remainder must be less than ${divisor}. The quotient is too small.`
        : `The quotient is too small: ${product}, which leaves room for another ${divisor}.`;
    },
  };
}

/** @type {(m: bigint, n: bigint) => Problem} */
export function inverse(m, n) {
  const { reduced, run, stop, inverse, product } = Algorithms.invert(m, n, n);
  if (reduced === 0n)
    throw new InputError(`${m} is 0 modulo ${n}, which has no inverse and leaves no division to make`);
  return {
    name: `inverse-${reduced}-${n}`,
    run,
    stop,
    setUp: {
      name: "the start",
      labels: ["first number", "second number"],
      answers: [run.u, run.v],
      slip: ([u]) =>
        u === run.u
          ? `The first number is right. The second is mn + 1 = ${reduced} × ${n} + 1.`
          : `The first number is n² = ${n} × ${n}.`,
    },
    test: (i) => `${run.r(i)} is ${i < stop ? "not " : ""}below n = ${n}`,
    result: {
      name: "the result",
      labels: ["answer"],
      answers: [inverse],
      slip: () => "The answer is the remainder at which you stopped, with nothing more to compute.",
    },
    check: `${reduced} × ${inverse} = ${reduced * inverse} = ${(reduced * inverse) / n} × ${n} + ${product}`,
    failure:
      product === 1n
        ? undefined
        : `That leaves ${product}, not 1, and the fault is not yours. ${commonFactor(m, n)}, so there is no inverse.`,
  };
}

/** @type {(p: bigint, v?: bigint) => Problem} Without v, it starts from the least root. */
export function represent(p, v) {
  const { run, stop, b, c, value, fault } = Algorithms.representAnyway(p, v);

  const outcome = value === p ? "That is right only by luck" : `That is not ${p}, and the fault is not yours`;
  const rule = stop % 2 === 0 ? "even, so the remainder before c is b" : "odd, so the remainder before c is b + c";
  return {
    name: `represent-${p}-${run.v}`,
    run,
    stop,
    test: (i) => `5 × ${run.r(i)}² = ${5n * run.r(i) ** 2n} is ${i < stop ? "not " : ""}below p = ${p}`,
    result: {
      name: "the result",
      labels: ["b", "c"],
      answers: [b, c],
      slip: (typed) =>
        typed[1] === c
          ? `Your c is right. The number of divisions, ${stop}, is ${rule}.`
          : "The number c is the remainder at which you stopped.",
    },
    check: `${b}² + 3 × ${b} × ${c} + ${c}² = ${value}`,
    failure: fault && `${outcome}: ${p} does not divide ${run.v}² + ${run.v} − 1.`,
  };
}
