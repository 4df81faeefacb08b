// Peeling a list down to its middle, and the cases of Lemma 5.

import { continuant } from "./continuants.js";
import { atLeast } from "./hypotheses.js";

/**
 * @typedef {object} Shape A middle that Lemma 5 lists
 * @property {1 | 2 | 3} part
 * @property {bigint} h The smaller end
 * @property {bigint} [x] The free entry
 * @property {boolean} reversed Whether the larger end is last
 */

/** @type {(list: bigint[]) => {withoutLast: bigint, withoutFirst: bigint, value: bigint}} D(L), for a list that is not empty. */
export function asymmetry(list) {
  const [withoutLast, withoutFirst] = [continuant(list.slice(0, -1)), continuant(list.slice(1))];
  return { withoutLast, withoutFirst, value: withoutLast - withoutFirst };
}

/** @type {(middle: bigint[]) => Shape | undefined} */
function shapeOf(middle) {
  if (middle.length < 2) return undefined;
  const reversed = middle[0] < middle[middle.length - 1];
  const entries = reversed ? [...middle].reverse() : middle;
  const [first, h] = [entries[0], entries[entries.length - 1]];
  if (entries.length === 2 && first === h + 3n) return { part: 2, h, reversed };
  if (entries.length === 2 && first === h + 2n) return { part: 3, h, reversed };
  if (first !== h + 1n || entries[entries.length - 2] !== 1n) return undefined;
  if (entries.length === 3) return { part: 1, h, reversed };
  return entries.length === 4 ? { part: 3, h, x: entries[1], reversed } : undefined;
}

/**
 * Removes equal ends until they differ, which is at position `ell`. A palindrome leaves one entry or none.
 * The list is that of u/v, and `k` is its asymmetry. `part` is the part of Lemma 5 that speaks of it, if any does.
 * @param {bigint[]} list At least one entry
 */
export function peel(list) {
  for (const entry of list) atLeast("an entry", entry, 1n);
  let ell = 1;
  while (2 * ell <= list.length && list[ell - 1] === list[list.length - ell]) ell++;
  const middle = list.slice(ell - 1, list.length + 1 - ell);
  const shape = shapeOf(middle);
  const [u, { withoutFirst: v, value: k }] = [continuant(list), asymmetry(list)];
  const applies = shape?.part === 3 ? 1n < v && v < u - 1n : k > 0n;
  return { ell, middle, shape, u, v, k, part: applies ? shape?.part : undefined };
}
