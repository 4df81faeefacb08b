// The arithmetic that BigInt lacks.

/** @type {(a: bigint, n: bigint) => bigint} The residue of a in [0, n). */
export const mod = (a, n) => ((a % n) + n) % n;

/** @type {(n: bigint) => bigint} */
export const abs = (n) => (n < 0n ? -n : n);

/** @type {(i: number) => bigint} (−1)ⁱ. */
export const alternate = (i) => (i % 2 === 0 ? 1n : -1n);

/** @type {(n: bigint) => string} The binary digits of n ≥ 0, highest first. */
export const binary = (n) => n.toString(2);

/** @type {(n: bigint | number | string) => string} With true minus signs. */
export const signed = (n) => String(n).replaceAll("-", "−");

/** @type {(b: bigint, c: bigint) => bigint} */
export const form = (b, c) => b * b + 3n * b * c + c * c;

/** @type {(a: bigint, b: bigint) => bigint} */
export function gcd(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}

/** @type {(n: bigint) => bigint} The square root of n ≥ 0, rounded down, by Newton's method. */
export function sqrt(n) {
  let root = 1n << BigInt(Math.ceil(binary(n).length / 2));
  while (root * root > n) root = (root + n / root) / 2n;
  return root;
}

/** @type {(base: bigint, exponent: bigint, n: bigint) => bigint} */
export function modPow(base, exponent, n) {
  let power = 1n;
  for (const bit of binary(exponent)) power = (power * power * (bit === "1" ? base : 1n)) % n;
  return power;
}
