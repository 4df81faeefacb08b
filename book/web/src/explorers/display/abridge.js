// Shortens a long run or list to its ends and the places that matter.

import { joined } from "./markup.js";

const LONG = 30;
const NEAR = 2;

/**
 * The indices from `first` to `last`. In a long list, null stands for each stretch far from the ends and from `keep`.
 * @param {number} first
 * @param {number} last
 * @param {number[]} keep
 * @param {boolean} full Whether to leave nothing out
 * @param {number} long The last index of the longest list that is never shortened
 */
export function abridge(first, last, keep, full, long = LONG) {
  const near = (/** @type {number} */ i) => [1, last, ...keep].some((kept) => Math.abs(i - kept) <= NEAR);
  /** @type {(number | null)[]} */
  const indices = [];
  for (let i = first; i <= last; i++) {
    if (full || last <= long || near(i) || (near(i - 1) && near(i + 1))) indices.push(i);
    else if (near(i - 1)) indices.push(null);
  }
  return indices;
}

/**
 * Numbers with commas between them.
 * @param {bigint[]} numbers
 * @param {boolean} full
 */
export function listed(numbers, full) {
  return joined(abridge(1, numbers.length, [], full).map((i) => (i === null ? "…" : numbers[i - 1])));
}
