// The explorers' mathematics against the Rust library, on the cases that book/tool/fixtures generates.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import * as Algorithms from "../src/maths/algorithms.js";
import { continuant, countTilings, tilings } from "../src/maths/continuants.js";
import { InputError } from "../src/maths/hypotheses.js";
import * as Parser from "../src/maths/parser.js";
import { peel } from "../src/maths/patterns.js";
import * as Roots from "../src/maths/roots.js";
import { Run } from "../src/maths/run.js";
import { cuts } from "../src/maths/squares.js";
import * as Theorems from "../src/maths/theorems.js";
import { test } from "./deadline.js";

const cases = JSON.parse(readFileSync(new URL("../../../target/check/library.json", import.meta.url), "utf8"));

const steps = (run) => [run.quotients, run.remainders];

function represent(p, v) {
  const { run, stop, b, c, threshold } = Algorithms.represent(p, v);
  assert.ok(5n * threshold ** 2n < p && p <= 5n * (threshold + 1n) ** 2n, `the threshold for ${p}`);
  return { steps: steps(run), stop, pair: [b, c] };
}

const functions = {
  parse: Parser.integer,
  run(u, v, delta) {
    const run = Run.of(u, v, delta < 0n ? undefined : Number(delta));
    const { gcd, x, y } = run.bezout();
    assert.equal(x * u + y * v, gcd);
    const modified = run.isModified();
    return { steps: steps(run), betas: run.betas, tails: run.tails, modified, bezout: modified ? null : [gcd, x, y] };
  },
  findRoot: Roots.find,
  allRoots: Roots.all,
  theorem1(u, v) {
    const { given, built } = Theorems.oneLess(u, v);
    return { given: steps(given), built: steps(built) };
  },
  represent,
  representWithRoot: represent,
  fold(a, b, c, plus) {
    const sigma = 2n * plus - 1n;
    const { built } = Theorems.fold(a, b, c, sigma);
    const back = Theorems.unfold(built.u, built.v, sigma);
    return { steps: steps(built), unfolded: [back.a, back.b, back.c] };
  },
  misfold(a, b, c, plus) {
    const { actual, claimed } = Theorems.misfold(a, b, c, 2n * plus - 1n);
    assert.notDeepEqual(actual.quotients, claimed.quotients, "the explorer says that the formula is wrong");
    return { actual: steps(actual), claimed: steps(claimed) };
  },
  invert(m, n, f) {
    const { run, stop, inverse, product, seysen } = Algorithms.invert(m, n, f);
    return { steps: steps(run), stop, inverse: product === 1n ? inverse : null, seysen: [seysen.stop, seysen.answer] };
  },
  squares: (u, v) => cuts(Run.of(u, v)).map(({ side, count }) => [side, count]),
  tilings(...strip) {
    const all = tilings(strip);
    const found = [BigInt(all.length), all.reduce((sum, { weight }) => sum + weight, 0n)];
    assert.deepEqual([countTilings(strip), continuant(strip)], found);
    return found;
  },
  peel(...list) {
    const { ell, middle, shape, u, v, k, part = null } = peel(list);
    const pattern = shape ? { ell, middle, h: shape.h, x: shape.x ?? null, reversed: shape.reversed } : null;
    return { numbers: [u, v, k], pattern, part };
  },
};

/** These are given no input that fails a hypothesis. */
const NEVER_REFUSED = ["misfold", "tilings"];

function outcome(name, input) {
  try {
    const output = functions[name](...(name === "parse" ? input : input.map(BigInt)));
    const text = JSON.stringify(output, (_, value) => (typeof value === "bigint" ? String(value) : value));
    return { input, output: JSON.parse(text) };
  } catch (error) {
    if (error instanceof InputError) return { input, error: error.message };
    throw error;
  }
}

for (const name of new Set([...Object.keys(functions), ...Object.keys(cases)])) {
  const refused = cases[name].filter(({ error }) => error).length;
  test(`${name} agrees with the library on ${cases[name].length} inputs, of which ${refused} are refused`, () => {
    assert.ok(
      (refused > 0 || NEVER_REFUSED.includes(name)) && cases[name].length - refused >= 200,
      "the cases must have both good and bad inputs",
    );
    for (const expected of cases[name]) assert.deepEqual(outcome(name, expected.input), expected);
  });
}

test("the squares cover each cell of the sheet once", () => {
  for (let u = 1; u <= 20; u++) {
    for (let v = 1; v <= 20; v++) {
      const covered = Array.from({ length: v }, () => Array(u).fill(0));
      for (const { x, y, side, count, across } of cuts(Run.of(BigInt(u), BigInt(v)))) {
        const [wide, high] = across ? [side * count, side] : [side, side * count];
        for (let i = y; i < y + high; i++) for (let j = x; j < x + wide; j++) covered[i][j]++;
      }
      assert.deepEqual(covered.flat(), Array(u * v).fill(1), `${u} by ${v}`);
    }
  }
});
