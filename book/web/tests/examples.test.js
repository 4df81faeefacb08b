// What the copy button of an example puts on the clipboard is a whole program.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "./deadline.js";
import { NAME, PAGE, examples } from "./live.js";
import { TARGET, testPage, withExamples } from "./site.js";

testPage(
  "every example is copied as the source that `cargo test` compiles",
  PAGE,
  { permissions: ["clipboard-read", "clipboard-write"] },
  async (tab) => {
    const box = tab.locator(`#example-${NAME} pre`).first();
    await box.hover();
    await box.locator(".clip-button").click();
    assert.equal((await tab.evaluate(() => navigator.clipboard.readText())).trim(), examples[NAME].code);

    for (const page of withExamples) {
      await tab.goto(page);
      // A click is much quicker in the page than through the mouse.
      const copies = await tab.evaluate(async () => {
        const found = [];
        for (const listing of document.querySelectorAll("[data-example]")) {
          listing.closest("details")?.setAttribute("open", "");
          listing.querySelector(".clip-button").click();
          found.push([listing.dataset.example, await navigator.clipboard.readText()]);
        }
        return found;
      });
      for (const [name, copied] of copies) assert.equal(copied.trim(), examples[name].code, `${name} in ${page}`);
    }
  },
);

test("an example that is copied as a crate compiles, and prints what the page shows", (t) => {
  const scratch = mkdtempSync(path.join(tmpdir(), "copied-example-"));
  t.after(() => rmSync(scratch, { recursive: true }));
  const crate = path.join(scratch, "crate");
  execFileSync(process.env.BOOK_TOOL, ["run", NAME, "--copy", crate], { stdio: "pipe" });
  const cargo = ["run", "--quiet", "--offline", "--target-dir", path.join(TARGET, "example/target")];
  assert.equal(execFileSync(process.env.CARGO, cargo, { cwd: crate, encoding: "utf8" }), examples[NAME].output);
});
