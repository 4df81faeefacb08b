// The properties that judge an answer which need not be unique, by the names that `::: any` lines use.
// Each takes the values of its fields, and returns what is wrong with them, if anything is.
// It throws an InputError if they are too large to judge. Each has a twin in tool/fixtures/properties.rs.

import { readPair } from "../maths/algorithms.js";
import { continuant } from "../maths/continuants.js";
import { InputError, commonFactor } from "../maths/hypotheses.js";
import { abs, binary, form, gcd, mod, signed, sqrt } from "../maths/integers.js";
import { asymmetry, peel } from "../maths/patterns.js";
import { isPrime } from "../maths/primes.js";
import { Run } from "../maths/run.js";
import { same } from "./values.js";

/** A property that must search does so only up to this size. */
const SEARCHED = 10n ** 9n;

/** @type {(n: bigint) => void} */
function limitSearch(n) {
  if (n > SEARCHED)
    throw new InputError(`this box can test numbers up to ${SEARCHED} only; there are far smaller examples`);
}

/** @type {(list: bigint[]) => string} */
const listed = (list) => `(${list.map(signed).join(", ")})`;

/** @type {(list: bigint[]) => bigint[]} */
const sorted = (list) => [...list].sort((a, b) => Number(a - b));

/** @type {(n: bigint) => boolean} */
const isSquare = (n) => n >= 0n && sqrt(n) ** 2n === n;

/** @type {(u: bigint, v: bigint) => boolean} */
const isRoot = (u, v) => (v * v + v - 1n) % u === 0n;

/** @type {(large: bigint, small: bigint, names: string) => string | undefined} `names` is such as "u > v". */
function coprimeFault(large, small, names) {
  if (small < 1n || large <= small) return `We need ${names} > 0.`;
  return gcd(large, small) === 1n ? undefined : `The numbers ${commonFactor(large, small)}.`;
}

/** @type {(pair: bigint[], list: bigint[]) => bigint[]} The last two trial remainders. */
const leadsTo = (pair, list) => list.reduce(([x, y], q) => [y, x - q * y], pair);

/** @type {(pair: bigint[], bound: bigint) => boolean} */
const isSettled = ([x, y], bound) => x < bound || y < bound || abs(x - y) < bound;

/** @type {(pair: bigint[], bound: bigint) => bigint} The quotient of a careful division, for a pair with its larger number first. */
const careful = ([x, y], bound) => (x - bound) / y;

/** @type {Record<string, (...values: bigint[]) => string | undefined>} */
const OF_NUMBERS = {
  "no-signal"(m, n) {
    if (m < 1n || n < 2n) return "We need m ≥ 1 and n ≥ 2.";
    if (gcd(m, n) === 1n) return `Here ${m} has an inverse modulo ${n}, so there is nothing to warn of.`;
  },

  "not-a-value"(u) {
    if (u % 5n !== 1n) return "It must be positive, and 1 modulo 5.";
    if (u === 21n) return "Find one other than 21.";
    limitSearch(u);
    // Four times the form is (2b + 3c)² − 5c².
    for (let c = 0n; 5n * c * c <= u; c++) {
      const square = 4n * u + 5n * c * c;
      if (isSquare(square)) return `It is the value at ${listed([(sqrt(square) - 3n * c) / 2n, c])}.`;
    }
  },

  "minus-eleven": (b, c) => (form(b, c) === -11n ? undefined : `The value at this pair is ${signed(form(b, c))}.`),

  "ends-in-one"(u, v) {
    if (u < 1n || v < 1n) return "Both must be positive.";
    const last = Run.of(u, v).quotients.at(-1);
    if (last !== 1n) return `The standard run on this pair ends with the quotient ${last}.`;
  },

  "bezout-100-37"(x, y) {
    const sum = 100n * x + 37n * y;
    if (sum !== 1n)
      return `Here 100x + 37y = ${signed(sum)}.${sum === -1n || abs(100n * x - 37n * y) === 1n ? " Check the signs." : ""}`;
  },

  "past-half"(u, v, beta) {
    const fault = coprimeFault(u, v, "u > v");
    if (fault) return fault;
    const standard = Run.of(u, v);
    const modified = Run.of(u, v, 1 - (standard.s % 2));
    if (beta === modified.beta(modified.s - 1))
      return 2n * beta > u ? undefined : "That is the coefficient, but it is not more than half of u.";
    if (beta === standard.beta(standard.s - 1))
      return "That is the coefficient of the standard run. The modified run has one step more.";
    return "The pair is allowed, but that is not the last coefficient but one of its modified run.";
  },

  "asymmetry-four"(u, v) {
    if (v < 1n || u <= v) return "We need 0 < v < u.";
    if ((v * v + 4n * v + 1n) % u !== 0n) return `Here v² + 4v + 1 = ${v * v + 4n * v + 1n}, which u does not divide.`;
    const { middle } = peel(Run.of(u, v, 0).quotients);
    if (middle.length === 0) return "These quotients are a palindrome, which has no middle. Find a run that has one.";
    if (middle.length === 2 && abs(middle[0] - middle[1]) === 4n)
      return `The middle is ${listed(middle)}, as the guess says.`;
  },

  "one-step-more"(u, v) {
    if (u < 1n || v < 2n) return "Both runs need positive inputs.";
    const [odd, even] = [Run.of(u, v, 1).s, Run.of(u, v - 1n, 0).s];
    if (odd !== even + 1) return `The odd run has length ${odd}, and the even run has length ${even}.`;
    if (isRoot(u, v)) return `The lengths are right, but ${v} is a root modulo ${u}.`;
  },

  /** The reader may count v as a remainder, or not. */
  "below-root-p"(p, v, r) {
    if (p === 5n || !isPrime(p)) return "Algorithm 1 needs a prime p, other than 5.";
    if (v < 1n || p <= v || !isRoot(p, v)) return "We need a root v modulo p, with 0 < v < p.";
    const { run, c } = readPair(p, v);
    if ([0, 1].some((from) => run.r(run.firstBelow(sqrt(p) + 1n, from)) === r)) return;
    return r === c
      ? "That is c, where Algorithm 1 stops. Where does the threshold √p stop?"
      : "That is not the first remainder below √p.";
  },

  "modified-fold"(b, c, sigma) {
    const fault = abs(sigma) === 1n ? coprimeFault(b, c, "b > c") : "The sign σ is 1 or −1.";
    if (fault) return fault;
    const run = Run.of(b * b, b * c + sigma, 0);
    if (!run.isModified()) return `That even run ends with the quotient ${run.q(run.s)}, so it is standard.`;
  },

  "plus-two"(m, n, x) {
    const fault = coprimeFault(n, m, "n > m");
    if (fault) return fault;
    const run = Run.of(n * n, m * n + 2n);
    if (x !== run.r(run.firstBelow(n, 1)))
      return `That is not the first remainder below ${n} in the run on ${listed([n * n, m * n + 2n])}.`;
    if ((m * x - 2n) % n === 0n) return `The run does stop there, but ${m} × ${x} is 2 modulo ${n}, as the guess says.`;
  },

  "imprimitive-121"(x, y) {
    if (form(x, y) !== 121n) return `The value at this pair is ${signed(form(x, y))}.`;
    if (gcd(x, y) === 1n) return "The value is 121, but the two numbers are coprime.";
  },

  "stray-two-root"(u, w) {
    if (w < 1n || u <= w) return "We need 0 < w < u.";
    if (!isSquare(u)) return `The number ${u} is not a square.`;
    if ((w + 1n) ** 2n % u !== 0n) return `Here w² + 2w + 1 = ${(w + 1n) ** 2n}, which u does not divide.`;
    // With b + c = n and w + 1 = tn, the congruence wc ≡ b modulo n² says that tc ≡ 1 modulo n.
    const n = sqrt(u);
    const { gcd: common, y } = Run.of(n, (w + 1n) / n).bezout();
    if (common === 1n && n > 2n)
      return `This one comes from the pair ${listed(sorted([mod(y, n), mod(-y, n)]).reverse())}.`;
  },

  /** One half of the descent to N = 1, with h = 4. */
  "one-division"(u, v) {
    if (v < 1n || u <= v) return "We need u > v > 0, or the pair is settled already.";
    // A negative shift goes the other way, as a D below 1 should.
    const shift = BigInt(binary(u).length - 8);
    const bound = 17n + (1n >> shift);
    let [leading, pair] = [
      [u >> shift, v >> shift],
      [u, v],
    ];
    while (!isSettled(leading, bound)) {
      const list = [careful(leading, bound)];
      [leading, pair] = [leadsTo(leading, list), leadsTo(pair, list)];
    }
    pair = sorted(pair).reverse();
    if (!isSettled(pair, 1n)) pair = sorted(leadsTo(pair, [careful(pair, 1n)])).reverse();
    if (isSettled(pair, 1n)) return `With one division we reach ${listed(pair)}, which is settled.`;
    if (2n * pair[0] < 2n + u) return `With one division we reach ${listed(pair)}, which is within the bound.`;
  },
};

/** @type {Record<string, (...values: bigint[][]) => string | undefined>} The first list has positive entries. */
const OF_LISTS = {
  rearranged(first, second) {
    if (!same(sorted(first), sorted(second))) return "The second list is not a rearrangement of the first.";
    if (continuant(first) === continuant(second)) return `Both lists have the continuant ${continuant(first)}.`;
    if (first.length > 3) return "Their continuants do differ, but a shorter list will do.";
  },

  "odd-middle"(list) {
    if (list.length % 2 === 0) return "Its length is even.";
    if (list[0] === list.at(-1)) return "The ends of a middle differ.";
    if (asymmetry(list).value !== 2n) return `Its asymmetry is ${signed(asymmetry(list).value)}.`;
  },

  "wrong-last-quotient"(list) {
    const pair = leadsTo([61n, 17n], list);
    if (pair.some((x) => x < 1n))
      return `It leads to ${listed(pair)}, and the hypothesis asks for two positive numbers.`;
    if (list.at(-1) === Run.of(61n, 17n).q(list.length)) return "Its last entry is the true quotient.";
  },

  "false-remainder"(list) {
    const [before, last] = leadsTo([61n, 17n], list);
    if (last < 1n) return `Its last trial remainder is ${signed(last)}, which is not positive.`;
    if (Run.of(61n, 17n).remainders.includes(before))
      return `The trial remainder before the last is ${before}, which is a true one.`;
  },
};

export const PROPERTIES = { ...OF_NUMBERS, ...OF_LISTS };

/** @type {(name: string, values: any[]) => string | undefined} */
export function faultOf(name, values) {
  if (name in OF_LISTS && sorted(values[0])[0] < 1n) return "The entries must be positive.";
  return PROPERTIES[name](...values);
}
