// The card in which a preview is shown. There is one, and it belongs to one link at a time.

import { element } from "../page/element.js";
import { excerpt } from "./excerpt.js";

/** In pixels: the space between the card and its link, and the least between it and the window's edge. */
const GAP = 6;
const MARGIN = 8;

/** After this many milliseconds, a card opens although its page has not arrived. */
const PATIENCE = 500;

export class Card {
  box = element("div", { id: "preview", class: "preview", popover: "manual", role: "dialog", tabindex: "-1" });

  /** @type {HTMLElement | SVGElement | undefined} The link for which the card is open, or about to open. */
  link;

  get isOpen() {
    return this.box.isConnected;
  }

  /**
   * @param {HTMLElement | SVGElement} link
   * @param {URL} address
   */
  async open(link, address) {
    this.close();
    this.link = link;

    /** @type {(parts: Element[], words: string) => void} */
    const show = (parts, words) => {
      // A page that arrives after the reader has moved on is not shown.
      if (this.link === link) this.#show(link, parts, element("a", { href: address.href }, words));
    };
    const notice = (/** @type {string} */ words) => show([element("p", { role: "status" }, words)], "Follow the link");
    const waiting = setTimeout(notice, PATIENCE, "Loading…");
    try {
      const { parts, place } = await excerpt(address);
      if (parts.length > 0) show(parts, `See it in ${place}`);
      else notice("This is in a part of the page that is folded away.");
    } catch {
      notice("The preview did not load.");
    }
    clearTimeout(waiting);
  }

  close() {
    this.link?.removeAttribute("aria-expanded");
    this.link?.removeAttribute("aria-controls");
    this.link = undefined;
    this.box.remove();
  }

  /**
   * @param {Element} link
   * @param {Element[]} parts
   * @param {Element} onward
   */
  #show(link, parts, onward) {
    const hadFocus = this.box.contains(document.activeElement);
    // The keyboard can scroll this, when it is too long for the window.
    const text = element("div", { class: "preview-text", tabindex: "0" }, ...parts);
    this.box.replaceChildren(text, element("p", { class: "preview-onward" }, onward));
    this.box.ariaLabel = `Preview: ${link.ariaLabel ?? (link instanceof HTMLElement ? link.innerText : "")}`;
    if (!this.isOpen) {
      document.querySelector("main")?.append(this.box);
      this.box.showPopover();
    }
    link.setAttribute("aria-expanded", "true");
    link.setAttribute("aria-controls", this.box.id);
    this.#place(link);
    if (hadFocus) text.focus();
  }

  /**
   * Puts the card under its link, or over it if it needs the room. It never covers the link.
   * @param {Element} link
   */
  #place(link) {
    const { style } = this.box;
    const { clientWidth, clientHeight } = document.documentElement;
    const near = link.getBoundingClientRect();
    const [over, under] = [near.top - GAP - MARGIN, clientHeight - near.bottom - GAP - MARGIN];
    style.maxHeight = "";
    const { offsetWidth: width, offsetHeight: height } = this.box;
    const goesUnder = height <= under || under >= over;
    const column = this.box.parentElement?.getBoundingClientRect().right ?? clientWidth;
    const left = Math.min(near.left, Math.max(column, width + MARGIN) - width, clientWidth - MARGIN - width);
    style.maxHeight = `${goesUnder ? under : over}px`;
    style.left = `${scrollX + Math.max(MARGIN, left)}px`;
    // The edge beside the link stays where it is if a font arrives and changes the height.
    style.top = `${scrollY + (goesUnder ? near.bottom + GAP : near.top - GAP)}px`;
    style.translate = goesUnder ? "" : "0 -100%";
  }
}
