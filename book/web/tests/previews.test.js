// A link shows what it cites in place: to a mouse, to the keyboard and to a finger.

import assert from "node:assert/strict";
import { PHONE, axeFindings, chooseTheme, missingFonts, overflows } from "./inspect.js";
import { serve } from "./live.js";
import { onDisk, pages, useSite } from "./site.js";
import { test } from "./deadline.js";

const visit = useSite();
const PAGE = "05-bezout.html";
const TOUCH = { viewport: PHONE, hasTouch: true, isMobile: true };

/** Waits for the script, and for the fonts that would move the links. */
const ready = (tab) =>
  tab.waitForFunction(() => document.readyState === "complete" && document.fonts.status === "loaded");
/** The first link to an anchor. Most tests take the one to Lemma 2. */
const link = (tab, anchor = "lemma-2") =>
  tab.locator(`main a[href$="#${anchor}"]:not(.label, .preview a):visible`).first();
const card = (tab) => tab.getByRole("dialog", { name: /^Preview/ });
const followed = (tab) => tab.waitForURL(/04-continuants.html#lemma-2$/);
const closed = (tab) => card(tab).waitFor({ state: "detached" });

async function shown(tab) {
  await card(tab)
    .getByRole("link", { name: /^See it in/ })
    .waitFor();
  return card(tab);
}

async function point(tab, anchor) {
  await ready(tab);
  await link(tab, anchor).hover();
  return shown(tab);
}

async function tap(tab, anchor) {
  await ready(tab);
  await link(tab, anchor).tap();
  return shown(tab);
}

/** Puts the focus on a link as the Tab key does. */
async function tabTo(tab) {
  await ready(tab);
  await tab.keyboard.press("Shift");
  await link(tab).focus();
  return shown(tab);
}

const hasFocus = (locator) => locator.evaluate((element) => element === document.activeElement);

async function assertInWindow(tab, anchor) {
  const [box, near] = [await card(tab).boundingBox(), await link(tab, anchor).boundingBox()];
  const { width, height } = tab.viewportSize();
  assert.ok(
    box.x >= 0 && box.y >= 0 && box.x + box.width <= width && box.y + box.height <= height,
    JSON.stringify(box),
  );
  assert.ok(box.y >= near.y + near.height || box.y + box.height <= near.y, "the card covers its link");
}

test("pointing shows a lemma typeset, Escape closes it, and a click follows the link", () =>
  visit(onDisk(PAGE), {}, async (tab) => {
    const preview = await point(tab);
    assert.match(
      await preview.innerText(),
      /^Lemma 2 Remainders are continuants[^]*In particular[^]*See it in Chapter 4$/,
    );
    assert.ok(await preview.locator(".katex-display .katex-html").first().isVisible());
    await tab.evaluate(() => document.fonts.ready);
    assert.deepEqual(await missingFonts(tab), []);
    await assertInWindow(tab);
    await tab.keyboard.press("Escape");
    await closed(tab);
    await link(tab).click();
    await followed(tab);
    await tab.goBack();
    assert.ok(tab.url().endsWith(PAGE));
  }));

test("`cargo book serve`, which lets no other site frame the book, shows previews too", async (context) => {
  const server = await serve("--no-run");
  context.after(server.stop);
  await visit(server.link(PAGE), {}, (tab) => point(tab));
});

test("another page is loaded only when it is wanted, and only once", () =>
  visit("toc.html", {}, async (tab) => {
    const loaded = [];
    tab.on("request", (request) => request.url().endsWith(".html") && loaded.push(request.url().split("/").at(-1)));
    await tab.goto(PAGE);
    await ready(tab);
    assert.deepEqual(loaded, [PAGE]);
    await point(tab);
    await tab.keyboard.press("Escape");
    // This link is written by hand.
    assert.match(await (await point(tab, "continuant")).innerText(), /^Definition 4\.1/);
    assert.deepEqual(loaded, [PAGE, "04-continuants.html"]);
    assert.equal(await tab.locator("iframe").count(), 0);
  }));

test("the pointer can move into a preview and follow its links, and moving away closes it", () =>
  visit(PAGE, {}, async (tab) => {
    await point(tab);
    await tab.mouse.move(2, 400);
    await closed(tab);

    const inside = (await point(tab)).getByRole("link", { name: "run", exact: true });
    const { x, y } = await inside.boundingBox();
    await tab.mouse.move(x + 3, y + 3);
    // Longer than a card outlasts the pointer.
    await tab.waitForTimeout(1000);
    await inside.click();
    await tab.waitForURL(/03-two-ways.html#modified-run$/);
  }));

test("focus shows a preview, Tab goes through it and on, and Escape comes back", () =>
  visit(PAGE, {}, async (tab) => {
    const [preview, from] = [await tabTo(tab), link(tab)];
    assert.equal(await from.getAttribute("aria-expanded"), "true");
    await tab.keyboard.press("Tab");
    assert.ok(await hasFocus(preview.locator(".preview-text")));
    await tab.keyboard.press("ArrowRight");
    await tab.keyboard.press("Shift+Tab");
    assert.ok(await hasFocus(from));
    await tab.keyboard.press("Tab");
    await tab.keyboard.press("Escape");
    await closed(tab);
    assert.ok(await hasFocus(from));
    assert.equal(await from.getAttribute("aria-expanded"), null);

    await tab.keyboard.press("Tab");
    const next = await tab.evaluateHandle(() => document.activeElement);
    await tabTo(tab);
    const stops = await preview.locator("a, [tabindex]").count();
    for (let press = 0; press <= stops; press += 1) await tab.keyboard.press("Tab");
    assert.ok(await hasFocus(next));

    await tabTo(tab);
    await tab.keyboard.press("Enter");
    await followed(tab);
  }));

test("on a phone a tap shows a preview, a tap elsewhere closes it, and there are two ways to follow the link", () =>
  visit(onDisk(PAGE), TOUCH, async (tab) => {
    await tap(tab);
    assert.ok(tab.url().endsWith(PAGE));
    await assertInWindow(tab);
    assert.deepEqual(await overflows(tab), []);
    // The margin, on the side of the link that the card leaves free.
    const [{ y: top }, { y }] = [await card(tab).boundingBox(), await link(tab).boundingBox()];
    await tab.touchscreen.tap(2, top > y ? y - 30 : y + 50);
    await closed(tab);

    await (await tap(tab)).getByRole("link", { name: "See it in Chapter 4" }).tap();
    await followed(tab);
    await tab.goBack();
    await tap(tab);
    await link(tab).tap();
    await followed(tab);
  }));

test("a long statement scrolls within a phone's window, and passes axe in every theme", () =>
  visit("07-theorem-1.html", TOUCH, async (tab) => {
    const text = (await tap(tab, "lemma-5")).locator(".preview-text");
    await assertInWindow(tab, "lemma-5");
    assert.ok(await text.evaluate((box) => box.scrollHeight > box.clientHeight));
    for (const theme of ["light", "rust", "coal", "navy", "ayu"]) {
      await chooseTheme(tab, theme);
      await tap(tab, "lemma-5");
      // A theme changes only colours.
      const rules = theme === "light" ? undefined : ["color-contrast", "link-in-text-block"];
      assert.deepEqual(await axeFindings(tab, '.preview, [aria-controls="preview"]', rules), [], theme);
    }
  }));

test("a term shows its paragraph, a figure its drawing, and an exercise no hint or solution", () =>
  visit("terms.html", {}, async (tab) => {
    assert.match(
      await (await point(tab, "term-tiling")).innerText(),
      /^Lay out a strip[^]*as an empty product always does/,
    );
    await tab.keyboard.press("Escape");
    const exercise = await (await point(tab, "term-fibonacci-numbers")).textContent();
    assert.match(exercise, /Exercise 4\.\d+/);
    assert.doesNotMatch(exercise, /Hint|Solution|Lamé/);

    // No link need cite this figure, so one is written in.
    await tab.route("**/terms.html", async (route) => {
      const page = await (await route.fetch()).text();
      await route.fulfill({ contentType: "text/html", body: page.replaceAll("#term-tiling", "#figure-tilings") });
    });
    await tab.reload();
    const figure = await point(tab, "figure-tilings");
    assert.match(await figure.locator("figcaption").innerText(), /^Figure 4\.1 The five tilings/);
    assert.ok(await figure.locator("svg.drawing").isVisible());
  }));

test("every link to a block or a term is listed, and no link to a heading", () =>
  visit("toc.html", { javaScriptEnabled: false }, async (tab) => {
    const [wanted, found] = [new Set(), []];
    for (const page of pages) {
      await tab.goto(page);
      const { targets, links, listed } = await tab.evaluate(() => {
        const all = (selector) => [...document.querySelectorAll(selector)];
        const whole = (address) => new URL(address, location.href).href;
        return {
          targets: all(".block[id], figure[id], dfn[id]").map(({ id }) => whole(`#${id}`)),
          links: all("main a[href]").map((link) => whole(link.getAttribute("href"))),
          listed: all("[data-previews]").flatMap(({ dataset }) => dataset.previews.split(" ").map(whole)),
        };
      });
      targets.forEach((target) => wanted.add(target));
      found.push(...links.map((address) => ({ page, address, listed: listed.includes(address) })));
    }
    assert.ok(found.filter(({ listed }) => listed).length > 500);
    for (const { page, address, listed } of found) assert.equal(listed, wanted.has(address), `${address} in ${page}`);
  }));

test("no preview on a page brings an id, a fold or a control with it", () =>
  visit("10-algorithm-2.html", TOUCH, async (tab) => {
    await ready(tab);
    const anchors = await tab.$eval("[data-previews]", ({ dataset }) =>
      dataset.previews.split(" ").map((address) => address.split("#")[1]),
    );
    let seen = 0;
    for (const anchor of anchors) {
      if ((await link(tab, anchor).count()) === 0) continue;
      const preview = await tap(tab, anchor);
      assert.equal(await preview.locator("[id], details, button, input, form").count(), 0, anchor);
      await assertInWindow(tab, anchor);
      await tab.keyboard.press("Escape");
      seen += 1;
    }
    assert.ok(seen > 5);
  }));

test("when the other page does not come, the card says so and still leads there, and a later try works", () =>
  visit(PAGE, TOUCH, async (tab) => {
    const login = (route) => route.fulfill({ contentType: "text/html", body: "Sign in to this network" });
    await tab.route("**/04-continuants.html", login, { times: 1 });
    await ready(tab);
    await link(tab).tap();
    await card(tab).getByText("The preview did not load.").waitFor();
    assert.match(await card(tab).getByRole("link").getAttribute("href"), /04-continuants.html#lemma-2$/);
    await tab.keyboard.press("Escape");
    await tap(tab);
  }));

test("in a browser without popovers, a tap follows the link", () =>
  visit("toc.html", TOUCH, async (tab) => {
    await tab.addInitScript(() => delete HTMLElement.prototype.showPopover);
    await tab.goto(PAGE);
    await ready(tab);
    await link(tab).tap();
    await followed(tab);
  }));
