// Algorithms 1 and 2 and Seysen's rule, each with its whole run and the step at which it stops.

import { atLeast, notFive } from "./hypotheses.js";
import { form, mod, sqrt } from "./integers.js";
import * as Roots from "./roots.js";
import { Run } from "./run.js";

/**
 * Algorithm 1. With a root v, the modulus may be composite.
 * @param {bigint} p
 * @param {bigint} [v]
 */
export function represent(p, v) {
  const root = v === undefined ? Roots.find(p) : Roots.check(p, v);
  notFive(p);
  return readPair(p, root);
}

/**
 * Algorithm 1 as a reader would work it, without testing v. `fault` says why v is no root, if it is none.
 * @param {bigint} p
 * @param {bigint} [v]
 */
export function representAnyway(p, v) {
  if (v !== undefined) atLeast("p", p, 2n);
  const residue = v === undefined ? 0n : mod(v, p);
  // A multiple of p leaves no run to watch, and is refused.
  const fault = v !== undefined && residue > 0n ? Roots.fault(p, v) : undefined;
  return { fault, ...(fault ? readPair(p, residue) : represent(p, v)) };
}

/**
 * Steps 2 and 3 of Algorithm 1, for any positive p and v. Unless v is a root, b and c need not represent p.
 * @param {bigint} p
 * @param {bigint} v
 */
export function readPair(p, v) {
  const run = Run.of(p, v);
  // The largest r with 5r² < p.
  const threshold = sqrt((p - 1n) / 5n);
  const stop = run.firstBelow(threshold + 1n, 1);
  const [before, c] = [run.r(stop - 1), run.r(stop)];
  const b = stop % 2 === 0 ? before : before - c;
  return { run, threshold, stop, b, c, value: form(b, c) };
}

/**
 * The run EA(fn, fm + 1) for m reduced modulo n, read by two rules. At f = n, the first is Algorithm 2.
 * Seysen's answer may be negative, and for a small f it may be wrong.
 * If m and n have a common factor, both rules stop all the same, and `product` shows that `inverse` is none.
 * @param {bigint} m
 * @param {bigint} n
 * @param {bigint} f
 */
export function invert(m, n, f) {
  atLeast("the modulus", n, 2n);
  atLeast("f", f, n - 1n);
  const reduced = mod(m, n);
  const run = Run.of(f * n, f * reduced + 1n);
  const [stop, seysenStop] = [run.firstBelow(f, 0), run.firstBelow(f + n, 0)];
  const answer = run.r(seysenStop) - f;
  const seysen = { stop: seysenStop, answer, product: mod(answer * reduced, n) };
  const inverse = run.r(stop) - f + n;
  return { reduced, run, stop, inverse, product: mod(inverse * reduced, n), seysen };
}
