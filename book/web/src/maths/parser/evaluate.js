// The value of an expression. Each step's size is bounded before it is taken. The twin of src/text/evaluate.rs.

import { InputError } from "../hypotheses.js";
import { abs, binary } from "../integers.js";

/** @import { Expression } from "./expression.js" */

/** The value, or a part of it, has too many digits. */
export class TooLarge extends Error {}

/** @type {(n: bigint, digits: number) => bigint} */
function check(n, digits) {
  if (abs(n) >= 10n ** BigInt(digits)) throw new TooLarge();
  return n;
}

/** @type {(base: bigint, exponent: bigint, digits: number) => bigint} */
function power(base, exponent, digits) {
  if (exponent < 0n) throw new InputError("an exponent is negative");
  if (exponent === 0n) return 1n;
  if (abs(base) <= 1n) return exponent % 2n === 0n ? abs(base) : base;
  // The power is at least 2 to this, and 2^(10/3) > 10.
  const doublings = BigInt(binary(abs(base)).length - 1) * exponent;
  if (3n * doublings > 10 * digits) throw new TooLarge();
  return check(base ** exponent, digits);
}

/** @type {(expression: Expression, digits: number) => bigint} */
function value(expression, digits) {
  const of = (/** @type {Expression} */ part) => value(part, digits);
  switch (expression.kind) {
    case "number":
      if (expression.numeral.digits.length > digits) throw new TooLarge();
      return check(BigInt(`${expression.numeral.prefix}0${expression.numeral.digits}`), digits);
    case "negative":
      return -of(expression.parts[0]);
    case "sum":
      return check(
        expression.parts.reduce((sum, term) => sum + of(term), 0n),
        digits,
      );
    case "product":
      // Both factors are within the limit, which in a page is a few hundred digits.
      return expression.parts.reduce((product, factor) => check(product * of(factor), digits), 1n);
    case "power":
      return power(of(expression.parts[0]), of(expression.parts[1]), digits);
  }
}

/** @type {(expression: Expression, digits: number) => bigint} A part may have one digit more than the whole. */
export const evaluate = (expression, digits) => check(value(expression, digits + 1), digits);
