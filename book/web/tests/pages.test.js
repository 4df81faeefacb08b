// Every page of the built site, on a phone and on a desk, in a light theme and a dark one.

import assert from "node:assert/strict";
import { PHONE, axeFindings, chooseTheme, missingFonts, overflows, unfold, unsignedScrollers } from "./inspect.js";
import { html, onDisk, pages, useSite } from "./site.js";
import { test } from "./deadline.js";

const visit = useSite();

test("the site is a whole build", () => {
  assert.ok(pages.length > 0);
  assert.deepEqual(
    pages.filter((page) => html(page).includes("Left out of this build")),
    [],
  );
});

for (const page of pages) {
  test(`${page} loads, has its fonts, fits 360 px, shows what scrolls and passes axe`, () =>
    visit(page, { viewport: PHONE, colorScheme: "light" }, async (tab) => {
      await unfold(tab);
      const found = {
        fonts: await missingFonts(tab),
        width: await overflows(tab),
        unsigned: await unsignedScrollers(tab),
        light: await axeFindings(tab, "main"),
      };
      await chooseTheme(tab, "navy");
      // A theme changes only colours.
      const dark = await axeFindings(tab, "main", ["color-contrast", "link-in-text-block"]);
      assert.deepEqual({ ...found, dark }, { fonts: [], width: [], unsigned: [], light: [], dark: [] });
    }));
}

test("every page loads from file://, with its fonts", () =>
  visit(onDisk("index.html"), {}, async (tab) => {
    for (const page of pages) {
      await tab.goto(onDisk(page));
      await unfold(tab);
      assert.deepEqual(await missingFonts(tab), [], page);
    }
  }));

test("the sidebar is legible in every theme", () =>
  visit(pages[0], {}, async (tab) => {
    for (const theme of ["light", "rust", "coal", "navy", "ayu"]) {
      await chooseTheme(tab, theme);
      assert.deepEqual(await axeFindings(tab, ".sidebar", ["color-contrast"]), [], theme);
    }
  }));

test("the arrow keys scroll a wide listing, and elsewhere turn the page", () => {
  const page = pages.find((page) => html(page).includes('class="listing"'));
  return visit(page, { viewport: PHONE }, async (tab) => {
    await unfold(tab);
    const box = tab.locator('.listing code[tabindex="0"]').first();
    await box.press("ArrowRight");
    await tab.waitForFunction(() => document.activeElement.scrollLeft > 0);
    assert.ok(tab.url().endsWith(page));
    await box.blur();
    await tab.keyboard.press("ArrowRight");
    await tab.waitForURL((url) => !url.pathname.endsWith(page));
  });
});
