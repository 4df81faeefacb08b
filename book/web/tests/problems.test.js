// The practice problems, and what they say about wrong answers.

import assert from "node:assert/strict";
import * as Algorithms from "../src/maths/algorithms.js";
import { gcd } from "../src/maths/integers.js";
import * as Problems from "../src/maths/problems.js";
import { Run } from "../src/maths/run.js";
import { test } from "./deadline.js";

test("each kind of slip in a division has its own sentence", () => {
  const { answers, slip } = Problems.division(Run.of(61n, 17n), 1);
  assert.deepEqual(answers, [3n, 10n]);
  assert.match(slip([4n, -7n]), /too large: 4 × 17 = 68/);
  assert.match(slip([3n, 9n]), /quotient is right.*51 from 61/);
  assert.match(slip([2n, 27n]), /equation is true.*less than 17/);
  assert.match(slip([2n, 10n]), /too small: 2 × 17 = 34/);
});

test("an inverse starts from m reduced", () => {
  const { setUp, result } = Problems.inverse(-12n, 19n);
  assert.deepEqual([setUp.answers, result.answers], [[361n, 134n], [11n]]);
  assert.match(setUp.slip([38n, 134n]), /n² = 19 × 19/);
  assert.match(setUp.slip([361n, 133n]), /7 × 19 \+ 1/);
});

test("with a common factor, the run stops at n over the gcd, and the problem says why that fails", () => {
  for (let n = 2n; n < 40n; n++) {
    for (let m = 1n; m < n; m++) {
      const [{ result, failure }, d] = [Problems.inverse(m, n), gcd(m, n)];
      if (d === 1n) assert.equal(failure, undefined);
      else assert.deepEqual([result.answers, failure.includes(`their gcd is ${d},`)], [[n / d], true]);
    }
  }
  assert.throws(() => Problems.inverse(38n, 19n), /38 is 0 modulo 19/);
});

test("the advice on b follows the parity of the stop", () => {
  assert.match(Problems.represent(61n).result.slip([7n, 3n]), /odd, so the remainder before c is b \+ c/);
  assert.match(Problems.represent(131n).result.slip([9n, 1n]), /even, so the remainder before c is b\./);
  assert.match(Problems.represent(61n).result.slip([3n, 4n]), /c is the remainder at which you stopped/);
});

test("a v that fails the congruence is worked through, and the problem says what is wrong", () => {
  const { stop, result, check, failure } = Problems.represent(61n, 14n);
  assert.deepEqual([stop, result.answers, check], [3, [3n, 1n], "3² + 3 × 3 × 1 + 1² = 19"]);
  assert.match(failure, /not 61.*61 does not divide 14² \+ 14 − 1/);
  for (let v = 1n; v < 61n; v++) assert.equal(Problems.represent(61n, v).failure === undefined, v === 17n || v === 43n);
});

test("the scaled run holds both columns of the extended algorithm, as its explorer says", () => {
  for (let n = 2n; n < 40n; n++) {
    for (let m = 1n; m < n; m++) {
      if (gcd(m, n) !== 1n) continue;
      const extended = Run.of(n, m);
      for (const f of [n - 1n, n, 2n * n + 1n]) {
        const { run } = Algorithms.invert(m, n, f);
        for (let i = -1; i < extended.s; i++)
          assert.equal(run.r(i), f * extended.r(i) + extended.y(i), `${[m, n, f, i]}`);
      }
    }
  }
});
