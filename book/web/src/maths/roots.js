// Roots of v² + v − 1 modulo u.

import { InputError, atLeast, notFive } from "./hypotheses.js";
import { mod, modPow } from "./integers.js";
import { isPrime, jacobi, lucas } from "./primes.js";

/** Up to this modulus, trying every residue takes no time that a reader would notice. */
export const SMALL = 1_000_000n;
const SEARCH_LIMIT = 100_000n;

/** @type {(u: bigint, v: bigint) => string | undefined} Why v is not a root, if it is not. */
export function fault(u, v) {
  atLeast("u", u, 2n);
  const residue = mod(v * v + v - 1n, u);
  return residue === 0n ? undefined : `${v} is not a root of v² + v − 1 modulo ${u}: it gives ${residue}, not 0`;
}

/** @type {(u: bigint, v: bigint) => bigint} v reduced modulo u, if it is a root. */
export function check(u, v) {
  const message = fault(u, v);
  if (message) throw new InputError(message);
  return mod(v, u);
}

/** @type {(g: bigint, p: bigint) => bigint} ζ + 1/ζ for a fifth root of unity ζ. It is 2 when g is of no use. */
function attempt(g, p) {
  if (p % 5n === 4n) return jacobi(g * g - 4n, p) === -1 ? lucas(g, (p + 1n) / 5n, p)[0] : 2n;
  const zeta = modPow(g, p / 5n, p);
  return (zeta + zeta ** 4n) % p;
}

/** @type {(p: bigint) => bigint} The smaller root modulo a prime that is 1 or 4 modulo 5. */
export function find(p) {
  if (!isPrime(p)) throw new InputError(`${p} is not prime`);
  notFive(p);
  if (!splits(p)) throw new InputError(`${p} is ${p % 5n} modulo 5, but the prime must be 1 or 4 modulo 5`);
  for (let g = 2n; g < SEARCH_LIMIT + 2n; g++) {
    const v = attempt(g, p);
    if (v !== 2n) return 2n * v < p ? v : p - 1n - v;
  }
  throw new InputError(`the search for a root modulo ${p} reached its limit; supply a root`);
}

/** @type {(p: bigint) => boolean} Whether the prime p has two roots. */
export const splits = (p) => p % 5n === 1n || p % 5n === 4n;

/** @type {(u: bigint) => bigint[] | null} Every root in increasing order, or null if u is large and composite. */
export function all(u) {
  atLeast("u", u, 2n);
  if (u > SMALL) {
    if (!isPrime(u)) return null;
    if (!splits(u)) return [];
    const v = find(u);
    return [v, u - 1n - v];
  }
  const roots = [];
  for (let v = 1, n = Number(u); v < n; v++) if ((v * v + v - 1) % n === 0) roots.push(BigInt(v));
  return roots;
}
