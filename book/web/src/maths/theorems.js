// The runs that Theorems 1 to 4 predict. None is found by dividing the pair that it describes.

import { atLeast, atMost, coprime } from "./hypotheses.js";
import { alternate, gcd } from "./integers.js";
import * as Roots from "./roots.js";
import { Run } from "./run.js";

/**
 * Theorem 1: the run `given` = EA(u, v, 1), of 2ℓ + 1 steps, and the run `built` = EA(u, v − 1, 0).
 * @param {bigint} u
 * @param {bigint} v
 */
export function oneLess(u, v) {
  const given = Run.of(u, Roots.check(u, v), 1);
  const ell = (given.s - 1) / 2;
  // The middle 1 goes, and its larger neighbour, which becomes the quotient of this step, gains 2.
  const raised = ell % 2 === 1 ? ell : ell + 1;
  const quotients = given.quotients.filter((_, at) => at !== ell);
  quotients[raised - 1] += 2n;
  const t = [];
  for (let i = -1; i < ell; i++) t.push(given.r(i) - alternate(i) * given.r(2 * ell - i));
  return { given, ell, raised, built: new Run(quotients, [...t, ...given.remainders.slice(ell + 2)]) };
}

/**
 * Theorems 2 and 3: the run `given` = EA(b, c), and the run `built` = EA(ab², abc + σ, 0).
 * @param {bigint} a
 * @param {bigint} b
 * @param {bigint} c
 * @param {bigint} sigma 1 or −1
 */
export function fold(a, b, c, sigma) {
  atLeast("b", b, 2n);
  atLeast("c", c, 1n);
  atMost("c", c, b - 1n);
  coprime(b, c);
  atLeast("a", a, 1n);
  const given = Run.of(b, c);
  const [q, beta, eta] = [given.q(given.s), given.beta(given.s - 1), sigma * alternate(given.s)];
  let [middle, between] = [[q + eta, q - eta], /** @type {bigint[]} */ ([])];
  if (a > 1n && eta === 1n)
    [middle, between] = [
      [q, a - 1n, 1n, q - 1n],
      [b, b - beta],
    ];
  if (a > 1n && eta === -1n)
    [middle, between] = [
      [q - 1n, 1n, a - 1n, q],
      [(a - 1n) * b + beta, b],
    ];
  const head = given.quotients.slice(0, -1);
  const t = given.remainders.slice(0, -1).map((r, at) => a * b * r + sigma * given.y(at - 1));
  const built = new Run(
    [...head, ...middle, ...[...head].reverse()],
    [...t, ...between, ...given.betas.slice(0, -1).reverse()],
  );
  return { given, eta, middle, built };
}

/**
 * Those theorems misapplied to b > c with a common factor d. The quotients of `given` are those of (b/d, c/d), and so the
 * formulas give the fold of that pair, `claimed`. The true run, `actual`, is its fold with ad² for a.
 * @param {bigint} a
 * @param {bigint} b
 * @param {bigint} c
 * @param {bigint} sigma
 */
export function misfold(a, b, c, sigma) {
  const [given, d] = [Run.of(b, c), gcd(b, c)];
  return { given, d, claimed: fold(a, b / d, c / d, sigma).built, actual: fold(a * d * d, b / d, c / d, sigma).built };
}

/**
 * Theorem 4: a, b and c from u = ab² and v = abc + σ, by way of w = v − σ and g = gcd(u, w).
 * @param {bigint} u
 * @param {bigint} v
 * @param {bigint} sigma
 */
export function unfold(u, v, sigma) {
  const w = v - sigma;
  const g = gcd(u, w);
  return { w, g, a: (g * g) / u, b: u / g, c: w / g };
}
