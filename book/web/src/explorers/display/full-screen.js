// An explorer alone on the screen, in type as large as will fit, stepped through with the keyboard.
//
// A modal dialog keeps the focus in, and closes on Escape. Where the browser allows it, the dialog's content also
// takes over the whole display.

import { button, element } from "./markup.js";

/** @import { Move } from "./stepper.js" */

/** The sizes of type to try, in pixels on a screen of 1280 by 720. If the least does not fit, the panel scrolls. */
const [LARGEST, LEAST] = [32, 18];

/** Each panel has its own size of type. */
const PANELS = ".picture, .words";

/** @type {Record<string, Move>} A presenter's remote control sends Page Up and Page Down. */
const KEYS = { ArrowLeft: "back", ArrowRight: "next", PageUp: "back", PageDown: "next", Home: "first", End: "last" };

/** @type {(target: EventTarget | null) => boolean} Whether this has its own use for the arrows, Home and End. */
const usesArrows = (target) =>
  target instanceof HTMLInputElement
    ? target.type !== "checkbox" && target.value !== ""
    : target instanceof Element && target.matches(".trace");

/** @type {(box: Element) => boolean} */
const overflows = (box) => box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1;

export class FullScreen {
  button = button("Full screen", () => (this.isOpen() ? this.#dialog.close() : this.#open()));
  #dialog = element("dialog", { class: "full-screen" });
  #live;
  #begin;
  /** @type {Map<Element, number>} The size of each panel's type. It only shrinks between steps, so that it stays steady. */
  #sizes = new Map();
  #changes = new MutationObserver(() => this.#fit());
  #resizes = new ResizeObserver(() => this.refit());

  /**
   * @param {HTMLElement} live The explorer
   * @param {{begin: () => void, move: (move: Move) => void}} steps `begin` is called as the view opens
   */
  constructor(live, { begin, move }) {
    this.#live = live;
    this.#begin = begin;
    this.#dialog.addEventListener("close", () => this.#restore());
    // The browser keeps for itself the Escape that gives the display back.
    live.addEventListener("fullscreenchange", () => document.fullscreenElement || this.#dialog.close());
    // A choice, a slider or a corner that was set with the mouse would otherwise take the arrows.
    live.addEventListener(
      "click",
      () => this.isOpen() && live.querySelector(":focus:not(:focus-visible)") && live.focus(),
    );
    live.addEventListener("keydown", (event) => {
      if (!this.isOpen() || !Object.hasOwn(KEYS, event.key) || event.altKey || event.ctrlKey || event.metaKey) return;
      if (event.defaultPrevented || (usesArrows(event.target) && !event.key.startsWith("Page"))) return;
      event.preventDefault();
      move(KEYS[event.key]);
    });
  }

  isOpen() {
    return this.#dialog.open;
  }

  /** Chooses the sizes afresh, for new numbers or a new screen. */
  refit() {
    this.#sizes.clear();
    if (this.isOpen()) this.#fit();
  }

  #open() {
    const [live, dialog] = [this.#live, this.#dialog];
    // The page behind keeps its length, and so its place.
    live.parentElement?.style.setProperty("min-height", `${live.offsetHeight}px`);
    live.replaceWith(dialog);
    dialog.append(live);
    dialog.setAttribute("aria-label", live.getAttribute("aria-label") ?? "");
    dialog.showModal();
    this.button.textContent = "Leave full screen";
    live.focus();
    this.#begin();
    this.#changes.observe(live, { childList: true, subtree: true, attributeFilter: ["open"] });
    this.#resizes.observe(live);
    // If the browser declines, the dialog still fills its window.
    live.requestFullscreen?.().catch(() => {});
  }

  #restore() {
    this.#changes.disconnect();
    this.#resizes.disconnect();
    // Moving the explorer also gives the display back.
    this.#dialog.replaceWith(this.#live);
    this.#live.parentElement?.style.removeProperty("min-height");
    for (const panel of this.#live.querySelectorAll(PANELS)) panel.removeAttribute("tabindex");
    this.button.textContent = "Full screen";
    this.button.focus();
  }

  #fit() {
    const focused = document.activeElement;
    for (const panel of /** @type {NodeListOf<HTMLElement>} */ (this.#live.querySelectorAll(PANELS))) {
      const boxes = [panel, ...panel.querySelectorAll(".trace")];
      const resize = (/** @type {number} */ size) => panel.style.setProperty("--size", String(size));
      let size = this.#sizes.get(panel) ?? LARGEST;
      resize(size);
      while (size > LEAST && boxes.some(overflows)) resize((size -= 2));
      this.#sizes.set(panel, size);
      // What still overflows must be within the keyboard's reach.
      for (const box of boxes) {
        if (overflows(box)) box.setAttribute("tabindex", "0");
        else box.removeAttribute("tabindex");
      }
      if (overflows(panel)) panel.querySelector(".current, form")?.scrollIntoView({ block: "nearest" });
    }
    // If the focus fell out of the explorer, mdBook would take the next arrow as a request to turn the page.
    if (!this.#live.contains(focused) || focused?.matches("div:not([tabindex])")) this.#live.focus();
  }
}
