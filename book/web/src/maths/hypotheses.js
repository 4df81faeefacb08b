// Checks that many statements share. Their sentences are those of src/error.rs.

import { gcd } from "./integers.js";

/** Input that fails a hypothesis. The message is for the reader. */
export class InputError extends Error {}

/** @type {(name: string, value: bigint, least: bigint) => void} */
export function atLeast(name, value, least) {
  if (value < least) throw new InputError(`${name} must be at least ${least}, but it is ${value}`);
}

/** @type {(name: string, value: bigint, most: bigint) => void} */
export function atMost(name, value, most) {
  if (value > most) throw new InputError(`${name} must be at most ${most}, but it is ${value}`);
}

/** @type {(a: bigint, b: bigint) => string} What is wrong with two numbers that are not coprime. */
export const commonFactor = (a, b) => `${a} and ${b} are not coprime: their gcd is ${gcd(a, b)}`;

/** @type {(a: bigint, b: bigint) => void} */
export function coprime(a, b) {
  if (gcd(a, b) !== 1n) throw new InputError(commonFactor(a, b));
}

/** @type {(u: bigint) => void} */
export function notFive(u) {
  if (u === 5n) throw new InputError("5 = 1 + 3 + 1 has b = c = 1, and no representation with b > c > 0");
}
