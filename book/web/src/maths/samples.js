// Random inputs that satisfy the hypotheses.

import { gcd } from "./integers.js";
import { isPrime } from "./primes.js";
import * as Roots from "./roots.js";
import * as Theorems from "./theorems.js";

/** @type {(least: number, most: number) => bigint} */
export const between = (least, most) => BigInt(least + Math.floor(Math.random() * (most - least + 1)));

/** @type {(least: number, most: number) => bigint[]} Coprime b > c > 1, with b in a range above 6. */
export function coprimePair(least, most) {
  for (;;) {
    const b = between(least, most);
    const c = between(2, Number(b) - 2);
    if (gcd(b, c) === 1n) return [b, c];
  }
}

/** @type {(least: number, most: number) => bigint} A prime that is 1 or 4 modulo 5, in a range that has one. */
export function prime(least, most) {
  for (;;) {
    const p = between(least, most);
    if (Roots.splits(p) && isPrime(p)) return p;
  }
}

/** A run from one of the three parts of Lemma 5. */
export function endSymmetricRun() {
  const part = between(1, 3);
  if (part === 3n) {
    const [b, c] = coprimePair(7, 20);
    return Theorems.fold(between(1, 3), b, c, between(0, 1) ? 1n : -1n).built;
  }
  const p = prime(50, 999);
  const { given, built } = Theorems.oneLess(p, Roots.find(p));
  return part === 1n ? given : built;
}
