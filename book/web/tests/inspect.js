// Questions to ask of a page that is open: is it accessible, does it fit, has it its fonts?

import assert from "node:assert/strict";
import axe from "axe-core";

export const PHONE = { width: 360, height: 740 };

export const reads = async (part, pattern) => assert.match(await part.innerText(), pattern);
export const lacks = async (part, selector) => assert.equal(await part.locator(selector).count(), 0, selector);
export const fits = async (tab) => assert.deepEqual(await overflows(tab), []);
export const passesAxe = async (tab, selector, rules) => assert.deepEqual(await axeFindings(tab, selector, rules), []);

export async function press(tab, ...keys) {
  for (const key of keys) await tab.keyboard.press(key);
}

/** Opens every hint and solution, and waits for the fonts that they need. */
export function unfold(tab) {
  return tab.evaluate(async () => {
    for (const details of document.querySelectorAll("details")) details.open = true;
    await new Promise(requestAnimationFrame);
    await document.fonts.ready;
    await new Promise(requestAnimationFrame);
  });
}

/** Chooses a theme in mdBook's menu. */
export async function chooseTheme(tab, theme) {
  await tab.locator(`#mdbook-theme-${theme}`).dispatchEvent("click");
  await tab.waitForFunction((name) => document.documentElement.classList.contains(name), theme);
  // The changes of colour are ended, and not waited for: `evaluate` has no time limit, so a test could hang here.
  await tab.waitForFunction(() => {
    const running = document.getAnimations().filter((animation) => animation instanceof CSSTransition);
    for (const transition of running) transition.finish();
    return running.length === 0;
  });
}

/** A theme changes only colours. */
export const COLOUR_RULES = ["color-contrast", "link-in-text-block"];

/** `rules` are for the light theme, and `reopen` brings back what the choice of a theme closes */
export async function passesAxeInEveryTheme(tab, selector, { rules, reopen } = {}) {
  for (const theme of ["light", "rust", "coal", "navy", "ayu"]) {
    await chooseTheme(tab, theme);
    await reopen?.();
    assert.deepEqual(await axeFindings(tab, selector, theme === "light" ? rules : COLOUR_RULES), [], theme);
  }
}

/**
 * The serious and critical findings of axe within a part of the page.
 * @param [rules] Only these rules
 */
export async function axeFindings(tab, selector, rules) {
  if (!(await tab.evaluate(() => "axe" in window))) await tab.evaluate(axe.source);
  return tab.evaluate(
    async ({ selector, rules }) => {
      const { axe } = window;
      // axe takes seconds to index a chapter, so what it is not to judge is emptied meanwhile, and keeps its size.
      // That includes the drawn half of a formula, which is hidden from screen readers and has the colour of its sentence.
      const judged = [...document.querySelectorAll(selector)];
      const isApart = (part) =>
        !part.matches(":focus-within") && judged.every((other) => !other.contains(part) && !part.contains(other));
      const idle = [
        ...[...document.querySelectorAll("main > *")].filter(isApart),
        ...document.querySelectorAll(".katex-html"),
      ];
      const kept = idle.map((part) => ({
        part,
        children: [...part.childNodes],
        style: part.getAttribute("style") ?? "",
        width: part.scrollWidth,
        height: part.getBoundingClientRect().height,
      }));
      for (const { part, width, height } of kept) {
        part.setAttribute("style", `box-sizing: border-box; width: ${width}px; height: ${height}px`);
        part.replaceChildren();
      }
      const { violations } = await axe.run(selector, {
        resultTypes: ["violations"],
        preload: false,
        ...(rules && { runOnly: rules }),
      });
      for (const { part, children, style } of kept.reverse()) {
        part.replaceChildren(...children);
        part.setAttribute("style", style);
      }
      return violations
        .filter(({ impact }) => impact === "serious" || impact === "critical")
        .flatMap(({ id, nodes }) =>
          nodes.slice(0, 5).map((node) => `${id}: ${node.html.slice(0, 120)} ${node.failureSummary}`),
        );
    },
    { selector, rules },
  );
}

/** What sticks out of the page sideways. A box with its own scroll bar may hold anything. */
export function overflows(tab) {
  return tab.evaluate(() => {
    const edge = document.documentElement.clientWidth;
    // mdBook lets its content box scroll, so the document alone would never be too wide.
    const boxes = [document.documentElement, ...document.querySelectorAll(".content")];
    if (boxes.every((box) => box.scrollWidth <= box.clientWidth)) return [];
    const culprits = (element) => {
      const right = Math.round(element.getBoundingClientRect().right);
      const name =
        element.closest(".katex")?.querySelector("annotation")?.textContent ?? element.outerHTML.slice(0, 100);
      if (right > edge && !element.closest(".katex-mathml")) return [`${right - edge} px too wide: ${name}`];
      return getComputedStyle(element).overflowX === "visible" ? [...element.children].flatMap(culprits) : [];
    };
    return ["the page scrolls sideways", ...[...document.querySelectorAll("main")].flatMap(culprits)];
  });
}

/** The boxes that are cut off at the right, and have no arrow to say so. */
export function unsignedScrollers(tab) {
  return tab.evaluate(() => {
    const scrolls = (box) =>
      /auto|scroll/.test(getComputedStyle(box).overflowX) && box.scrollWidth > box.clientWidth + 2;
    const hasArrow = (box) => box && getComputedStyle(box, "::before").content.includes("›");
    const boxes = [...document.querySelectorAll("main :not(.katex *)")].filter(scrolls);
    return boxes
      .filter((box) => !hasArrow(box) && !hasArrow(box.parentElement))
      .map((box) => box.outerHTML.slice(0, 100));
  });
}

/** The fonts that prose, formulas, traces and figures ask for, if they are missing or not the book's. */
export function missingFonts(tab) {
  return tab.evaluate(() => {
    const pieces = [...document.querySelectorAll(".katex-html span, .live var, main > p, .trace td, .drawing text")];
    const drawn = pieces.filter(
      (piece) => /[^\s\u200B]/.test(piece.firstChild?.nodeValue ?? "") && piece.checkVisibility(),
    );
    const wanted = new Set(drawn.flatMap((piece) => getComputedStyle(piece).fontFamily.split(/, (?=KaTeX)/)));
    const loaded = [...document.fonts].filter(({ status }) => status === "loaded").map(({ family }) => family);
    const families = [...wanted].map((list) => list.split(",")[0]);
    return families.filter((family) => !/^(KaTeX|Libertinus)/.test(family) || !loaded.includes(family));
  });
}
