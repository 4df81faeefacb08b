// Rows of boxed numbers, in the style of the book's figures.

import { element } from "./markup.js";

/** @import { Content } from "./markup.js" */

/** @type {(look: string, content: Content, span?: number) => HTMLElement} One box, over one column or more. */
export const cell = (look, content, span = 1) =>
  element("td", { colspan: String(span) }, element("span", { class: `cell ${look}` }, element("span", {}, content)));

/** @type {(...contents: Content[]) => HTMLElement} What stands to the right of a row. */
export const value = (...contents) => element("td", { class: "beside" }, ...contents);

/** @type {(caption: Content, rows: HTMLElement[]) => HTMLElement} */
export const cellTable = (caption, rows) =>
  element(
    "div",
    { class: "trace cells" },
    element("table", {}, element("caption", {}, caption), element("tbody", {}, ...rows)),
  );
