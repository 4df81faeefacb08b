// Runs of the Euclidean algorithm, and the continuants of their quotients.

import { continuants } from "./continuants.js";
import { atLeast } from "./hypotheses.js";
import { alternate } from "./integers.js";

/** The steps of one run, in the book's indexing: r(-1) is u, and the first quotient is q(1). */
export class Run {
  /**
   * @param {bigint[]} quotients q₁, …, qₛ
   * @param {bigint[]} remainders r₋₁, …, rₛ
   */
  constructor(quotients, remainders) {
    this.quotients = quotients;
    this.remainders = remainders;
    this.u = remainders[0];
    this.v = remainders[1];
    this.s = quotients.length;
    /** β₋₁, …, βₛ. */
    this.betas = continuants(quotients);
    /** K(qᵢ₊₂, …, qₛ) for i = −1, …, s. */
    this.tails = continuants([...quotients].reverse()).reverse();
  }

  /**
   * EA(u, v, δ), or the standard run if no δ is given.
   * @param {bigint} u
   * @param {bigint} v
   * @param {number} [delta]
   */
  static of(u, v, delta) {
    atLeast("u", u, 1n);
    atLeast("v", v, 1n);
    const q = [];
    const r = [u, v];
    while (v !== 0n) {
      q.push(u / v);
      [u, v] = [v, u % v];
      r.push(v);
    }
    if (delta !== undefined && q.length % 2 !== delta) {
      q.splice(-1, 1, q[q.length - 1] - 1n, 1n);
      r.splice(-1, 0, u);
    }
    return new Run(q, r);
  }

  /** @param {number} i */
  q(i) {
    return this.quotients[i - 1];
  }

  /** @param {number} i */
  r(i) {
    return this.remainders[i + 1];
  }

  /** @param {number} i */
  beta(i) {
    return this.betas[i + 1];
  }

  /**
   * K(qᵢ₊₂, …, qₛ), which is rᵢ divided by the gcd.
   * @param {number} i
   */
  tail(i) {
    return this.tails[i + 1];
  }

  /**
   * (−1)ⁱβᵢ, the coefficient of v that the extended algorithm keeps beside rᵢ.
   * @param {number} i
   */
  y(i) {
    return alternate(i) * this.beta(i);
  }

  /** The identity gcd = x·u + y·v. */
  bezout() {
    const [gcd, y] = [this.r(this.s - 1), this.y(this.s - 1)];
    return { gcd, x: (gcd - y * this.v) / this.u, y };
  }

  isModified() {
    return this.s > 1 && this.q(this.s) === 1n;
  }

  /**
   * The first i ≥ `from` with rᵢ below a positive bound.
   * @param {bigint} bound
   * @param {number} from
   */
  firstBelow(bound, from) {
    return this.remainders.findIndex((r, at) => at - 1 >= from && r < bound) - 1;
  }
}
