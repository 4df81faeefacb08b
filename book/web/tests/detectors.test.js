// The checks of the other suites notice a fault that is planted for them.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "./deadline.js";
import {
  PHONE,
  axeFindings,
  chooseTheme,
  missingFonts,
  overflows,
  passesAxe,
  unfold,
  unsignedScrollers,
} from "./inspect.js";
import { explorers, testPage, visit } from "./site.js";

const { page } = explorers[0];

const plant = (tab, markup) => tab.locator("main").evaluate((main, markup) => (main.innerHTML = markup), markup);

test("an error, a missing file and a request to another origin are faults", async () => {
  const faulty = visit(page, async (tab) => {
    const failed = tab.waitForEvent("requestfailed", (request) => request.url().includes("outside"));
    const missing = tab.waitForResponse(/absent/);
    // The same test server under another name is another origin.
    await plant(tab, `<img src="absent.png"><img src="http://localhost:${new URL(tab.url()).port}/outside.png">`);
    await Promise.all([
      failed,
      missing,
      tab.waitForEvent("pageerror"),
      tab.evaluate(() => void setTimeout(() => null.planted)),
    ]);
  });
  await assert.rejects(faulty, ({ message }) =>
    [/404: .*absent/, /BLOCKED.*outside/, /planted/].every((fault) => fault.test(message)),
  );
});

testPage(
  "a missing font, a wide line, a box that scrolls without a sign, and text that vanishes in the dark are found",
  page,
  { viewport: PHONE, colorScheme: "light" },
  async (tab) => {
    await tab.evaluate(() => document.querySelector('link[href*="katex"]').remove());
    await unfold(tab);
    assert.notDeepEqual(await missingFonts(tab), []);

    await plant(tab, '<p style="color: black">Black text</p><p style="width: 400px">A wide line</p>');
    assert.match((await overflows(tab)).join(), /too wide.*A wide line/);
    await passesAxe(tab, "main");
    await chooseTheme(tab, "navy");
    assert.match((await axeFindings(tab, "main", ["color-contrast"])).join(), /Black text/);

    await plant(tab, '<div style="overflow: auto"><p style="width: 900px">Unsigned</p></div>');
    assert.match((await unsignedScrollers(tab)).join(), /Unsigned/);
  },
);

testPage(
  "axe still sees a formula that scrolls and that the keyboard cannot reach",
  "04-continuants.html",
  { viewport: { width: 200, height: 700 } },
  async (tab) => {
    await unfold(tab);
    await tab.evaluate(() => {
      // The page would mend this whenever it changes.
      for (const box of document.querySelectorAll(".katex-display")) {
        box.removeAttribute("tabindex");
        box.setAttribute = () => {};
      }
    });
    assert.match((await axeFindings(tab, "main", ["scrollable-region-focusable"])).join(), /katex-display/);
  },
);

test("a test that hangs fails under its name, and its process ends", () => {
  const script = `import { test } from "${new URL("deadline.js", import.meta.url)}";
    test("for ever", () => new Promise(() => setInterval(() => {}, 1000)));`;
  const flags = ["--test-force-exit", "--test-reporter=tap", "--input-type=module", "--eval", script];
  const { status, stdout } = spawnSync(process.execPath, flags, { env: { BOOK_TEST_SECONDS: "0.1" }, timeout: 60_000 });
  assert.equal(status, 1);
  assert.match(String(stdout), /not ok 1 - for ever[^]*timed out/);
});
