// Every page of the built site, on a phone and on a desk, in a light theme and a dark one.

import assert from "node:assert/strict";
import { test } from "./deadline.js";
import {
  COLOUR_RULES,
  PHONE,
  axeFindings,
  chooseTheme,
  missingFonts,
  overflows,
  passesAxeInEveryTheme,
  press,
  unfold,
  unsignedScrollers,
} from "./inspect.js";
import { html, onDisk, pages, testPage, visit } from "./site.js";

test("the site is a whole build", () => {
  assert.ok(pages.length > 0);
  assert.deepEqual(
    pages.filter((page) => html(page).includes("Left out of this build")),
    [],
  );
});

for (const page of pages) {
  testPage(
    `${page} loads, has its fonts, fits 360 px, shows what scrolls and passes axe`,
    page,
    { viewport: PHONE, colorScheme: "light" },
    async (tab) => {
      await unfold(tab);
      const found = {
        fonts: await missingFonts(tab),
        width: await overflows(tab),
        unsigned: await unsignedScrollers(tab),
        light: await axeFindings(tab, "main"),
      };
      await chooseTheme(tab, "navy");
      const dark = await axeFindings(tab, "main", COLOUR_RULES);
      assert.deepEqual({ ...found, dark }, { fonts: [], width: [], unsigned: [], light: [], dark: [] });
    },
  );
}

testPage("every page loads from file://, with its fonts", onDisk("index.html"), async (tab) => {
  for (const page of pages) {
    await tab.goto(onDisk(page));
    await unfold(tab);
    assert.deepEqual(await missingFonts(tab), [], page);
  }
});

testPage("the sidebar is legible in every theme", pages[0], (tab) =>
  passesAxeInEveryTheme(tab, ".sidebar", { rules: COLOUR_RULES }),
);

test("the arrow keys scroll a wide listing, and elsewhere turn the page", () => {
  const page = pages.find((page) => html(page).includes('class="listing"'));
  return visit(page, { viewport: PHONE }, async (tab) => {
    await unfold(tab);
    const box = tab.locator('.listing code[tabindex="0"]').first();
    await box.press("ArrowRight");
    await tab.waitForFunction(() => document.activeElement.scrollLeft > 0);
    assert.ok(tab.url().endsWith(page));
    await box.blur();
    await press(tab, "ArrowRight");
    await tab.waitForURL((url) => !url.pathname.endsWith(page));
  });
});
