// A formula, table or listing that is wider than the page shows that it scrolls, and the keyboard can scroll it.

const BOXES = ".katex-display, .trace, .strip-box, .table-wrapper, pre > code";

/** An editor is scrolled by its caret, and needs only the sign. */
const SIGNED = `${BOXES}, .editor-box`;

/** KaTeX lets a glyph's box stand this many pixels outside the formula's. */
const SLACK = 2;

/**
 * The sides on which a box has more to show. course.css draws the signs.
 * @param {Element} box
 */
function cutSides({ scrollLeft, scrollWidth, clientWidth }) {
  const hidden = { left: scrollLeft, right: scrollWidth - clientWidth - scrollLeft };
  return Object.entries(hidden)
    .flatMap(([side, pixels]) => (pixels > SLACK ? [side] : []))
    .join(" ");
}

/** @type {(box: Element, name: string, value: string) => void} An empty value takes the attribute away. */
const mark = (box, name, value) => (value ? box.setAttribute(name, value) : box.removeAttribute(name));

export function watchScrollBoxes() {
  const main = document.querySelector("main");
  if (!main) return;

  const refresh = () => {
    // All measuring comes before all changing, since a change lays the page out again.
    const measured = [.../** @type {NodeListOf<HTMLElement>} */ (main.querySelectorAll(SIGNED))].map((box) => ({
      box,
      wide: box.scrollWidth > box.clientWidth,
      sides: cutSides(box),
      height: box.clientHeight,
    }));
    for (const { box, wide, sides, height } of measured) {
      // Only a box that overflows is worth a stop of the Tab key.
      if (box.matches(BOXES)) mark(box, "tabindex", wide ? "0" : "");
      mark(box, "data-more", sides);
      if (sides) box.style.setProperty("--box-height", `${height}px`);
    }
  };
  new ResizeObserver(refresh).observe(main);
  new MutationObserver(refresh).observe(main, { childList: true, subtree: true });
  main.addEventListener("animationend", refresh);
  document.fonts.addEventListener("loadingdone", refresh);
  // Safari never sends that event.
  window.addEventListener("load", () => document.fonts.ready.then(refresh));

  main.addEventListener(
    "scroll",
    ({ target }) => {
      if (target instanceof Element && target.matches(SIGNED)) mark(target, "data-more", cutSides(target));
    },
    { capture: true, passive: true },
  );
}
