// Every suite takes `test` from here, so that one that hangs fails under its own name.

import { test as unlimited } from "node:test";

const timeout = 1000 * Number(process.env.BOOK_TEST_SECONDS ?? 180);

export const test = (name, body) => unlimited(name, { timeout }, body);
