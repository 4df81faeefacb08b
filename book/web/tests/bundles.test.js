// The bundles: their check fails when it should, and a page loads only those that it uses.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { test } from "./deadline.js";
import { explorers, pages, visit } from "./site.js";

test("the check names a bundle that is missing, stale or left over, and bundling mends it", (context) => {
  const root = mkdtempSync(path.join(tmpdir(), "bundles-"));
  const cwd = path.join(root, "web");
  context.after(() => rmSync(root, { recursive: true }));
  const script = (name) => path.join(cwd, "src", name);
  const bundle = (...flags) =>
    spawnSync(process.execPath, [fileURLToPath(new URL("../bundle.js", import.meta.url)), ...flags], { cwd });
  const finds = (fault) => {
    const { status, stderr } = bundle("--check");
    assert.equal(status, 1);
    assert.match(String(stderr), fault);
    assert.deepEqual([bundle().status, bundle("--check").status], [0, 0]);
  };

  mkdirSync(script("parts"), { recursive: true });
  writeFileSync(script("first.js"), 'import "./parts/part.js";');
  writeFileSync(script("parts/part.js"), "alert(1);");
  finds(/first\.js is missing/);
  writeFileSync(script("parts/part.js"), "alert(2);");
  finds(/first\.js is stale/);
  renameSync(script("first.js"), script("second.js"));
  finds(/first\.js is left over/);
});

test("only a page with an explorer loads their bundle", () => {
  const plain = pages.find((page) => explorers.every((explorer) => explorer.page !== page));
  return visit(plain, async (tab) => {
    const loaded = () => tab.locator('script[src$="bundles/explorers.js"]').count();
    assert.equal(await loaded(), 0);
    await tab.goto(explorers[0].page);
    assert.equal(await loaded(), 1);
  });
});
